package org.afpm.measure.field;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;

/** The time and memory of the default solver, and their growth. */
public final class SliceFemBenchmark implements Benchmark {
  /** He's slot and pole pitches on a larger ring, with other numbers of them. */
  private static final String RING = "stator.slots=%s poles=%s innerDiameter=%s outerDiameter=%s";

  @Override
  public String name() {
    return "slice-fem";
  }

  @Override
  public String title() {
    return "The default solver";
  }

  @Override
  public String method() {
    return """
        A whole run: no load and on load, with the radial ends, losses and temperatures. Times are
        medians in a warm Java on all cores. The heap is the most that is live at any of a series of forced
        collections during one more run. The larger machines keep the slot and pole pitches of He's.
        A sector's slots measure the work: He's has 6.
        """;
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    add(figures, "He", Designs.example("he", ""), 9, "at most 2");
    add(figures, "Tak", Designs.example("tak", ""), 9, "");
    add(figures, "He, 50 slices for 5", Designs.example("he", "solver.slices=50"), 1, "");
    add(
        figures,
        "He, 120 positions for 12",
        Designs.example("he", "slice-fem.positions=120"),
        1,
        "");
    add(
        figures,
        "240 slots, 200 poles: a sector of 6 slots",
        Designs.example("he", RING.formatted(240, 200, 1450, 1550)),
        3,
        "");
    add(
        figures,
        "51 slots, 46 poles: no symmetry",
        Designs.example("he", RING.formatted(51, 46, 269, 369)),
        1,
        "");
    add(
        figures,
        "240 slots, 202 poles: a sector of 120 slots",
        Designs.example("he", RING.formatted(240, 202, 1450, 1550)),
        1,
        "");
    return figures;
  }

  private static void add(
      List<Figure> figures, String subject, Design design, int runs, String target) {
    Simulation simulation = Designs.ENGINE.prepare(design);
    double seconds =
        Timing.median(runs > 3 ? 6 : 0, runs, () -> simulation.run(false, Progress.NONE));
    figures.add(new Figure(subject, seconds, "s", target));
    figures.add(new Figure(subject + ": heap", liveMegabytes(simulation, seconds), "MB", ""));
  }

  private static double liveMegabytes(Simulation simulation, double seconds) {
    FutureTask<Run> run = new FutureTask<>(() -> simulation.run(false, Progress.NONE));
    new Thread(run).start();
    long most = 0;
    while (!run.isDone()) {
      LockSupport.parkNanos((long) (seconds * 1e9 / 20));
      System.gc();
      // Read as the collection left it, since the solver is already allocating again.
      most =
          Math.max(
              most,
              ManagementFactory.getMemoryPoolMXBeans().stream()
                  .filter(pool -> pool.getType() == MemoryType.HEAP)
                  .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                  .sum());
    }
    return most / 1e6;
  }
}

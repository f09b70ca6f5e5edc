package org.afpm.measure.getdp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;

/** The default solver and the 3D one on the same work, each as coarse as it may be. */
public final class SideBySideBenchmark implements Benchmark {
  private static final int POSITIONS = 7;
  private static final double MOST_ERROR = 0.01;

  /** From each solver's coarsest setting upwards. */
  private static final List<String> MESHES =
      Stream.of("0.1", "0.2", "0.3", "0.4", "0.5", "0.7", "1")
          .map(each -> "getdp.refinement=" + each)
          .toList();

  private static final List<String> SLICES =
      Stream.of("0.25", "0.5", "1")
          .flatMap(
              refinement ->
                  Stream.of(1, 2, 3, 5)
                      .map(
                          slices ->
                              "slice-fem.refinement=" + refinement + " solver.slices=" + slices))
          .toList();

  /** A setting that is accurate enough, with the run that showed it. */
  private record Choice(String setting, Simulation simulation, Run run, double error) {}

  @Override
  public String name() {
    return "3d";
  }

  @Override
  public String title() {
    return "`slice-fem` beside `getdp`";
  }

  @Override
  public String method() {
    return """
        A whole run of each solver, at no load and at 7 positions on load, with inductances and losses, on all cores.
        Each starts from its coarsest setting and goes up until its flux linkage is within 1 % of the finest stored 3D
        value. `slice-fem` is timed warm, with its end model; `getdp` is timed once, with meshing, in two processes.
        `getdp` solves more fields at no load than `slice-fem` does, so the row for the common positions counts only the
        share of its time that falls to those 7, against the whole time of `slice-fem`. These coarse settings hold the flux
        linkage and nothing else. The accuracy that the README states is that of the default settings, which are timed last.
        """;
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    for (String id : List.of("he", "tak")) {
      ReferenceTable.Entry entry = ReferenceTable.entry(id);
      String name = entry.name() + ": ";
      Choice slow = coarsest(entry, "getdp", MESHES);
      Choice fast = coarsest(entry, "slice-fem", SLICES);
      double seconds = Timing.median(5, 9, () -> fast.simulation.run(false, Progress.NONE));
      double ratio = slow.run.seconds() / seconds;
      figures.add(
          new Figure(
              name
                  + "`"
                  + slow.setting
                  + "`, "
                  + (long) slow.run.result().value("getdp.unknowns")
                  + " unknowns",
              slow.run.seconds(),
              "s",
              ""));
      figures.add(
          new Figure(name + "its error in flux linkage", 100 * slow.error, "%", "within 1"));
      figures.add(new Figure(name + "`" + fast.setting + "`", seconds, "s", ""));
      figures.add(
          new Figure(name + "its error in flux linkage", 100 * fast.error, "%", "within 1"));
      figures.add(
          new Figure(
              name + "the coarsest `slice-fem` is faster by", ratio, "times", "at least 50"));
      figures.add(
          new Figure(
              name + "the same, for the common positions",
              ratio * POSITIONS / slow.run.result().value("getdp.fields"),
              "times",
              "at least 50"));
      Simulation usual = Designs.ENGINE.prepare(entry.design(""), "slice-fem");
      double usualSeconds = Timing.median(5, 9, () -> usual.run(false, Progress.NONE));
      figures.add(
          new Figure(name + "`slice-fem` with its default settings", usualSeconds, "s", ""));
      figures.add(
          new Figure(
              name + "that is faster than the coarsest `getdp` by",
              slow.run.seconds() / usualSeconds,
              "times",
              ""));
    }
    return figures;
  }

  private static Choice coarsest(ReferenceTable.Entry entry, String solver, List<String> settings) {
    for (String setting : settings) {
      Simulation simulation =
          Designs.ENGINE.prepare(
              entry.design(setting + " " + solver + ".positions=" + POSITIONS), solver);
      Run run = simulation.run(false, Progress.NONE);
      double error =
          run.result().value("fluxLinkage.fundamental") / entry.finest().figures().fluxLinkage()
              - 1;
      if (Math.abs(error) <= MOST_ERROR) {
        return new Choice(setting, simulation, run, error);
      }
    }
    throw new SolverException(
        "No setting of " + solver + " keeps the flux linkage of " + entry.title() + " within 1 %.");
  }
}

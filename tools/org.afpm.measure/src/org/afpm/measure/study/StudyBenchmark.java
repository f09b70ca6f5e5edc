package org.afpm.measure.study;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.model.Quantity;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyMethod;
import org.afpm.study.Studies;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudyRunner;

/** The throughput of a sweep, how it scales with cores, and its memory. */
public final class StudyBenchmark implements Benchmark {
  private static final int DESIGNS = 100_000;
  private static final int SCALING_DESIGNS = 3000;

  @Override
  public String name() {
    return "studies";
  }

  @Override
  public String title() {
    return "Studies";
  }

  @Override
  public String method() {
    return """
        Latin hypercubes of He's machine over gap, split ratio, pole arc, magnet height and slot width,
        solved by `mec` with all results of a run, and written to a file. The long study runs once on two
        threads; its memory is the heap in use after a collection. The throughput is then the median of
        three studies of 3,000 designs, with one thread on one core and with two on two. Each count has a warm
        Java of its own, which is set up for that many cores from its start and, on Linux, confined to them.
        """;
  }

  @Override
  public List<Figure> figures() {
    Map<Long, Double> heap = new HashMap<>();
    double seconds =
        Timing.once(
            () ->
                solved(
                    DESIGNS,
                    2,
                    row -> {
                      if (row.number() == DESIGNS / 10 || row.number() == DESIGNS - 100) {
                        System.gc();
                        heap.put(row.number(), heapAfterCollection() / 1e6);
                      }
                    }));
    double one = Throughput.on(1, SCALING_DESIGNS);
    double two = Throughput.on(2, SCALING_DESIGNS);
    return List.of(
        new Figure("100,000 designs", seconds, "s", "at most 300"),
        new Figure("Memory at design 10,000", heap.get(DESIGNS / 10L), "MB", ""),
        new Figure("Memory at design 99,900", heap.get(DESIGNS - 100L), "MB", "no more"),
        new Figure("Throughput on one core", one, "designs/s", ""),
        new Figure("Throughput on two cores", two, "designs/s", ""),
        new Figure("Two cores over one", two / one, "times", "at least 1.7"));
  }

  /** As the collector left it: the threads go on allocating at once. */
  private static long heapAfterCollection() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  /** A design that is refused costs almost nothing, so it must not count. */
  static StudyRunner.Finished solved(int designs, int threads, Consumer<StudyRow> rows) {
    Study study = Studies.FORMAT.create();
    study.setSolver("mec");
    study.setMethod(StudyMethod.LATIN_HYPERCUBE);
    study.setSamples(new Quantity(Integer.toString(designs)));
    Designs.settings(
            "airGap=0.5:1.5 splitRatio=0.5:0.7 magnet.arcRatio=0.6:0.95 magnet.thickness=4:8 stator.slotWidth=6:10")
        .forEach((key, values) -> study.getVariables().add(Studies.variable(key, values)));
    StudyRunner.Finished finished =
        ExampleStudies.run(
            StudyPlan.of(study, Designs.example("he", ""), Designs.ENGINE), threads, rows);
    if (finished.summary().count(StudyRow.Status.OK) != designs) {
      throw new IllegalStateException(
          finished.summary().tally() + " " + finished.summary().warnings());
    }
    return finished;
  }
}

package org.afpm.measure.circuit;

import java.util.ArrayList;
import java.util.List;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.machine.Current;

/** Whole runs of {@code mec}. */
public final class CircuitBenchmark implements Benchmark {

  @Override
  public String name() {
    return "mec";
  }

  @Override
  public String title() {
    return "The magnetic circuit";
  }

  @Override
  public String method() {
    return """
        A run is the median of 2,001 on one thread, warm: from the design to all results on load, \
        with five slices and the default end model.
        """;
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    for (String example : List.of("tak", "he", "gong")) {
      Design design = Designs.example(example, "solver.id=mec");
      double seconds = Timing.median(8, 2001, () -> Designs.run(design));
      figures.add(
          new Figure("`" + example + ".afpm`, whole run", 1e3 * seconds, "ms", "at most 5"));
    }
    Simulation tak = Designs.ENGINE.prepare(Designs.example("tak", ""), "mec");
    List<Current> load = List.of(tak.machine().operation().current());
    double alone =
        Timing.median(1, 301, () -> tak.solve(SolveRequest.Scope.FULL, load, Progress.NONE));
    figures.add(new Figure("`tak.afpm`, the circuit alone", 1e3 * alone, "ms", ""));
    return figures;
  }
}

package org.afpm.measure.circuit;

import java.util.List;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.model.design.Design;

/** Whole runs of {@code subdomain}. */
public final class SubdomainBenchmark implements Benchmark {
  @Override
  public String name() {
    return "subdomain";
  }

  @Override
  public String title() {
    return "The 3D subdomain solution";
  }

  @Override
  public String method() {
    return """
        The median of 21 runs on one thread, warm: from the design to all results on load, with 15 \
        strips. He's machine has a radial length of 100 gaps, which takes the most terms.
        """;
  }

  @Override
  public List<Figure> figures() {
    return List.of(
        figure("`ni.afpm`", Designs.example("ni", "solver.id=subdomain")),
        figure(
            "`he.afpm` with an inset rotor",
            Designs.example("he", "solver.id=subdomain rotor.mounting=inset")));
  }

  private static Figure figure(String subject, Design design) {
    return new Figure(
        subject, 1e3 * Timing.median(3, 21, () -> Designs.run(design)), "ms", "at most 200");
  }
}

package org.afpm.measure.fourier;

import java.util.ArrayList;
import java.util.List;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;

/** The time of {@code fourier} for one design, and for an eccentric revolution. */
public final class FourierBenchmark implements Benchmark {
  @Override
  public String name() {
    return "fourier";
  }

  @Override
  public String title() {
    return "The solver `fourier`";
  }

  @Override
  public String method() {
    return """
        A whole `run` with default settings, warm, on one thread: no load and load, `sc-multi-slot`, `pchip`,
        `radial-plane`, losses and temperatures. The eccentric runs cover one revolution with six slices, with each coil's
        waveforms, cogging, torque and forces. Guo and Huang (2016) report 206 s for theirs. Each figure is a median.
        """;
  }

  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    for (String example : List.of("guo", "he", "tak")) {
      figures.add(
          new Figure(
              "Example `" + example + "`", 1e3 * seconds(example, "", 31), "ms", "at most 50"));
    }
    for (String kind : List.of("static", "dynamic")) {
      figures.add(
          new Figure(
              "Example `guo`, " + kind + " offset of 4 mm",
              seconds("guo", "eccentricity.offset=4 eccentricity.kind=" + kind, 7),
              "s",
              "at most 1"));
    }
    figures.add(
        new Figure(
            "Example `he`, dynamic offset and tilt",
            seconds(
                "he",
                "solver.slices=6 eccentricity.kind=dynamic eccentricity.offset=2 eccentricity.tilt=0.1",
                7),
            "s",
            "at most 1"));
    return figures;
  }

  private static double seconds(String example, String settings, int runs) {
    Simulation simulation = Designs.ENGINE.prepare(Designs.example(example, settings), "fourier");
    return Timing.median(2, runs, () -> simulation.run(false, Progress.NONE));
  }
}

package org.afpm.measure.field;

import java.util.List;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.solver.Progress;

/** The time of the built-in 3D solver. */
public final class Fem3dBenchmark implements Benchmark {
  @Override
  public String name() {
    return "fem3d";
  }

  @Override
  public String title() {
    return "The 3D solver `fem3d`";
  }

  @Override
  public String method() {
    return """
        One whole run at default settings on all cores, after a coarse one has warmed Java up: no load and on load, on the
        default mesh and on the coarser one that gives the uncertainty, with the rating and the short circuit from `slice-fem`.
        """;
  }

  @Override
  public List<Figure> figures() {
    ReferenceCase wound = ReferenceCase.onLoad().get(0);
    Designs.run(Designs.create(wound.settings() + " solver.id=fem3d fem3d.refinement=0.4"));
    return List.of(
        timed(wound.name(), Designs.create(wound.settings()), "at most 8"),
        timed("Tak", Designs.example("tak", ""), "at most 30"));
  }

  private static Figure timed(String name, Design design, String target) {
    Run run = Designs.ENGINE.prepare(design, "fem3d").run(false, Progress.NONE);
    return new Figure(
        "%s, %s unknowns".formatted(name, (long) run.result().value("fem3d.unknowns")),
        run.seconds(),
        "s",
        target);
  }
}

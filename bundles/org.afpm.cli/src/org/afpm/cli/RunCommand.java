package org.afpm.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.afpm.engine.Snapshot;
import org.afpm.io.Decimals;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The main job. */
@Command(
    name = "run",
    header = "Solve a design: field, EMF, torque and losses.",
    description =
        "Solves at no load and at the design's working point. The file is not changed. The JSON also has the waveforms.",
    footer = {
      "",
      "Examples:",
      "  afpm run hub.afpm --set operation.current=40 --set operation.currentAngle=20",
      "  afpm run hub.afpm --solver all"
    })
final class RunCommand implements Runnable {
  private static final String ALL = "all";

  @ParentCommand private Afpm afpm;

  @Parameters(paramLabel = "FILE", description = "The design file.")
  private Path file;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description =
          "The solver, in place of the design's; 'afpm solvers' lists them. 'all' compares every one that takes seconds at most.")
  private Optional<String> solver = Optional.empty();

  @Mixin private Settings settings;

  @Option(names = "--no-load", description = "Solve only without current.")
  private boolean noLoad;

  @Mixin private Output output;

  @Override
  public void run() {
    Design design = settings.applyTo(file, afpm);
    String title = design.getName().isBlank() ? file.toString() : design.getName();
    if (solver.filter(ALL::equals).isPresent()) {
      Settings.naming(file, () -> Snapshot.of(design).orRefuse());
      SolverComparison.run(afpm, design, noLoad).print(afpm.console(), title, output.json());
      return;
    }
    String id = solver.orElse(design.getSolver().getId());
    Simulation simulation = Settings.naming(file, () -> afpm.engine().prepare(design, id));
    Run run = afpm.console().withProgress(id, progress -> simulation.run(noLoad, progress));
    output.print(
        afpm.console(),
        "%s: %s in %s s".formatted(title, id, Decimals.format(run.seconds(), 2)),
        run);
  }
}

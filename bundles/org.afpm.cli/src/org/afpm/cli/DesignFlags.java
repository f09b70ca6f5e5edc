package org.afpm.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.afpm.model.design.Design;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A design file, with the settings and the solver that a command puts in the place of its own. */
final class DesignFlags {
  @Parameters(index = "0", paramLabel = "FILE", description = "The design file.")
  private Path file;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "The solver, in place of the design's; 'afpm solvers' lists them.")
  private Optional<String> solver = Optional.empty();

  @Mixin private Settings settings;

  Path file() {
    return file;
  }

  Design read(Afpm afpm) {
    return settings.applyTo(file, afpm);
  }

  String solver(Design design) {
    return solver.orElse(design.getSolver().getId());
  }
}

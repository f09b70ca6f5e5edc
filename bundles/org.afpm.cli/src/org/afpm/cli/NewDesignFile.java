package org.afpm.cli;

import java.nio.file.Path;
import org.afpm.engine.Engine;
import org.afpm.io.StoredFile;
import org.afpm.io.WriteLock;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The place for a design that a command makes. */
final class NewDesignFile {
  @Parameters(paramLabel = "FILE", description = "The design file to write, usually NAME.afpm.")
  private Path file;

  /** Whether it may replace a design, or a file that is none of the product's. */
  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  /** For a command that has flags of its own for the two. */
  static NewDesignFile of(Path file, boolean force) {
    NewDesignFile place = new NewDesignFile();
    place.file = file;
    place.force = force;
    return place;
  }

  Path file() {
    return file;
  }

  /** What a design is called unless the user says otherwise. */
  String name() {
    return file.getFileName().toString().replaceFirst("\\.afpm$", "");
  }

  /** Refuses the place, so that a long job can ask before it starts. */
  void check() {
    StoredFile.checkReplaceable(file, StoredFile.DESIGN);
    if (!force && file.toFile().length() > 0) {
      throw new InvalidInputException(
          file + " exists. Give --force to replace it, or change it with 'afpm set'.");
    }
  }

  /** Checks again, since another command may have made the file meanwhile. */
  void write(Design design, Engine engine) {
    WriteLock.during(
        file,
        () -> {
          check();
          ModelFormat.DESIGN.write(file, engine.pinned(design));
        });
  }
}

package org.afpm.cli;

import java.nio.file.Path;
import org.afpm.engine.Engine;
import org.afpm.io.StoredFile;
import org.afpm.io.WriteLock;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;

/**
 * The place for a design that a command makes.
 *
 * @param force whether it may replace a design, or a file that is none of the product's
 */
record NewDesignFile(Path file, boolean force) {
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

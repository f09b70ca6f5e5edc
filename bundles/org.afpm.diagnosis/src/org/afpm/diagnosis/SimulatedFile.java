package org.afpm.diagnosis;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.afpm.io.Digest;
import org.afpm.io.StoredFile;
import org.afpm.io.UserFiles;

/**
 * A file of traces that may have been simulated. A second file beside it then holds its digest, so
 * that the table stays a plain one, and a measurement that is saved over it counts as measured.
 */
record SimulatedFile(Path traces) {
  private static final String ENDING = ".simulated";

  /** Whether it is still as {@link #write} left it. */
  boolean simulated() {
    return Files.isRegularFile(traces)
        && Files.isRegularFile(mark())
        && new String(UserFiles.read(mark()), StandardCharsets.UTF_8)
            .strip()
            .equals(Digest.of(UserFiles.read(traces)));
  }

  /** The mark comes first, so that no simulated traces are ever without one. */
  void write(String table) {
    byte[] content = table.getBytes(StandardCharsets.UTF_8);
    StoredFile.export(mark(), (Digest.of(content) + "\n").getBytes(StandardCharsets.UTF_8));
    UserFiles.write(traces, content);
  }

  private Path mark() {
    return traces.resolveSibling(traces.getFileName() + ENDING);
  }
}

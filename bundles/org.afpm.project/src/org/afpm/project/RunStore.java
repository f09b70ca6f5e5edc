package org.afpm.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.afpm.io.UserFiles;
import org.afpm.io.WriteLock;
import org.afpm.solver.InvalidInputException;

/** The runs of the designs in one folder. They lie in its {@code runs} folder, one file each. */
public record RunStore(Path designs) {
  private static final String FOLDER = "runs";
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  /** The store that a design's file adds to, or that a run's file lies in. */
  public static RunStore of(Path file) {
    Path parent = file.toAbsolutePath().getParent();
    return new RunStore(isRun(file) && parent.endsWith(FOLDER) ? parent.getParent() : parent);
  }

  public static boolean isRun(Path file) {
    return file.toString().endsWith(RunFormat.EXTENSION);
  }

  public Path folder() {
    return designs.resolve(FOLDER);
  }

  /** Saves a run under a new name, and returns its file. */
  public Path add(StoredRun run) {
    byte[] content = RunFormat.toBytes(run);
    if (content.length > UserFiles.MAX_BYTES) {
      throw new InvalidInputException(
          "The run was not stored: it is larger than the limit of "
              + UserFiles.MAX_BYTES / 1_000_000
              + " MB.");
    }
    UserFiles.makeFolder(folder());
    String stem =
        run.source().replaceFirst("\\.[^.]*$", "")
            + "-"
            + STAMP.format(run.time().atZone(ZoneId.systemDefault()));
    Path first = folder().resolve(stem + RunFormat.EXTENSION);
    return WriteLock.holding(
        first,
        () -> {
          Path file = first;
          for (int number = 2; Files.exists(file); number++) {
            file = folder().resolve(stem + "-" + number + RunFormat.EXTENSION);
          }
          UserFiles.write(file, content);
          return file;
        });
  }

  /** The files of all runs, by name. */
  public List<Path> files() {
    if (!Files.isDirectory(folder())) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder())) {
      return entries.filter(RunStore::isRun).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(folder() + " cannot be read: " + UserFiles.reason(e) + ".", e);
    }
  }
}

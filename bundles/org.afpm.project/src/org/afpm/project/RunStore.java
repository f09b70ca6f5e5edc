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
import org.afpm.engine.AnalysisRun;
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
    return Stream.of(RunFormat.EXTENSION, RunFormat.ANALYSIS_EXTENSION)
        .anyMatch(file.toString()::endsWith);
  }

  public Path folder() {
    return designs.resolve(FOLDER);
  }

  /** Saves an analysis of the design with a file name, after the runs that it kept. */
  public Path add(String source, AnalysisRun analysed) {
    List<String> runs =
        analysed.kept().stream()
            .map(each -> add(StoredRun.of(source, each.design(), each.simulation(), each.run())))
            .map(file -> file.getFileName().toString())
            .toList();
    return add(StoredRun.of(source, analysed, designs, runs));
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
            + run.analysis().map(each -> "-" + each.id()).orElse("")
            + "-"
            + STAMP.format(run.time().atZone(ZoneId.systemDefault()));
    String extension =
        run.analysis().isPresent() ? RunFormat.ANALYSIS_EXTENSION : RunFormat.EXTENSION;
    Path first = folder().resolve(stem + extension);
    return WriteLock.holding(
        first,
        () -> {
          Path file = first;
          for (int number = 2; Files.exists(file); number++) {
            file = folder().resolve(stem + "-" + number + extension);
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

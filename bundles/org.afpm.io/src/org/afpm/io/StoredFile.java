package org.afpm.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.solver.InvalidInputException;

/** The kinds of file that hold a user's work, which no output of another kind may replace. */
public enum StoredFile {
  DESIGN("a design", ".afpm", "=\"urn:afpm:design\""),
  LIBRARY("a material library", ".afpmlib", "=\"urn:afpm:material\""),
  STUDY("a study", ".afpmstudy", "=\"urn:afpm:study\""),
  RUN("a stored run", ".afpmrun", "\"format\": \"afpm-run\""),
  ANALYSIS("a stored analysis", ".afpmanalysis", "\"format\": \"afpm-run\""),
  RESULTS("the results of a study"),
  RECORD("the record by which a study resumes"),
  FRONT("the best rows of a study");

  /** Follows the name of a study's results in that of their record. */
  public static final String RECORD_ENDING = ".resume";

  /** Each format names itself within so many bytes. */
  private static final int HEAD_BYTES = 1024;

  /** The heading of a study's rows has a cell for every figure, and ends within so many bytes. */
  private static final int HEADING_BYTES = 1 << 16;

  /** The end of that heading, also as a spreadsheet saves it. */
  private static final Pattern ROWS =
      Pattern.compile("[^\\r\\n]*\\bstatus\\W+reason\\W+warnings\\W+row\\b");

  private static final Pattern FRONT_NAME = Pattern.compile("\\.front(?=(\\.[^.]*)?$)");

  private final String content;
  private final Optional<String> extension;
  private final Optional<String> signature;

  StoredFile(String content, String extension, String signature) {
    this.content = content;
    this.extension = Optional.of(extension);
    this.signature = Optional.of(signature);
  }

  /** A kind that is known by its heading, or by the files beside it. */
  StoredFile(String content) {
    this.content = content;
    extension = Optional.empty();
    signature = Optional.empty();
  }

  /** Refuses a place that cannot take a file, or that holds stored work of none of these kinds. */
  public static void checkReplaceable(Path file, StoredFile... allowed) {
    UserFiles.checkWritable(file);
    Optional<StoredFile> kind = of(file).filter(held -> !List.of(allowed).contains(held));
    if (kind.isPresent()) {
      throw new InvalidInputException(
          "%s holds %s, which would be lost. Name another file."
              .formatted(file, kind.get().content));
    }
  }

  /** Writes an export, unless it would replace stored work. */
  public static void export(Path file, byte[] content) {
    checkReplaceable(file);
    UserFiles.write(file, content);
  }

  /** By its content, or by its name, since a damaged file is still somebody's work. */
  private static Optional<StoredFile> of(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      Path real = file.toRealPath();
      Optional<StoredFile> part = partOfStudy(file).or(() -> partOfStudy(real));
      if (part.isPresent() || Files.size(real) == 0) {
        return part;
      }
      String head = head(real, HEAD_BYTES);
      String name = real.getFileName().toString().toLowerCase(Locale.ROOT);
      if (ROWS.matcher(head(real, HEADING_BYTES)).lookingAt()) {
        return Optional.of(
            FRONT_NAME.matcher(file.getFileName().toString()).find() ? FRONT : RESULTS);
      }
      return Stream.concat(
              Stream.of(values()).filter(kind -> kind.signature.filter(head::contains).isPresent()),
              Stream.of(values()).filter(kind -> kind.extension.filter(name::endsWith).isPresent()))
          .findFirst();
    } catch (IOException e) {
      throw new InvalidInputException(file + " cannot be read: " + UserFiles.reason(e) + ".", e);
    }
  }

  private static String head(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return TextDecoding.decode(in.readNBytes(bytes));
    }
  }

  /** It opens no record: closing one would drop the lock of a study that this process runs. */
  private static Optional<StoredFile> partOfStudy(Path file) {
    String name = file.getFileName().toString();
    if (name.endsWith(RECORD_ENDING)) {
      return Optional.of(RECORD);
    }
    if (Files.exists(file.resolveSibling(name + RECORD_ENDING))) {
      return Optional.of(RESULTS);
    }
    String rows = FRONT_NAME.matcher(name).replaceFirst("");
    return Optional.of(FRONT)
        .filter(any -> Files.exists(file.resolveSibling(rows + RECORD_ENDING)));
  }
}

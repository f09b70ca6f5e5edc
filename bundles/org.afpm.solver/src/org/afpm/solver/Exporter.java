package org.afpm.solver;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a design in another program's format. Its id is the word after {@code --format}. The
 * product names the files and saves them, once all are computed.
 */
public interface Exporter extends Contribution {
  /**
   * The outcome of an export.
   *
   * @param files each content by what follows the user's name for the export, which is nothing for
   *     the main file; or by its whole name, where the format has no extension
   * @param notices a sentence on anything that the files leave out
   */
  record Output(Map<String, byte[]> files, List<String> notices) {
    /** Copies the collections, keeping their order. */
    public Output {
      files.forEach(
          (name, content) -> Objects.requireNonNull(content, Objects.requireNonNull(name, "name")));
      files = Collections.unmodifiableMap(new LinkedHashMap<>(files));
      notices = List.copyOf(notices);
    }

    /** Files of text, which are saved as UTF-8. */
    public static Output ofTexts(Map<String, String> texts, List<String> notices) {
      Map<String, byte[]> files = new LinkedHashMap<>();
      texts.forEach((name, text) -> files.put(name, text.getBytes(StandardCharsets.UTF_8)));
      return new Output(files, notices);
    }
  }

  /**
   * The endings that its files can have, in lower case and without the dot, the usual one first.
   * None for a format that is a folder of files with fixed names.
   */
  List<String> extensions();

  /** Whether it usually writes several files, so that the window proposes a folder. */
  default boolean writesSeveral() {
    return extensions().isEmpty();
  }

  /**
   * Computes the files.
   *
   * @param extension the one of {@link #extensions} that is wanted; empty if there are none
   */
  Output export(Context context, String extension, Progress progress);
}

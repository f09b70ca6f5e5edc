package org.afpm.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.afpm.solver.InvalidInputException;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with mistyped names in messages. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 80;

  private Spelling() {}

  /** A sentence that offers the nearest known name, with a space before it, or nothing. */
  public static String hint(String typed, Collection<String> known) {
    String wanted = shorten(typed).toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance =
        name -> {
          String lower = name.toLowerCase(Locale.ROOT);
          return lower.endsWith("." + wanted)
              ? 1
              : LevenshteinDistance.getDefaultInstance().apply(wanted, lower);
        };
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(name -> distance.applyAsInt(name) <= Math.max(2, wanted.length() / 3))
        .map(name -> " Did you mean " + name + "?")
        .orElse("");
  }

  /** The constant that a word names in any case. Takes what a refusal calls the word. */
  public static <T extends Enum<T>> T choice(String what, String word, T[] choices) {
    List<String> words =
        Stream.of(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(
          "%s is %s, but must be one of %s."
              .formatted(what, quote(word), String.join(", ", words)));
    }
    return choices[index];
  }

  /** The user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    return "'" + shorten(text).replaceAll("\\p{Cntrl}", " ") + "'";
  }

  private static String shorten(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
  }
}

package org.afpm.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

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
          return lower.endsWith("." + wanted) ? 1 : distance(wanted, lower);
        };
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(name -> distance.applyAsInt(name) <= Math.max(2, wanted.length() / 3))
        .map(name -> " Did you mean " + name + "?")
        .orElse("");
  }

  /** The user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    return "'" + shorten(text).replaceAll("\\p{Cntrl}", " ") + "'";
  }

  private static String shorten(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int change = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(change, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}

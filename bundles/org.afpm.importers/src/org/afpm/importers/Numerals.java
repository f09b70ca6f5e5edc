package org.afpm.importers;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.data.Samples;

/** Reads the numbers of files that programs write: with a decimal point or comma, never grouped. */
final class Numerals {
  /** The most rows of a table, and the most points of a curve. */
  static final int MOST_ROWS = 100_000;

  private static final int MOST_LINES = 1_000_000;
  private static final int LONGEST = 64;
  private static final Pattern NUMBER = Pattern.compile(Decimals.SYNTAX);

  private Numerals() {}

  static OptionalDouble find(String text) {
    String number = text.strip();
    if (number.length() > LONGEST || !NUMBER.matcher(number).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(number.replace(',', '.').replace('−', '-'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Takes the start of the message for a text that is no number. */
  static double parse(String text, String place) {
    return find(text)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    place + ": " + Spelling.quote(text.strip()) + " is not a number."));
  }

  /** A product without the error in its last digit, so that 0.35 mm is 0.00035 m. */
  static double scaled(double value, double factor) {
    return factor == 1 || !Double.isFinite(value)
        ? value * factor
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
  }

  /** The same from a number's own digits, which may be more than a double holds. */
  static double scaled(String number, double factor) {
    double rough = find(number).orElseThrow();
    return rough == 0
        ? 0
        : new BigDecimal(number.replace(',', '.').replace('−', '-'))
            .multiply(BigDecimal.valueOf(factor))
            .doubleValue();
  }

  static Samples samples(List<Double> values) {
    return Samples.of(values.size(), values::get);
  }

  /** The lines of a file, without the white space around them. */
  static List<String> lines(MaterialImporter.Request request) {
    List<String> lines = request.text().lines().limit(MOST_LINES + 1L).map(String::strip).toList();
    limit(lines.size(), MOST_LINES, request.name(), "lines");
    return lines;
  }

  static void limit(long count, int most, String place, String what) {
    if (count > most) {
      throw new InvalidInputException(
          String.format(Locale.ROOT, "%s has more than the limit of %,d %s.", place, most, what));
    }
  }

  /** The file's name without its folder and extension. */
  static String stem(String file) {
    return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
        .replaceFirst("(?<=.)\\.[A-Za-z]\\w{0,4}$", "");
  }
}

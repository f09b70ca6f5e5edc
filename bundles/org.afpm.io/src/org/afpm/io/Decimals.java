package org.afpm.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Reads numbers as people type them, and writes them for people, in any locale alike. */
public final class Decimals {
  /** The characters of a number with a decimal point or comma. */
  public static final String SYNTAX = "[+\\-−]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+\\-−]?\\d+)?";

  private static final Pattern NUMBER = Pattern.compile(SYNTAX);
  private static final Pattern THOUSANDS = Pattern.compile("[+\\-−]?[1-9]\\d{0,2},\\d{3}");

  private Decimals() {}

  /**
   * Reads one number that stands alone, so that nothing tells which mark its writer uses.
   *
   * @throws NumberFormatException with the reason, worded to follow the value in a sentence
   */
  public static double parse(String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw new NumberFormatException("is not a number");
    }
    if (text.indexOf(',') >= 0 && THOUSANDS.matcher(text).matches()) {
      throw new NumberFormatException(
          "is ambiguous: write " + text.replace(",", "") + " or " + text.replace(',', '.'));
    }
    double value = Double.parseDouble(text.replace(',', '.').replace('−', '-'));
    if (Double.isInfinite(value)) {
      throw new NumberFormatException("is too large");
    }
    return value;
  }

  /** Four significant digits, as suits a message. */
  public static String brief(double value) {
    return format(value, 4);
  }

  /** At most so many significant digits; with an exponent only when very small or large. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** The nearest number with so many significant digits. */
  public static double rounded(double value, int digits) {
    return Double.parseDouble(format(value, digits));
  }

  /** A length in metres as millimetres with their unit, for a message. */
  public static String millimetres(double metres) {
    return brief(metres * 1e3) + " mm";
  }
}

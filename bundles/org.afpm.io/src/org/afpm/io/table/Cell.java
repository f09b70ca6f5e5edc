package org.afpm.io.table;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the text of a cell is, before the decimal mark of its file is known.
 *
 * @param value of a number; where the mark may also group thousands, read as a decimal mark
 */
record Cell(Kind kind, double value) {
  /** The numbers are told apart by what they say about the decimal mark. */
  enum Kind {
    BLANK,
    TEXT,
    PLAIN,
    POINT,
    COMMA,
    POINT_OR_GROUP,
    COMMA_OR_GROUP;

    boolean isNumber() {
      return this != BLANK && this != TEXT;
    }
  }

  private static final Cell BLANK = new Cell(Kind.BLANK, Double.NaN);
  private static final Cell TEXT = new Cell(Kind.TEXT, Double.NaN);
  private static final int LONGEST_NUMBER = 64;
  private static final Set<String> GAPS =
      Set.of("", "-", "--", "---", "–", "—", "n/a", "#n/a", "na", "nan");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([ '’.,])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)([.,])(\\d+))?");

  /** Takes text without white space around it. */
  static Cell of(String text) {
    if (text.length() <= 4 && GAPS.contains(text.toLowerCase(Locale.ROOT))) {
      return BLANK;
    }
    if (text.length() > LONGEST_NUMBER || Character.isLetter(text.charAt(0))) {
      return TEXT;
    }
    String plain = text.replace('−', '-').replace('–', '-');
    Cell cell = ungrouped(plain);
    cell = cell == TEXT ? grouped(plain) : cell;
    return Double.isFinite(cell.value) ? cell : TEXT;
  }

  /** Scanned by hand, since a trace has millions of these. */
  private static Cell ungrouped(String text) {
    int start = afterSign(text, 0);
    int whole = afterDigits(text, start);
    char mark = whole < text.length() ? text.charAt(whole) : '\0';
    boolean marked = mark == '.' || mark == ',';
    int end = marked ? afterDigits(text, whole + 1) : whole;
    int fraction = marked ? end - whole - 1 : 0;
    if (whole - start + fraction == 0 || mark == ',' && fraction == 0 || !endsNumber(text, end)) {
      return TEXT;
    }
    double value = Double.parseDouble(text.replace(',', '.').replace('D', 'e').replace('d', 'e'));
    if (!marked) {
      return new Cell(Kind.PLAIN, value);
    }
    boolean group = fraction == 3 && end == text.length() && leadsGroups(text, start, whole);
    return mark == '.'
        ? new Cell(group ? Kind.POINT_OR_GROUP : Kind.POINT, value)
        : new Cell(group ? Kind.COMMA_OR_GROUP : Kind.COMMA, value);
  }

  private static boolean leadsGroups(String text, int start, int end) {
    return end > start && end - start <= 3 && text.charAt(start) != '0';
  }

  /** Whether nothing follows but an exponent, which Fortran writes with a D. */
  private static boolean endsNumber(String text, int at) {
    if (at == text.length()) {
      return true;
    }
    int digits = afterSign(text, at + 1);
    return "eEdD".indexOf(text.charAt(at)) >= 0
        && digits < text.length()
        && afterDigits(text, digits) == text.length();
  }

  private static Cell grouped(String text) {
    Matcher number = GROUPED.matcher(text);
    if (!number.matches()) {
      return TEXT;
    }
    String group = number.group(2);
    String mark = Objects.requireNonNullElse(number.group(3), "");
    Kind kind =
        mark.equals(".") || group.equals(",")
            ? Kind.POINT
            : mark.equals(",") || group.equals(".") ? Kind.COMMA : Kind.PLAIN;
    return new Cell(
        kind,
        Double.parseDouble(
            number.group(1).replace(group, "") + (mark.isEmpty() ? "" : "." + number.group(4))));
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}

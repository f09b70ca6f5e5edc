package org.afpm.measure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.io.UserFiles;

/** The README's table of accuracy: for each {@link Claim}, the range of its errors. */
public final class AccuracyTable {
  private static final Path README = Designs.ROOT.resolve("README.md");
  private static final String HEAD =
      "| Quantity | Against | Values | Least error | Greatest error |\n|---|---|--:|--:|--:|\n";
  private static final Pattern TABLE = Pattern.compile(Pattern.quote(HEAD) + "((?:\\|.*\n)*)");

  /** From this many percent up, an error is stated without a decimal. */
  private static final double WHOLE_FROM = 10;

  /**
   * One line of the table.
   *
   * @param least in percent, rounded down
   * @param greatest in percent, rounded up
   */
  public record Row(
      String quantity, String against, long values, BigDecimal least, BigDecimal greatest) {
    private static Row parse(String line) {
      String[] cells = line.substring(2, line.length() - 2).split(" \\| ");
      return new Row(
          cells[0], cells[1], Long.parseLong(cells[2]), percent(cells[3]), percent(cells[4]));
    }

    private static BigDecimal percent(String cell) {
      return new BigDecimal(cell.replace('−', '-').replace(" %", ""));
    }

    private static String cell(BigDecimal percent) {
      return (percent.signum() > 0 ? "+" : "") + percent.toPlainString().replace('-', '−') + " %";
    }

    private String line() {
      return "| %s | %s | %s | %s | %s |\n"
          .formatted(quantity, against, values, cell(least), cell(greatest));
    }
  }

  private AccuracyTable() {}

  /** The table that these comparisons give. Each claim must have some. */
  public static List<Row> of(List<Comparison> comparisons) {
    return Stream.of(Claim.values()).map(claim -> row(claim, comparisons)).toList();
  }

  /** The table that the README holds. */
  public static List<Row> stated() {
    return table(text()).group(1).lines().map(Row::parse).toList();
  }

  static void write(List<Comparison> comparisons) {
    String text = text();
    Matcher table = table(text);
    UserFiles.write(
        README,
        text.substring(0, table.start(1))
            + of(comparisons).stream().map(Row::line).collect(Collectors.joining())
            + text.substring(table.end(1)));
  }

  private static Row row(Claim claim, List<Comparison> comparisons) {
    DoubleSummaryStatistics errors =
        comparisons.stream()
            .filter(each -> each.claim().equals(Optional.of(claim)))
            .mapToDouble(Comparison::error)
            .summaryStatistics();
    if (errors.getCount() == 0) {
      throw new IllegalStateException("No comparison counts towards " + claim);
    }
    return new Row(
        claim.label,
        claim.against.label,
        errors.getCount(),
        rounded(errors.getMin(), RoundingMode.FLOOR),
        rounded(errors.getMax(), RoundingMode.CEILING));
  }

  private static BigDecimal rounded(double percent, RoundingMode outwards) {
    return BigDecimal.valueOf(percent).setScale(Math.abs(percent) < WHOLE_FROM ? 1 : 0, outwards);
  }

  private static String text() {
    return new String(UserFiles.read(README), StandardCharsets.UTF_8).replace("\r\n", "\n");
  }

  private static Matcher table(String text) {
    Matcher table = TABLE.matcher(text);
    if (!table.find()) {
      throw new IllegalStateException(README + " has no table with the head\n" + HEAD);
    }
    return table;
  }
}

package org.afpm.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Table;

/** Builds CSV with commas and decimal points, in which text stays text for a spreadsheet. */
public final class CsvText {
  /** Other locales split cells at semicolons and tabs, so a formula could start after those too. */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\t\r\n])(?=[ \"']*[=+\\-@])");

  private static final Pattern GUARDED = Pattern.compile("([;\t\r\n])'(?=[ \"']*[=+\\-@])");

  private static final int TABLE_DIGITS = 12;

  private final StringWriter text = new StringWriter();
  private final CsvWriter writer =
      CsvWriter.builder().bufferSize(0).lineDelimiter(LineDelimiter.LF).build(text);
  private final List<String> row = new ArrayList<>();

  /** A table under its headings. */
  public static String of(Table table) {
    CsvText csv =
        new CsvText().textRow(table.columns().stream().map(Table.Column::heading).toList());
    for (int row = 0; row < table.rows(); row++) {
      for (Table.Column column : table.columns()) {
        csv.number(column.values().get(row), TABLE_DIGITS);
      }
      csv.endRow();
    }
    return csv.take();
  }

  /** Adds a cell of text. An apostrophe goes before what a spreadsheet would take for a formula. */
  public CsvText text(String cell) {
    row.add(FORMULA.matcher(cell).replaceAll("$1'"));
    return this;
  }

  /**
   * Adds a number with the digits that restore it exactly; NaN and infinity leave the cell empty.
   */
  public CsvText number(double value) {
    row.add(Double.isFinite(value) ? Samples.of(value).toString() : "");
    return this;
  }

  /** Adds a number rounded to so many significant digits. */
  public CsvText number(double value, int digits) {
    row.add(Double.isFinite(value) ? Decimals.format(value, digits) : "");
    return this;
  }

  /** Adds cells of text and ends the row. */
  public CsvText textRow(List<String> cells) {
    cells.forEach(this::text);
    return endRow();
  }

  public CsvText endRow() {
    writer.writeRecord(row);
    row.clear();
    return this;
  }

  /** The rows that were ended since the last call, so that a long file can be written in parts. */
  public String take() {
    String rows = text.toString();
    text.getBuffer().setLength(0);
    return rows;
  }

  /** Takes out the apostrophes that {@link #text} put within a cell. */
  public static String restored(String cell) {
    return GUARDED.matcher(cell).replaceAll("$1");
  }
}

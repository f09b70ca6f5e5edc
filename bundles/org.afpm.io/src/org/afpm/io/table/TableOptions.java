package org.afpm.io.table;

/**
 * What the user has said about a table, and what its reader needs.
 *
 * @param leastColumns 2 tells that the row {@code 1,5} holds two numbers and not one
 * @param mostRows a longer file is refused
 */
public record TableOptions(
    Separator separator, DecimalMark decimalMark, int leastColumns, int mostRows) {
  /** Everything is detected, in a table of two columns or more and up to two million rows. */
  public static final TableOptions DETECT =
      new TableOptions(Separator.AUTO, DecimalMark.AUTO, 2, 2_000_000);

  public TableOptions withLeastColumns(int count) {
    return new TableOptions(separator, decimalMark, count, mostRows);
  }

  public TableOptions withMostRows(int count) {
    return new TableOptions(separator, decimalMark, leastColumns, count);
  }
}

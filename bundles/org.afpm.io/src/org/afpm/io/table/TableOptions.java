package org.afpm.io.table;

import org.afpm.io.Spelling;

/**
 * What the user has said about a table, and what its reader needs.
 *
 * @param mostRows a longer file is refused
 */
public record TableOptions(Separator separator, DecimalMark decimalMark, int mostRows) {
  /** Everything is detected, in a table of up to two million rows. */
  public static final TableOptions DETECT =
      new TableOptions(Separator.AUTO, DecimalMark.AUTO, 2_000_000);

  /** Takes the user's words for the two. */
  public static TableOptions of(String separator, String decimalMark) {
    return new TableOptions(
        Spelling.choice("--separator", separator, Separator.values()),
        Spelling.choice("--decimal", decimalMark, DecimalMark.values()),
        DETECT.mostRows);
  }

  public TableOptions withMostRows(int count) {
    return new TableOptions(separator, decimalMark, count);
  }
}

package org.afpm.io.table;

import java.util.List;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Samples;

/**
 * One table of numbers, with the text around it.
 *
 * @param sheet the name of its worksheet, or an empty text
 * @param rowPrefix what stands before a line's number in a message
 * @param lines the line in the file of each row
 * @param preamble the cells of all rows between the last table and this one, headings included, and
 *     of notes at its side
 * @param columns those that hold numbers
 * @param labels the text that starts each row, or no texts if the rows start with numbers
 */
public record NumberTable(
    String sheet,
    String rowPrefix,
    Samples lines,
    List<List<String>> preamble,
    List<Column> columns,
    List<String> labels) {
  public int rows() {
    return lines.size();
  }

  /** The start of a message about a row, such as "a.csv, line 7". */
  public String place(int row) {
    return rowPrefix + (int) lines.get(row);
  }

  /** A column's values, where an empty cell is bad input. */
  public Samples complete(Column column) {
    for (int row = 0; row < rows(); row++) {
      if (Double.isNaN(column.values().get(row))) {
        throw new InvalidInputException(place(row) + ": " + column.describe() + " has no value.");
      }
    }
    return column.values();
  }
}

package org.afpm.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afpm.io.Spelling;
import org.afpm.solver.InvalidInputException;

/** Settles which decimal mark the tables of one file use. */
final class Marks {
  private final Grid grid;

  /** The row and column of the first cell of each kind. */
  private final Map<Cell.Kind, int[]> first = new EnumMap<>(Cell.Kind.class);

  private Marks(Grid grid) {
    this.grid = grid;
  }

  /** The kind of the cells whose mark groups thousands. */
  static Cell.Kind grouping(Grid grid, List<Block> blocks, Separator separator, DecimalMark given) {
    Marks marks = new Marks(grid);
    for (Block block : blocks) {
      for (int row : block.rows()) {
        for (int column = 0; column < grid.width(row); column++) {
          if (block.numeric().get(column) && !marks.first.containsKey(grid.kind(row, column))) {
            marks.first.put(grid.kind(row, column), new int[] {row, column});
          }
        }
      }
    }
    boolean comma =
        given == DecimalMark.AUTO ? marks.usesComma(separator, blocks) : given == DecimalMark.COMMA;
    Cell.Kind foreign = comma ? Cell.Kind.POINT : Cell.Kind.COMMA;
    if (marks.first.containsKey(foreign)) {
      throw marks.fault(
          foreign,
          "has a decimal %s, but the table's decimal mark is a %s."
              .formatted(comma ? "point" : "comma", comma ? "comma" : "point"));
    }
    return comma ? Cell.Kind.POINT_OR_GROUP : Cell.Kind.COMMA_OR_GROUP;
  }

  private boolean usesComma(Separator separator, List<Block> blocks) {
    int[] point = first.get(Cell.Kind.POINT);
    int[] comma = first.get(Cell.Kind.COMMA);
    if (point != null || comma != null) {
      return point == null || comma != null && comma[0] < point[0];
    }
    // Semicolons come from the very locales that group thousands with a point.
    boolean pointMayGroup =
        separator == Separator.SEMICOLON
            || first.containsKey(Cell.Kind.POINT_OR_GROUP)
                && blocks.stream().anyMatch(this::looksGrouped);
    Cell.Kind open =
        pointMayGroup && !first.containsKey(Cell.Kind.COMMA_OR_GROUP)
            ? Cell.Kind.POINT_OR_GROUP
            : Cell.Kind.COMMA_OR_GROUP;
    if (first.containsKey(open)) {
      throw fault(
          open,
          "can be a fraction or have its thousands grouped, and no other number tells. Give --decimal point or --decimal comma.");
    }
    return false;
  }

  /**
   * Whether a column has whole numbers such as 500 beside the likes of 1.000, and none above 999.
   */
  private boolean looksGrouped(Block block) {
    return block.numeric().stream()
        .anyMatch(
            column -> {
              double whole =
                  IntStream.of(block.rows())
                      .filter(row -> grid.kind(row, column) == Cell.Kind.PLAIN)
                      .mapToDouble(row -> Math.abs(grid.value(row, column)))
                      .max()
                      .orElse(0);
              return whole >= 10
                  && whole < 1000
                  && IntStream.of(block.rows())
                      .anyMatch(row -> grid.kind(row, column) == Cell.Kind.POINT_OR_GROUP);
            });
  }

  private InvalidInputException fault(Cell.Kind kind, String what) {
    int[] at = first.get(kind);
    return grid.fault(at[0], Spelling.quote(grid.text(at[0], at[1])) + " " + what);
  }
}

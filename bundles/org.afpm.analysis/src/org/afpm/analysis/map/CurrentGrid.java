package org.afpm.analysis.map;

import java.util.List;
import java.util.stream.IntStream;
import org.afpm.solver.machine.Current;

/**
 * The currents at which a machine is solved, from the d axis' negative limit to 0 and from the q
 * axis' 0 to its limit. A negative q current is the mirror image of a positive one.
 */
final class CurrentGrid {
  private final double peak;
  private final int columns;
  private final Nodes d;
  private final Nodes q;

  /** Takes the greatest peak current, and the number of q currents; there is one more of d. */
  CurrentGrid(double peak, int columns) {
    this.peak = peak;
    this.columns = columns;
    d = Nodes.closed(columns + 1);
    q = Nodes.closed(2 * columns - 1);
  }

  double peak() {
    return peak;
  }

  int rows() {
    return d.size();
  }

  int size() {
    return rows() * columns;
  }

  /** The currents with one d current, by rising q current. */
  List<Current> row(int row) {
    return IntStream.range(0, columns)
        .mapToObj(
            column ->
                new Current(
                    -peak * d.point(row),
                    column == 0 ? 0 : peak * (2 * q.point(columns - 1 + column) - 1)))
        .toList();
  }

  /** A current within the grid, ready to read tables that run row after row. */
  Place at(Current current) {
    return new Place(d.shares(-current.d() / peak), q.shares((current.q() / peak + 1) / 2));
  }

  /** The shares of the grid's currents in one between them. */
  final class Place {
    private final double[] alongD;
    private final double[] alongQ;

    private Place(double[] alongD, double[] alongQ) {
      this.alongD = alongD;
      this.alongQ = alongQ;
    }

    /** Reads a quantity that keeps its sign with that of the q current changed. */
    double even(double[] table) {
      return read(table, 1);
    }

    double odd(double[] table) {
      return read(table, -1);
    }

    private double read(double[] table, int mirror) {
      double sum = 0;
      for (int column = mirror > 0 ? 0 : 1; column < columns; column++) {
        double share =
            alongQ[columns - 1 + column]
                + (column == 0 ? 0 : mirror * alongQ[columns - 1 - column]);
        for (int row = 0; row < alongD.length; row++) {
          sum += share * alongD[row] * table[row * columns + column];
        }
      }
      return sum;
    }
  }
}

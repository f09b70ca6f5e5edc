package org.afpm.charts;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Samples;

/** One quantity of a map between its grid points: bilinear values and level lines. */
final class Grid {
  private final double[] x;
  private final double[] y;
  private final double[] values;

  Grid(FieldMap map, Samples values) {
    x = map.x().values().toArray();
    y = map.y().values().toArray();
    this.values = values.toArray();
  }

  /** The fractional column of a position, or NaN outside the grid. */
  double column(double position) {
    return index(x, position);
  }

  double row(double position) {
    return index(y, position);
  }

  double at(double atX, double atY) {
    return atIndex(column(atX), row(atY), 0.5);
  }

  /** Blank where the points that have a value weigh less than the least. */
  double atIndex(double column, double row, double least) {
    if (Double.isNaN(column + row)) {
      return Double.NaN;
    }
    int i = (int) column;
    int j = (int) row;
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int di = corner & 1;
      int dj = corner >> 1;
      double weight = (di == 0 ? i + 1 - column : column - i) * (dj == 0 ? j + 1 - row : row - j);
      double value = weight > 0 ? values[(j + dj) * x.length + i + di] : Double.NaN;
      if (Double.isFinite(value)) {
        sum += weight * value;
        weights += weight;
      }
    }
    return weights < least ? Double.NaN : sum / weights;
  }

  static double index(double[] positions, double position) {
    if (positions.length == 1) {
      return 0;
    }
    int found = Arrays.binarySearch(positions, position);
    int before = -found - 2;
    if (found >= 0) {
      return found;
    }
    return before < 0 || before >= positions.length - 1
        ? Double.NaN
        : before + (position - positions[before]) / (positions[before + 1] - positions[before]);
  }

  /** The lines along which the quantity has a value, by marching squares. */
  List<List<Point2D>> lines(double level) {
    // Edge 2n runs from grid point n to its right, and 2n + 1 upwards. Each link leaves the higher
    // values on the same hand, so an edge has one successor at most.
    Map<Integer, Integer> next = new LinkedHashMap<>();
    for (int j = 0; j + 1 < y.length; j++) {
      for (int i = 0; i + 1 < x.length; i++) {
        link(j * x.length + i, level, next);
      }
    }
    Set<Integer> entered = new HashSet<>(next.values());
    List<Integer> starts = new ArrayList<>(next.keySet());
    starts.sort(Comparator.comparing(entered::contains));
    List<List<Point2D>> lines = new ArrayList<>();
    for (Integer start : starts) {
      if (next.containsKey(start)) {
        List<Point2D> line = new ArrayList<>();
        for (Integer edge = start; edge != null; edge = next.remove(edge)) {
          line.add(crossing(edge, level));
        }
        lines.add(line);
      }
    }
    return lines;
  }

  private void link(int point, double level, Map<Integer, Integer> next) {
    int above = point + x.length;
    double sum = values[point] + values[point + 1] + values[above + 1] + values[above];
    int high =
        bit(point, level)
            | bit(point + 1, level) << 1
            | bit(above + 1, level) << 2
            | bit(above, level) << 3;
    if (high == 0 || high == 15 || !Double.isFinite(sum)) {
      return;
    }
    int[] edges = {2 * point, 2 * point + 3, 2 * above, 2 * point + 1};
    int ring = high | high << 4;
    int turn = sum / 4 >= level ? 1 : 3; // the middle decides a saddle
    for (int side = 0; side < 4; side++) {
      if ((ring >> side & 3) == 1) {
        int exit = (side + turn) % 4;
        while ((ring >> exit & 3) != 2) {
          exit = (exit + turn) % 4;
        }
        next.put(edges[side], edges[exit]);
      }
    }
  }

  private int bit(int point, double level) {
    return values[point] >= level ? 1 : 0;
  }

  private Point2D crossing(int edge, double level) {
    int from = edge / 2;
    int to = from + (edge % 2 == 0 ? 1 : x.length);
    double share = (level - values[from]) / (values[to] - values[from]);
    return new Point2D.Double(
        x[from % x.length] + share * (x[to % x.length] - x[from % x.length]),
        y[from / x.length] + share * (y[to / x.length] - y[from / x.length]));
  }
}

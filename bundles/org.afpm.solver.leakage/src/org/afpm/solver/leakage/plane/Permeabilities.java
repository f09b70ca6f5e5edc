package org.afpm.solver.leakage.plane;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The steel's permeability in a solved field, between its points. It is blended without a step,
 * since the nearest point's would jump as two grids move against each other.
 */
final class Permeabilities {
  private final Point[] points;
  private final int side;
  private final int rows;
  private final double[] radii;
  private final double[] heights;
  private final ToDoubleFunction<SteelLaw.Permeability> kind;

  /** Takes the points element by element, as {@link Waves} has them. */
  Permeabilities(Point[] points, Grid grid, ToDoubleFunction<SteelLaw.Permeability> kind) {
    this.points = points;
    this.kind = kind;
    side = grid.degree + 1;
    rows = grid.z.elements();
    radii =
        IntStream.range(0, side * grid.r.elements()).mapToDouble(i -> point(i, 0).radius).toArray();
    heights = IntStream.range(0, side * rows).mapToDouble(j -> point(0, j).z).toArray();
  }

  /**
   * The geometric mean over the four points around a place, as far as they are of the same part.
   */
  double at(Point place) {
    int left = below(radii, place.radius);
    int lower = below(heights, place.z);
    double logarithm = 0;
    double weights = 0;
    for (int i = left; i <= left + 1; i++) {
      for (int j = lower; j <= lower + 1; j++) {
        Point other = point(i, j);
        if (other.saturable()
            && other.medium.follows()[Medium.TANGENTIAL]
                == place.medium.follows()[Medium.TANGENTIAL]) {
          double weight = share(radii, left, i, place.radius) * share(heights, lower, j, place.z);
          logarithm += weight * Math.log(kind.applyAsDouble(other.permeability()));
          weights += weight;
        }
      }
    }
    return weights > 0 ? Math.exp(logarithm / weights) : kind.applyAsDouble(place.permeability());
  }

  private Point point(int radius, int height) {
    return points[
        (radius / side * rows + height / side) * side * side
            + radius % side * side
            + height % side];
  }

  private static int below(double[] places, double at) {
    int found = Arrays.binarySearch(places, at);
    return Math.max(0, Math.min(places.length - 2, found < 0 ? -found - 2 : found));
  }

  private static double share(double[] places, int first, int index, double at) {
    double along =
        Math.max(0, Math.min(1, (at - places[first]) / (places[first + 1] - places[first])));
    return index == first ? 1 - along : along;
  }
}

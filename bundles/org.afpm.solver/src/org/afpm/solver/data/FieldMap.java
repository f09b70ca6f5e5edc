package org.afpm.solver.data;

import java.util.Optional;

/**
 * One quantity over a grid.
 *
 * @param label the quantity's name
 * @param unit the quantity's unit
 * @param x the rising positions of the columns
 * @param y the rising positions of the rows
 * @param values row after row; NaN marks a point that has no value
 * @param contours a second quantity on the same grid, whose level lines are drawn on top
 */
public record FieldMap(
    String label, String unit, Axis x, Axis y, Samples values, Optional<Samples> contours) {
  /** Refuses values that do not fill the grid. */
  public FieldMap {
    int points = x.values().size() * y.values().size();
    if (values.size() != points || contours.map(Samples::size).orElse(points) != points) {
      throw new IllegalArgumentException(label + " does not have one value for each grid point");
    }
  }

  /** The value at a grid point. */
  public double at(int column, int row) {
    return values.get(row * x.values().size() + column);
  }
}

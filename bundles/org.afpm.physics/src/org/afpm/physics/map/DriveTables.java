package org.afpm.physics.map;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.afpm.numerics.Vectors;
import org.afpm.physics.rating.Loss;
import org.apache.commons.math3.complex.Complex;

/**
 * A machine at one speed, as tables over the currents of a grid.
 *
 * @param lossTorques each loss but the resistance's, over the speed
 */
record DriveTables(
    CurrentGrid grid, double[] linkageD, double[] linkageQ, Map<Loss, double[]> lossTorques) {
  Complex linkage(CurrentGrid.Place place) {
    return new Complex(place.even(linkageD), place.odd(linkageQ));
  }

  /** The same, read at the currents of another grid. */
  DriveTables on(CurrentGrid other) {
    List<CurrentGrid.Place> places = other.currents().stream().map(grid::at).toList();
    UnaryOperator<double[]> even =
        table -> places.stream().mapToDouble(place -> place.even(table)).toArray();
    Map<Loss, double[]> torques = new EnumMap<>(lossTorques);
    torques.replaceAll((kind, table) -> even.apply(table));
    return new DriveTables(
        other,
        even.apply(linkageD),
        places.stream().mapToDouble(place -> place.odd(linkageQ)).toArray(),
        torques);
  }

  /** Adds multiples of the flux linkages and of the losses of tables on the same grid. */
  DriveTables plus(DriveTables other, double ofLinkage, double ofLosses) {
    Map<Loss, double[]> torques = new EnumMap<>(lossTorques);
    torques.replaceAll((kind, table) -> sum(table, ofLosses, other.lossTorques.get(kind)));
    return new DriveTables(
        grid,
        sum(linkageD, ofLinkage, other.linkageD),
        sum(linkageQ, ofLinkage, other.linkageQ),
        torques);
  }

  private static double[] sum(double[] table, double factor, double[] other) {
    double[] sum = table.clone();
    Vectors.add(sum, factor, other);
    return sum;
  }
}

package org.afpm.field3d;

import java.util.List;
import java.util.function.IntFunction;
import org.afpm.numerics.Vectors;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The path of the flux density at one point over a closed cycle. */
record Locus(Samples radial, Samples tangential, Samples axial) {
  /** Without its radial part, which in a wound strip is not the sheet's to carry. */
  FluxHistory inSheet(FluxHistory.Part part, double volume, double periods) {
    return new FluxHistory(part, volume, periods, tangential, axial);
  }

  /**
   * For isotropic iron. A loss model takes two components, so it gets those along the two axes in
   * which the path is widest. That is exact for any path that lies in a plane.
   */
  FluxHistory inOwnPlane(FluxHistory.Part part, double volume, double periods) {
    List<Samples> all = List.of(radial, tangential, axial);
    List<double[]> swings =
        all.stream()
            .map(
                own -> {
                  double mean = own.mean();
                  return own.map(value -> value - mean).toArray();
                })
            .toList();
    double[][] spread =
        swings.stream()
            .map(
                first ->
                    swings.stream().mapToDouble(second -> Vectors.dot(first, second)).toArray())
            .toArray(double[][]::new);
    RealMatrix axes =
        new SingularValueDecomposition(new Array2DRowRealMatrix(spread, false)).getV();
    IntFunction<Samples> along =
        axis ->
            Samples.of(
                radial.size(),
                i ->
                    axes.getEntry(0, axis) * radial.get(i)
                        + axes.getEntry(1, axis) * tangential.get(i)
                        + axes.getEntry(2, axis) * axial.get(i));
    return new FluxHistory(part, volume, periods, along.apply(0), along.apply(1));
  }
}

package org.afpm.physics.rating;

import java.util.ArrayList;
import java.util.List;
import org.afpm.solver.machine.Current;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The current over the flux linkage, through solved points: a straight line, plus what kriging with
 * a linear and a Matérn kernel makes of the points' differences from it. Both are d + i·q.
 */
final class FluxSurface {
  /** The kernel's length, in units of the scale. */
  private static final double REACH = 2;

  /**
   * The points' noise as a share of the signal's variance. It lets two of them lie close together.
   */
  private static final double NOISE = 1e-7;

  private final double origin;
  private final double inductance;
  private final double scale;
  private final List<Complex> places = new ArrayList<>(List.of(Complex.ZERO));
  private final List<Complex> differences = new ArrayList<>(List.of(Complex.ZERO));
  private double[][] weights = {{0, 0}};

  /**
   * Starts as the straight line.
   *
   * @param origin the flux linkage without current
   * @param scale the distance from there over which the surface is wanted
   */
  FluxSurface(double origin, double inductance, double scale) {
    this.origin = origin;
    this.inductance = inductance;
    this.scale = scale;
  }

  void add(Complex linkage, Current current) {
    Complex change = linkage.subtract(origin);
    places.add(change.divide(scale));
    differences.add(new Complex(current.d(), current.q()).subtract(change.divide(inductance)));
    int count = places.size();
    RealMatrix covariance = new Array2DRowRealMatrix(count, count);
    RealMatrix values = new Array2DRowRealMatrix(count, 2);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        covariance.setEntry(
            i,
            j,
            kernel(places.get(i), places.get(j).getReal(), places.get(j).getImaginary())
                + (i == j ? NOISE : 0));
      }
      values.setRow(
          i, new double[] {differences.get(i).getReal(), differences.get(i).getImaginary()});
    }
    weights = new LUDecomposition(covariance, 0).getSolver().solve(values).getData();
  }

  Current current(double linkageD, double linkageQ) {
    double d = (linkageD - origin) / inductance;
    double q = linkageQ / inductance;
    for (int i = 0; i < weights.length; i++) {
      double share = kernel(places.get(i), (linkageD - origin) / scale, linkageQ / scale);
      d += share * weights[i][0];
      q += share * weights[i][1];
    }
    return new Current(d, q);
  }

  private static double kernel(Complex place, double d, double q) {
    double alongD = place.getReal() - d;
    double alongQ = place.getImaginary() - q;
    double r = Math.sqrt(5 * (alongD * alongD + alongQ * alongQ)) / REACH;
    return place.getReal() * d + place.getImaginary() * q + (1 + r + r * r / 3) * Math.exp(-r);
  }
}

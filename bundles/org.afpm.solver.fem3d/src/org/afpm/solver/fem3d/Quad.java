package org.afpm.solver.fem3d;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.afpm.field3d.Lagrange;
import org.afpm.numerics.GaussRule;
import org.apache.commons.math3.complex.Complex;

/**
 * The face that the elements of one ring and column share, with its biquadratic functions at nine
 * Gauss points. Its coordinate u runs outwards and v along the circle, and v changes fastest.
 */
final class Quad {
  static final int ORDER = 3;
  static final int SIZE = ORDER * ORDER;
  static final GaussRule RULE = GaussRule.of(ORDER);

  /** By point and function. */
  static final double[][] VALUES =
      table((u, v) -> product(Lagrange.EVEN.values(u), Lagrange.EVEN.values(v)));

  static final double[][] ALONG_U =
      table((u, v) -> product(Lagrange.EVEN.slopes(u), Lagrange.EVEN.values(v)));
  static final double[][] ALONG_V =
      table((u, v) -> product(Lagrange.EVEN.values(u), Lagrange.EVEN.slopes(v)));

  private static final int NEWTON_STEPS = 4;

  /** As x + i·y, anticlockwise from the inner one at the lower angle. */
  final List<Complex> corners;

  /** By point and function, the derivatives over x and y. */
  final double[][] alongX = new double[SIZE][SIZE];

  final double[][] alongY = new double[SIZE][SIZE];

  /** By point, the gradients of u and of v. */
  final Complex[] overU = new Complex[SIZE];

  final Complex[] overV = new Complex[SIZE];

  /** By point, the area that it stands for, its radius, and the unit vector away from the axis. */
  final double[] areas = new double[SIZE];

  final double[] radii = new double[SIZE];

  final Complex[] outwards = new Complex[SIZE];

  Quad(List<Complex> corners) {
    this.corners = corners;
    for (int p = 0; p < SIZE; p++) {
      double u = RULE.point(p / ORDER);
      double v = RULE.point(p % ORDER);
      Complex byU = at(1, v).subtract(at(0, v));
      Complex byV = at(u, 1).subtract(at(u, 0));
      double determinant = cross(byU, byV);
      areas[p] = RULE.weight(p / ORDER) * RULE.weight(p % ORDER) * determinant;
      outwards[p] = at(u, v).divide(at(u, v).abs());
      radii[p] = at(u, v).abs();
      overU[p] = byV.multiply(new Complex(0, -1 / determinant));
      overV[p] = byU.multiply(new Complex(0, 1 / determinant));
      for (int a = 0; a < SIZE; a++) {
        alongX[p][a] = overU[p].getReal() * ALONG_U[p][a] + overV[p].getReal() * ALONG_V[p][a];
        alongY[p][a] =
            overU[p].getImaginary() * ALONG_U[p][a] + overV[p].getImaginary() * ALONG_V[p][a];
      }
    }
  }

  private static double[][] table(BiFunction<Double, Double, double[]> functions) {
    return IntStream.range(0, SIZE)
        .mapToObj(p -> functions.apply(RULE.point(p / ORDER), RULE.point(p % ORDER)))
        .toArray(double[][]::new);
  }

  /** All products of two lists, with the second changing fastest. */
  static double[] product(double[] first, double[] second) {
    double[] all = new double[first.length * second.length];
    Arrays.setAll(all, i -> first[i / second.length] * second[i % second.length]);
    return all;
  }

  /** The nine nodal values of the bilinear function with values at the corners. */
  static double[] bilinear(double[] corners) {
    double[] values = new double[SIZE];
    Arrays.setAll(
        values,
        a -> {
          double u = (double) (a / ORDER) / (ORDER - 1);
          double v = (double) (a % ORDER) / (ORDER - 1);
          return (1 - v) * ((1 - u) * corners[0] + u * corners[1])
              + v * ((1 - u) * corners[3] + u * corners[2]);
        });
    return values;
  }

  private Complex at(double u, double v) {
    return corners
        .get(0)
        .multiply((1 - u) * (1 - v))
        .add(corners.get(1).multiply(u * (1 - v)))
        .add(corners.get(2).multiply(u * v))
        .add(corners.get(3).multiply((1 - u) * v));
  }

  /** The coordinates of a place as u + i·v. They lie outside 0 to 1 if the place does. */
  Complex coordinates(Complex place) {
    double u = 0.5;
    double v = 0.5;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Complex miss = place.subtract(at(u, v));
      Complex byU = at(1, v).subtract(at(0, v));
      Complex byV = at(u, 1).subtract(at(u, 0));
      u += cross(miss, byV) / cross(byU, byV);
      v += cross(byU, miss) / cross(byU, byV);
    }
    return new Complex(u, v);
  }

  private static double cross(Complex first, Complex second) {
    return first.getReal() * second.getImaginary() - first.getImaginary() * second.getReal();
  }
}

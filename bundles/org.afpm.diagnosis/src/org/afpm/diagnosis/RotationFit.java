package org.afpm.diagnosis;

import java.util.Arrays;
import java.util.List;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Vectors;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A least-squares fit of traces by the harmonics of the rotor's angle ω·t + α·t², with t in
 * samples. The EMF's size follows the speed, so a rotor that coasts is fitted as well as one that
 * is driven.
 */
final class RotationFit {
  private final int[] orders;
  private final double speed;
  private final double acceleration;
  private final int count;

  /** The mean, then each order's cosine and sine, at each sample. */
  private final double[][] basis;

  private final DecompositionSolver normal;

  RotationFit(int[] orders, double speed, double acceleration, int count) {
    this.orders = orders;
    this.speed = speed;
    this.acceleration = acceleration;
    this.count = count;
    basis = new double[1 + 2 * orders.length][count];
    Arrays.fill(basis[0], 1);
    for (int t = 0; t < count; t++) {
      double size = 1 + 2 * acceleration * t / speed;
      for (int k = 0; k < orders.length; k++) {
        basis[1 + 2 * k][t] = size * Math.cos(orders[k] * angle(t));
        basis[2 + 2 * k][t] = -size * Math.sin(orders[k] * angle(t));
      }
    }
    RealMatrix products = new Array2DRowRealMatrix(basis.length, basis.length);
    for (int i = 0; i < basis.length; i++) {
      for (int j = 0; j <= i; j++) {
        double product = Vectors.dot(basis[i], basis[j]) + (i == j ? 1e-9 * count : 0);
        products.setEntry(i, j, product);
        products.setEntry(j, i, product);
      }
    }
    normal = new LUDecomposition(products).getSolver();
  }

  /** The angle that the rotor has turned through at a sample. */
  double angle(double sample) {
    return (speed + acceleration * sample) * sample;
  }

  /** The speed at the first sample, in rad a sample. */
  double speed() {
    return speed;
  }

  int count() {
    return count;
  }

  /** The same motion over another number of samples. */
  RotationFit over(int samples) {
    return new RotationFit(orders, speed, acceleration, samples);
  }

  /**
   * One step of Gauss and Newton on the motion, with the traces' own coefficients projected out.
   */
  RotationFit improved(List<double[]> traces, boolean accelerating) {
    double[][] products = new double[2][2];
    double[] gradient = new double[2];
    for (double[] trace : traces) {
      double[] fitted = coefficients(trace);
      double[] slope = new double[count];
      for (int k = 0; k < orders.length; k++) {
        Vectors.add(slope, orders[k] * fitted[1 + 2 * k], basis[2 + 2 * k]);
        Vectors.add(slope, -orders[k] * fitted[2 + 2 * k], basis[1 + 2 * k]);
      }
      double[] first = residual(Samples.of(count, t -> slope[t] * t / count).toArray());
      double[] second =
          residual(Samples.of(count, t -> slope[t] * t / count * t / count).toArray());
      double[] rest = residual(trace);
      products[0][0] += Vectors.dot(first, first);
      products[0][1] += Vectors.dot(first, second);
      products[1][1] += Vectors.dot(second, second);
      gradient[0] += Vectors.dot(first, rest);
      gradient[1] += Vectors.dot(second, rest);
    }
    double bend =
        accelerating
            ? (products[0][0] * gradient[1] - products[0][1] * gradient[0])
                / (products[0][0] * products[1][1] - products[0][1] * products[0][1])
            : 0;
    double turn = (gradient[0] - products[0][1] * bend) / products[0][0];
    return new RotationFit(
        orders, speed + turn / count, acceleration + bend / count / count, count);
  }

  /** The trace as harmonics of the angle from the first sample, at that sample's speed. */
  Harmonics harmonics(double[] trace) {
    double[] fitted = coefficients(trace);
    return Harmonics.of(
        orders[orders.length - 1],
        order -> {
          int k = Arrays.binarySearch(orders, order);
          return order == 0
              ? new Complex(fitted[0])
              : k < 0 ? Complex.ZERO : new Complex(fitted[1 + 2 * k], fitted[2 + 2 * k]);
        });
  }

  /** The rms value of what the fit leaves. */
  double noise(double[] trace) {
    double[] rest = residual(trace);
    return Math.sqrt(Vectors.dot(rest, rest) / Math.max(1, count - basis.length));
  }

  private double[] coefficients(double[] trace) {
    return normal
        .solve(
            new ArrayRealVector(
                Arrays.stream(basis).mapToDouble(row -> Vectors.dot(row, trace)).toArray(), false))
        .toArray();
  }

  private double[] residual(double[] trace) {
    double[] fitted = coefficients(trace);
    double[] rest = Arrays.copyOf(trace, count);
    for (int i = 0; i < basis.length; i++) {
      Vectors.add(rest, -fitted[i], basis[i]);
    }
    return rest;
  }
}

package org.afpm.physics.map;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.afpm.solver.data.Samples;

/** Polynomial interpolation on Chebyshev's points, which keep it from swinging between them. */
final class Nodes {
  private final double[] points;
  private final double[] weights;

  private Nodes(int count, IntToDoubleFunction point) {
    points = Samples.of(count, point).toArray();
    weights = new double[count];
    for (int i = 0; i < count; i++) {
      weights[i] = 1;
      for (int j = 0; j < count; j++) {
        weights[i] /= i == j ? 1 : points[i] - points[j];
      }
    }
  }

  /** From 0 to 1, with both ends. */
  static Nodes closed(int count) {
    return new Nodes(count, i -> (1 - Math.cos(Math.PI * i / (count - 1))) / 2);
  }

  /** Between 0 and 1, without the ends. */
  static Nodes open(int count) {
    return new Nodes(count, i -> (1 - Math.cos(Math.PI * (i + 0.5) / count)) / 2);
  }

  int size() {
    return points.length;
  }

  double point(int index) {
    return points[index];
  }

  /** Each point's share of the value at a place, by the barycentric formula. */
  double[] shares(double at) {
    double[] shares = new double[points.length];
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      if (Math.abs(at - points[i]) < 1e-14) {
        Arrays.fill(shares, 0);
        shares[i] = 1;
        return shares;
      }
      shares[i] = weights[i] / (at - points[i]);
      sum += shares[i];
    }
    for (int i = 0; i < points.length; i++) {
      shares[i] /= sum;
    }
    return shares;
  }
}

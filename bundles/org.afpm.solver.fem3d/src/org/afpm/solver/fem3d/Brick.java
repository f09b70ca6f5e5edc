package org.afpm.solver.fem3d;

import java.util.stream.IntStream;
import org.afpm.field3d.Lagrange;
import org.afpm.geometry.Interval;
import org.apache.commons.math3.complex.Complex;

/**
 * A triquadratic element: a {@link Quad} between two heights. Its 27 nodes and 27 Gauss points
 * count layer after layer. A vector at the points is x, y and z of each in turn.
 *
 * @param side 1 in a mirror image, which keeps the coordinates of the original, and else 0
 * @param nodes in its lattice; a negative one is fixed at 0
 * @param signs by which a node at the sector's end follows that at its start, and an image its
 *     original
 */
record Brick(int ring, int column, int side, Quad quad, Interval z, int[] nodes, double[] signs) {
  static final int SIZE = Quad.SIZE * Quad.ORDER;
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;
  static final int AXES = 3;

  /** By layer of points and layer of nodes. */
  private static final double[][] VALUES =
      IntStream.range(0, Quad.ORDER)
          .mapToObj(g -> Lagrange.EVEN.values(Quad.RULE.point(g)))
          .toArray(double[][]::new);

  private static final double[][] SLOPES =
      IntStream.range(0, Quad.ORDER)
          .mapToObj(g -> Lagrange.EVEN.slopes(Quad.RULE.point(g)))
          .toArray(double[][]::new);

  /** Of a lower triangle. */
  private static final int ENTRIES = SIZE * (SIZE + 1) / 2;

  /**
   * The pairs of u, v and the height's share w, and with them the entries of a symmetric tensor.
   */
  private static final int[][] PAIRS = {{X, X}, {Y, Y}, {Z, Z}, {X, Y}, {X, Z}, {Y, Z}};

  /** By pair and point, the matrix of a tensor that has only that entry, and only there. */
  private static final float[][] PRODUCTS =
      IntStream.range(0, PAIRS.length * SIZE)
          .mapToObj(i -> products(PAIRS[i / SIZE], i % SIZE))
          .toArray(float[][]::new);

  private static float[] products(int[] pair, int point) {
    int layer = point / Quad.SIZE;
    double[][] slopes = {
      Quad.product(VALUES[layer], Quad.ALONG_U[point % Quad.SIZE]),
      Quad.product(VALUES[layer], Quad.ALONG_V[point % Quad.SIZE]),
      Quad.product(SLOPES[layer], Quad.VALUES[point % Quad.SIZE])
    };
    double[] first = slopes[pair[0]];
    double[] second = slopes[pair[1]];
    float[] matrix = new float[ENTRIES];
    for (int n = 0; n < SIZE; n++) {
      for (int m = 0; m <= n; m++) {
        matrix[n * (n + 1) / 2 + m] =
            (float) (first[n] * second[m] + (pair[0] == pair[1] ? 0 : second[n] * first[m]));
      }
    }
    return matrix;
  }

  static double[] vector() {
    return new double[AXES * SIZE];
  }

  /** That a point stands for. */
  double volume(int point) {
    return quad.areas[point % Quad.SIZE] * Quad.RULE.weight(point / Quad.SIZE) * z.length();
  }

  /** Subtracts the potential's gradient from a field at the points. */
  void subtractGradient(double[] potential, int offset, double[] field) {
    double[] own = new double[SIZE];
    for (int n = 0; n < SIZE; n++) {
      own[n] = nodes[n] < 0 ? 0 : signs[n] * potential[offset + nodes[n]];
    }
    for (int p = 0; p < Quad.SIZE; p++) {
      double[] alongX = quad.alongX[p];
      double[] alongY = quad.alongY[p];
      double[] values = Quad.VALUES[p];
      for (int plane = 0; plane < Quad.ORDER; plane++) {
        double x = 0;
        double y = 0;
        double level = 0;
        for (int a = 0; a < Quad.SIZE; a++) {
          double value = own[plane * Quad.SIZE + a];
          x += alongX[a] * value;
          y += alongY[a] * value;
          level += values[a] * value;
        }
        level /= z.length();
        for (int layer = 0; layer < Quad.ORDER; layer++) {
          int at = AXES * (layer * Quad.SIZE + p);
          field[at + X] -= VALUES[layer][plane] * x;
          field[at + Y] -= VALUES[layer][plane] * y;
          field[at + Z] -= SLOPES[layer][plane] * level;
        }
      }
    }
  }

  /** Adds the integral of a flux density times each function's gradient. */
  void addLoad(double[] flux, double[] load, int offset) {
    double[] own = new double[SIZE];
    for (int p = 0; p < Quad.SIZE; p++) {
      double[] alongX = quad.alongX[p];
      double[] alongY = quad.alongY[p];
      double[] values = Quad.VALUES[p];
      for (int plane = 0; plane < Quad.ORDER; plane++) {
        double x = 0;
        double y = 0;
        double up = 0;
        for (int layer = 0; layer < Quad.ORDER; layer++) {
          int at = AXES * (layer * Quad.SIZE + p);
          double area = quad.areas[p] * Quad.RULE.weight(layer);
          x += area * VALUES[layer][plane] * flux[at + X];
          y += area * VALUES[layer][plane] * flux[at + Y];
          up += area * SLOPES[layer][plane] * flux[at + Z];
        }
        x *= z.length();
        y *= z.length();
        for (int a = 0; a < Quad.SIZE; a++) {
          own[plane * Quad.SIZE + a] += x * alongX[a] + y * alongY[a] + up * values[a];
        }
      }
    }
    for (int n = 0; n < SIZE; n++) {
      if (nodes[n] >= 0) {
        load[offset + nodes[n]] += signs[n] * own[n];
      }
    }
  }

  /** The lower triangle of its matrix, row after row. */
  float[] stiffness(Medium medium) {
    float[] tensors = new float[PRODUCTS.length];
    double[] fluxes = new double[AXES * AXES];
    for (int point = 0; point < SIZE; point++) {
      Complex overU = quad.overU[point % Quad.SIZE];
      Complex overV = quad.overV[point % Quad.SIZE];
      medium.answer(point, overU.getReal(), overU.getImaginary(), 0, fluxes, AXES * X);
      medium.answer(point, overV.getReal(), overV.getImaginary(), 0, fluxes, AXES * Y);
      medium.answer(point, 0, 0, 1 / z.length(), fluxes, AXES * Z);
      for (int pair = 0; pair < PAIRS.length; pair++) {
        int at = AXES * PAIRS[pair][0];
        Complex over = PAIRS[pair][1] == X ? overU : overV;
        double entry =
            PAIRS[pair][1] == Z
                ? fluxes[at + Z] / z.length()
                : fluxes[at + X] * over.getReal() + fluxes[at + Y] * over.getImaginary();
        tensors[pair * SIZE + point] = (float) (volume(point) * entry);
      }
    }
    float[] matrix = new float[ENTRIES];
    int k = 0;
    for (; k + 4 <= tensors.length; k += 4) {
      Triangle.add(
          matrix,
          tensors[k],
          PRODUCTS[k],
          tensors[k + 1],
          PRODUCTS[k + 1],
          tensors[k + 2],
          PRODUCTS[k + 2],
          tensors[k + 3],
          PRODUCTS[k + 3]);
    }
    for (; k < tensors.length; k++) {
      Triangle.add(matrix, tensors[k], PRODUCTS[k]);
    }
    // A level potential drives no flux. The diagonal is made to agree, as rounding there is a leak.
    double[] sums = new double[SIZE];
    for (int n = 0; n < SIZE; n++) {
      for (int m = 0; m < n; m++) {
        sums[n] += matrix[n * (n + 1) / 2 + m];
        sums[m] += matrix[n * (n + 1) / 2 + m];
        matrix[n * (n + 1) / 2 + m] *= (float) (signs[n] * signs[m]);
      }
    }
    for (int n = 0; n < SIZE; n++) {
      matrix[n * (n + 1) / 2 + n] = (float) -sums[n];
    }
    return matrix;
  }
}

package org.afpm.solver.fem3d;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.afpm.field3d.Lagrange;
import org.afpm.geometry.Interval;
import org.afpm.numerics.Vectors;

/**
 * A triquadratic element: a {@link Quad} between two heights. Its 27 nodes and 27 Gauss points
 * count layer after layer. A vector at the points is x, y and z of each in turn.
 *
 * @param nodes in its lattice; a negative one is fixed at 0
 * @param signs by which a node at the sector's end follows that at its start
 */
record Brick(int ring, int column, int row, Quad quad, Interval z, int[] nodes, double[] signs) {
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

  static double[] vector() {
    return new double[AXES * SIZE];
  }

  /** That a point stands for. */
  double volume(int point) {
    return quad.areas[point % Quad.SIZE] * Quad.RULE.weight(point / Quad.SIZE) * z.length();
  }

  /** Subtracts the potential's gradient from a field at the points. */
  void subtractGradient(double[] potential, int offset, double[] field) {
    double[] values = new double[Quad.SIZE];
    double[] slopes = new double[Quad.SIZE];
    for (int layer = 0; layer < Quad.ORDER; layer++) {
      Arrays.fill(values, 0);
      Arrays.fill(slopes, 0);
      for (int n = 0; n < SIZE; n++) {
        double value = nodes[n] < 0 ? 0 : signs[n] * potential[offset + nodes[n]];
        values[n % Quad.SIZE] += VALUES[layer][n / Quad.SIZE] * value;
        slopes[n % Quad.SIZE] += SLOPES[layer][n / Quad.SIZE] * value / z.length();
      }
      for (int p = 0; p < Quad.SIZE; p++) {
        int at = AXES * (layer * Quad.SIZE + p);
        field[at + X] -= Vectors.dot(quad.alongX[p], values);
        field[at + Y] -= Vectors.dot(quad.alongY[p], values);
        field[at + Z] -= Vectors.dot(Quad.VALUES[p], slopes);
      }
    }
  }

  /** Adds the integral of a flux density times each function's gradient. */
  void addLoad(double[] flux, double[] load, int offset) {
    double[] inPlane = new double[Quad.SIZE];
    double[] axial = new double[Quad.SIZE];
    for (int layer = 0; layer < Quad.ORDER; layer++) {
      Arrays.fill(inPlane, 0);
      Arrays.fill(axial, 0);
      for (int p = 0; p < Quad.SIZE; p++) {
        int point = layer * Quad.SIZE + p;
        double volume = volume(point);
        Vectors.add(inPlane, volume * flux[AXES * point + X], quad.alongX[p]);
        Vectors.add(inPlane, volume * flux[AXES * point + Y], quad.alongY[p]);
        Vectors.add(axial, volume * flux[AXES * point + Z] / z.length(), Quad.VALUES[p]);
      }
      for (int n = 0; n < SIZE; n++) {
        if (nodes[n] >= 0) {
          load[offset + nodes[n]] +=
              signs[n]
                  * (VALUES[layer][n / Quad.SIZE] * inPlane[n % Quad.SIZE]
                      + SLOPES[layer][n / Quad.SIZE] * axial[n % Quad.SIZE]);
        }
      }
    }
  }

  /** The lower triangle of its matrix. */
  double[][] stiffness(Medium medium) {
    double[][] matrix = Triangle.zero(SIZE);
    double[] x = new double[SIZE];
    double[] y = new double[SIZE];
    double[] up = new double[SIZE];
    double[] flux = new double[AXES];
    for (int point = 0; point < SIZE; point++) {
      int layer = point / Quad.SIZE;
      int p = point % Quad.SIZE;
      for (int n = 0; n < SIZE; n++) {
        double value = signs[n] * VALUES[layer][n / Quad.SIZE];
        x[n] = value * quad.alongX[p][n % Quad.SIZE];
        y[n] = value * quad.alongY[p][n % Quad.SIZE];
        up[n] =
            signs[n] * SLOPES[layer][n / Quad.SIZE] * Quad.VALUES[p][n % Quad.SIZE] / z.length();
      }
      double volume = volume(point);
      for (int n = 0; n < SIZE; n++) {
        medium.answer(point, volume * x[n], volume * y[n], volume * up[n], flux, 0);
        addRow(matrix[n], flux, x, y, up);
      }
    }
    return matrix;
  }

  private static void addRow(double[] row, double[] flux, double[] x, double[] y, double[] up) {
    double fx = flux[X];
    double fy = flux[Y];
    double fz = flux[Z];
    for (int m = 0; m < row.length; m++) {
      row[m] += fx * x[m] + fy * y[m] + fz * up[m];
    }
  }
}

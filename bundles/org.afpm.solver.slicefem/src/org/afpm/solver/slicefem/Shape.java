package org.afpm.solver.slicefem;

import java.util.Arrays;
import java.util.List;
import org.afpm.geometry.Interval;
import org.afpm.numerics.GaussRule;
import org.afpm.numerics.Lobatto;

/**
 * One rectangle of a cell with its shape functions, shared by all cells. With the radial vector
 * potential A, the flux density is (∂A/∂z, -∂A/∂x).
 */
final class Shape {
  /** The product of two {@link Lobatto} functions. */
  record Mode(int x, int z) {}

  final Interval x;
  final Interval z;
  final Medium medium;
  final int size;
  final int xDegree;

  /** Each function's flux density at each quadrature point. */
  final double[][] tangential;

  final double[][] axial;

  /** The area that each quadrature point stands for. */
  final double[] areas;

  Shape(Interval x, Interval z, Medium medium, List<Mode> modes) {
    this.x = x;
    this.z = z;
    this.medium = medium;
    size = modes.size();
    xDegree = Math.max(1, modes.stream().mapToInt(Mode::x).max().orElseThrow());
    GaussRule along = GaussRule.of(xDegree + 1);
    GaussRule across = GaussRule.of(modes.stream().mapToInt(Mode::z).max().orElseThrow() + 1);
    areas = new double[along.size() * across.size()];
    tangential = new double[areas.length][size];
    axial = new double[areas.length][size];
    for (int point = 0; point < areas.length; point++) {
      int i = point / across.size();
      int j = point % across.size();
      areas[point] = along.weight(i) * across.weight(j) * x.length() * z.length();
      for (int f = 0; f < size; f++) {
        Mode mode = modes.get(f);
        tangential[point][f] =
            Lobatto.value(mode.x, along.point(i))
                * Lobatto.slope(mode.z, across.point(j))
                / z.length();
        axial[point][f] =
            -Lobatto.slope(mode.x, along.point(i))
                * Lobatto.value(mode.z, across.point(j))
                / x.length();
      }
    }
  }

  /** The stiffness matrix without saturation. */
  double[][] linearMatrix() {
    double reluctivity = medium.curve().reluctivity(0);
    double[] tensors = new double[3 * areas.length];
    for (int point = 0; point < areas.length; point++) {
      tensors[3 * point] = reluctivity;
      tensors[3 * point + 2] = reluctivity;
    }
    double[][] matrix = new double[size][size];
    integrate(tensors, matrix);
    return matrix;
  }

  /** Fills in the stiffness matrix for each point's reluctivity tensor, given as xx, xz, zz. */
  void integrate(double[] tensors, double[][] matrix) {
    for (double[] row : matrix) {
      Arrays.fill(row, 0);
    }
    for (int point = 0; point < areas.length; point++) {
      double[] bx = tangential[point];
      double[] bz = axial[point];
      double xx = areas[point] * tensors[3 * point];
      double xz = areas[point] * tensors[3 * point + 1];
      double zz = areas[point] * tensors[3 * point + 2];
      for (int i = 0; i < size; i++) {
        double hx = xx * bx[i] + xz * bz[i];
        double hz = xz * bx[i] + zz * bz[i];
        double[] row = matrix[i];
        for (int j = i; j < size; j++) {
          row[j] += hx * bx[j] + hz * bz[j];
        }
      }
    }
    for (int i = 1; i < size; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = matrix[j][i];
      }
    }
  }
}

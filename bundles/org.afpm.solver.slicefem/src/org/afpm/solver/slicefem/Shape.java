package org.afpm.solver.slicefem;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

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
  /** The product of two {@link Lobatto} functions, and the share with which it takes part. */
  record Mode(int x, int z, double share) {}

  final Interval x;
  final Interval z;
  final Medium medium;
  final int size;
  final int xDegree;

  /** The share with which the mode of that degree takes part. */
  private final double topShare;

  /** Each function's flux density at each quadrature point. */
  final double[][] tangential;

  final double[][] axial;

  /** The area that each quadrature point stands for. */
  final double[] areas;

  /** The spring that holds back each function which takes part only in part. */
  final double[] springs;

  Shape(Interval x, Interval z, Medium medium, List<Mode> modes) {
    this.x = x;
    this.z = z;
    this.medium = medium;
    size = modes.size();
    xDegree = Math.max(1, modes.stream().mapToInt(Mode::x).max().orElseThrow());
    topShare =
        modes.stream()
            .filter(mode -> mode.x == xDegree)
            .mapToDouble(Mode::share)
            .max()
            .orElseThrow();
    GaussRule along = medium.curve().isLinear() ? GaussRule.of(xDegree + 1) : along(1);
    GaussRule across = GaussRule.of(modes.stream().mapToInt(Mode::z).max().orElseThrow() + 1);
    areas = new double[along.size() * across.size()];
    tangential = new double[areas.length][size];
    axial = new double[areas.length][size];
    double[][] xValues = table(along, Lobatto::value);
    double[][] xSlopes = table(along, Lobatto::slope);
    double[][] zValues = table(across, Lobatto::value);
    double[][] zSlopes = table(across, Lobatto::slope);
    for (int point = 0; point < areas.length; point++) {
      int i = point / across.size();
      int j = point % across.size();
      areas[point] = along.weight(i) * across.weight(j) * x.length() * z.length();
      for (int f = 0; f < size; f++) {
        Mode mode = modes.get(f);
        tangential[point][f] = xValues[mode.x][i] * zSlopes[mode.z][j] / z.length();
        axial[point][f] = -xSlopes[mode.x][i] * zValues[mode.z][j] / x.length();
      }
    }
    springs = new double[size];
    Arrays.setAll(springs, f -> spring(f, modes.get(f)));
  }

  private interface ShapeFunction {
    double of(int mode, double at);
  }

  /** By mode and point. A rule has as many points as the element has modes along it. */
  private static double[][] table(GaussRule rule, ShapeFunction function) {
    double[][] table = new double[rule.size()][rule.size()];
    for (int mode = 0; mode < table.length; mode++) {
      for (int point = 0; point < table.length; point++) {
        table[mode][point] = function.of(mode, rule.point(point));
      }
    }
    return table;
  }

  /**
   * In air, a spring of (1/share − 1) times a function's own stiffness leaves it that share of its
   * amplitude. Iron may be as stiff as air or far softer, so there the spring spans both.
   */
  private double spring(int function, Mode mode) {
    // A thin row would be stiff across itself, and hold back the functions that it shares with the
    // next.
    double across = mode.z < 2 ? 0 : 1;
    double stiffness = 0;
    for (int point = 0; point < areas.length; point++) {
      stiffness +=
          areas[point]
              * (across * Math.pow(tangential[point][function], 2)
                  + Math.pow(axial[point][function], 2));
    }
    double softness = MU_0 * medium.curve().unsaturated().reluctivity(0);
    return stiffness / MU_0 * Math.pow(softness, mode.share) * (1 / mode.share - 1);
  }

  /**
   * A rule along the gap with so many more points than the degree. It gains a point as the degree
   * does.
   */
  GaussRule along(int spare) {
    return GaussRule.growing(xDegree + spare, topShare);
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
    for (int i = 0; i < size; i++) {
      matrix[i][i] += springs[i];
      for (int j = 0; j < i; j++) {
        matrix[i][j] = matrix[j][i];
      }
    }
  }
}

package org.afpm.solver.leakage.plane;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.afpm.geometry.Interval;
import org.afpm.io.Decimals;
import org.afpm.numerics.FrontalCholesky;
import org.afpm.numerics.GaussRule;
import org.afpm.numerics.Line;
import org.afpm.numerics.Lobatto;
import org.afpm.numerics.Vectors;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;

/**
 * The field of one circumferential wave: finite elements for the scalar potential φ(r, z)·cos(m·θ),
 * scaled so that its gradient is in tesla. Radial and axial components vary like cos(m·θ), and the
 * tangential one like sin(m·θ).
 */
final class Wave {
  private static final double TOLERANCE = 1e-3;
  private static final int UNDAMPED_STEPS = 15;
  private static final int MOST_STEPS = 120;

  final Grid grid;
  final int order;

  /** Element by element. */
  final Point[] points;

  private final int perElement;
  private final int functions;

  /** On the unit square: by point and function, the value and the two slopes. */
  private final double[][] value;

  private final double[][] alongR;
  private final double[][] alongZ;
  private final double[][] field;
  private final FrontalCholesky factor;
  private final double[][][] matrices;
  private double[] potential;

  /** Takes the number of periods round the machine. */
  Wave(CrossSection section, Grid grid, int order) {
    this.grid = grid;
    this.order = order;
    int side = grid.degree + 1;
    perElement = side * side;
    functions = side * side;
    GaussRule rule = GaussRule.of(side);
    value = new double[perElement][functions];
    alongR = new double[perElement][functions];
    alongZ = new double[perElement][functions];
    for (int q = 0; q < perElement; q++) {
      double u = rule.point(q / side);
      double v = rule.point(q % side);
      for (int f = 0; f < functions; f++) {
        value[q][f] = Lobatto.value(f / side, u) * Lobatto.value(f % side, v);
        alongR[q][f] = Lobatto.slope(f / side, u) * Lobatto.value(f % side, v);
        alongZ[q][f] = Lobatto.value(f / side, u) * Lobatto.slope(f % side, v);
      }
    }
    points = new Point[grid.unknowns.length * perElement];
    for (int e = 0; e < grid.unknowns.length; e++) {
      int column = e / grid.z.elements();
      int row = e % grid.z.elements();
      for (int i = 0; i < side; i++) {
        double radius = grid.r.node(column) + rule.point(i) * grid.r.width(column);
        Medium medium = section.at(radius, grid.z.middle(row), order);
        for (int j = 0; j < side; j++) {
          double weight =
              rule.weight(i) * rule.weight(j) * grid.r.width(column) * grid.z.width(row) * radius;
          points[e * perElement + i * side + j] =
              new Point(
                  radius,
                  grid.z.node(row) + rule.point(j) * grid.z.width(row),
                  weight,
                  grid.sliced ? medium.sliced() : medium);
        }
      }
    }
    field = new double[3][functions];
    factor = new FrontalCholesky(grid.dissection);
    matrices = new double[grid.unknowns.length][][];
  }

  /** Solves with the steel's permeabilities as another wave on the same grid left them. */
  void solveFrozen(Wave saturated) {
    for (int i = 0; i < points.length; i++) {
      points[i].freeze(saturated.points[i].permeability());
    }
    step();
  }

  /** Solves, and lets the steel saturate under this wave. */
  void solveSaturating(Progress progress) {
    int[] saturable =
        IntStream.range(0, points.length).filter(i -> points[i].saturable()).toArray();
    double[][] linearisedAt = new double[saturable.length][3];
    step();
    double change = saturable.length == 0 ? 0 : 1;
    for (int step = 0; change > TOLERANCE; step++) {
      progress.checkCancelled();
      if (step == MOST_STEPS) {
        throw new SolverException(
            "radial-plane did not converge in %s steps; its field still changes by %s %%. Check the steels' B-H curves, or set solver.leakage to he."
                .formatted(MOST_STEPS, Decimals.format(100 * change, 2)));
      }
      for (int i = 0; i < saturable.length; i++) {
        points[saturable[i]].linearise(linearisedAt[i], step < UNDAMPED_STEPS ? 1 : 0.5);
      }
      step();
      // The energy of the mismatch between the linearised law and the curve, over the field's.
      double mismatch = 0;
      for (int index : saturable) {
        mismatch += points[index].weight * points[index].mismatch();
      }
      change =
          Math.sqrt(mismatch / integrate(point -> Math.abs(Vectors.dot(point.field, point.flux))));
    }
  }

  /** The sum of a density over all points, which stands for ∫ density·r dr dz. */
  double integrate(ToDoubleFunction<Point> density) {
    double sum = 0;
    for (Point point : points) {
      sum += point.weight * density.applyAsDouble(point);
    }
    return sum;
  }

  /** The axial field μ0·H at a place; on a row's border, that of the row below. */
  double axialField(double radius, double z) {
    return meanAxialField(radius, Interval.point(z - 1e-9 * grid.z.width(grid.z.elementAt(z))));
  }

  /** The mean of the axial field μ0·H over an axial stretch. */
  double meanAxialField(double radius, Interval z) {
    Line.Weights across = grid.z.meanSlope(z.from(), z.to());
    return -grid.r
        .value(radius)
        .apply(i -> across.apply(j -> grid.unknown(i, j) < 0 ? 0 : potential[grid.unknown(i, j)]));
  }

  /**
   * ∫ B_z·r dr into a plane between two radii, from the balance of the air in front of it. The
   * field is singular at an iron corner, but splits evenly between the corner's two faces.
   */
  double fluxInto(double plane, Interval radii) {
    double sum = 0;
    int side = grid.degree + 1;
    for (int e = 0; e < grid.unknowns.length; e++) {
      int column = e / grid.z.elements();
      int row = e % grid.z.elements();
      boolean below = near(grid.z.node(row + 1), plane);
      if (below || near(grid.z.node(row), plane) && !radii.contains(grid.r.middle(column))) {
        for (int end = 0; end < 2; end++) {
          double radius = grid.r.node(column + end);
          boolean rim = near(radius, radii.from()) || near(radius, radii.to());
          double share = rim && !grid.sliced ? 0.5 : rim || radii.contains(radius) ? 1 : 0;
          sum -= share == 0 ? 0 : share * force(e, end * side + (below ? 1 : 0));
        }
      }
    }
    return sum;
  }

  private boolean near(double a, double b) {
    return Math.abs(a - b) < 1e-9 * grid.r.node(0);
  }

  private double force(int element, int function) {
    double sum = 0;
    for (int q = 0; q < perElement; q++) {
      Point point = setFields(element, q);
      for (int i = 0; i < 3; i++) {
        sum += point.weight * point.flux[i] * field[i][function];
      }
    }
    return sum;
  }

  /** One linear solve of div B = 0. */
  private void step() {
    double[] load = new double[grid.size];
    boolean[] changed = new boolean[matrices.length];
    for (int e = 0; e < matrices.length; e++) {
      changed[e] = matrices[e] == null || points[e * perElement].saturable();
      assemble(e, changed[e], load);
    }
    factor.factorise(matrices, e -> changed[e]);
    factor.solve(load);
    potential = load;
    double[] local = new double[functions];
    for (int e = 0; e < matrices.length; e++) {
      int[] unknowns = grid.unknowns[e];
      Arrays.setAll(local, f -> unknowns[f] < 0 ? 0 : potential[unknowns[f]]);
      for (int q = 0; q < perElement; q++) {
        Point point = setFields(e, q);
        for (int i = 0; i < 3; i++) {
          point.field[i] = Vectors.dot(field[i], local);
        }
        point.respond();
      }
    }
  }

  private void assemble(int element, boolean withMatrix, double[] load) {
    int[] unknowns = grid.unknowns[element];
    double[][] matrix = withMatrix ? new double[functions][functions] : null;
    for (int q = 0; q < perElement; q++) {
      double[] offset = points[element * perElement + q].offset;
      if (!withMatrix && offset[0] == 0 && offset[1] == 0 && offset[2] == 0) {
        continue;
      }
      Point point = setFields(element, q);
      double[] t = point.tangent;
      for (int f = 0, row = 0; f < functions; f++) {
        if (unknowns[f] >= 0) {
          double hr = point.weight * field[0][f];
          double ht = point.weight * field[1][f];
          double hz = point.weight * field[2][f];
          load[unknowns[f]] -= offset[0] * hr + offset[1] * ht + offset[2] * hz;
          if (withMatrix) {
            addRow(
                matrix[row],
                row,
                unknowns,
                f,
                t[0] * hr + t[1] * ht + t[2] * hz,
                t[3] * hr + t[4] * ht + t[5] * hz,
                t[6] * hr + t[7] * ht + t[8] * hz);
          }
          row++;
        }
      }
    }
    if (withMatrix) {
      matrices[element] = matrix;
    }
  }

  private void addRow(
      double[] target, int diagonal, int[] unknowns, int first, double br, double bt, double bz) {
    for (int g = first, column = diagonal; g < functions; g++) {
      if (unknowns[g] >= 0) {
        target[column++] += br * field[0][g] + bt * field[1][g] + bz * field[2][g];
      }
    }
  }

  /** Puts each function's field, minus its gradient, at a point into {@link #field}. */
  private Point setFields(int element, int q) {
    Point point = points[element * perElement + q];
    double perWidth = -1 / grid.r.width(element / grid.z.elements());
    double perHeight = -1 / grid.z.width(element % grid.z.elements());
    double wavenumber = order / point.radius;
    for (int f = 0; f < functions; f++) {
      field[Medium.RADIAL][f] = perWidth * alongR[q][f];
      field[Medium.TANGENTIAL][f] = wavenumber * value[q][f];
      field[Medium.AXIAL][f] = perHeight * alongZ[q][f];
    }
    return point;
  }
}

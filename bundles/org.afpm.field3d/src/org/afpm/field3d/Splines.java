package org.afpm.field3d;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Slices;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.numerics.GaussRule;
import org.apache.commons.math3.complex.Complex;

/**
 * The multipliers that join the rotor's mesh to the stator's (a mortar method). The jump of the
 * potential between their faces is made orthogonal to functions that are linear across each ring,
 * and quadratic splines on equal steps along it. Neither mesh changes as the rotor turns, so the
 * torque has no noise from remeshing.
 */
public final class Splines {
  /** Of the gap: a film of air between the faces keeps the matrix regular on any mesh. */
  public static final double FILM = 2e-4;

  /** The nodes of a biquadratic face along each of its directions. */
  public static final int NODES = 3;

  private static final GaussRule RULE = GaussRule.of(NODES);
  private static final GaussRule RADIAL_RULE = GaussRule.of(6);

  /**
   * The splines in an element's width. With more, the meshes pass on waves that they resolve better
   * in some places than in others, which shows as a false cogging torque.
   */
  private static final double FOR_TORQUE = 1;

  /**
   * With fewer, the waves that are turned back at the faces would lessen the axial pull. A fast
   * cogging torque takes as many, or its waves would fold back onto slower ones.
   */
  private static final double FOR_DETAIL = 2;

  /** In steps: an arc that passes a knot by less does not reach the next spline. */
  private static final double TOUCH = 1e-7;

  /**
   * The integrals of one multiplier times each of a face's nine Lagrange polynomials, with that
   * along the circle changing fastest.
   *
   * @param slopes the same for its derivative over the angle
   */
  public record Tie(int multiplier, double[] values, double[] slopes) {}

  /**
   * The splines of one ring that are level across it, or those that slope.
   *
   * @param first its first multiplier
   */
  private record Row(int first, int count, boolean slopes) {}

  private final BlockMesh mesh;

  /** Two for each ring. */
  private final List<Row> rows = new ArrayList<>();

  public Splines(BlockMesh mesh, Position.Extra extra) {
    this.mesh = mesh;
    boolean figures = extra == Position.Extra.FIGURES;
    Interval active = Slices.range(mesh.machine());
    double[] radii = mesh.radii();
    for (int ring = 0; ring < radii.length - 1; ring++) {
      // A fast cogging's waves lie between magnets and teeth, and change little across a ring.
      boolean cogs =
          mesh.sizes().fastCogging() && active.contains((radii[ring] + radii[ring + 1]) / 2);
      rows.add(new Row(multipliers(), count(figures || cogs ? FOR_DETAIL : FOR_TORQUE), false));
      rows.add(new Row(multipliers(), count(figures ? FOR_DETAIL : FOR_TORQUE), true));
    }
  }

  private int count(double perElement) {
    int slots = mesh.symmetry().slots();
    return slots
        * (int)
            Math.max(2, Math.round(perElement * mesh.sectorAngle() / mesh.sizes().angle() / slots));
  }

  /** Whether they have more than two steps in each cycle of the cogging torque. */
  boolean carryCogging() {
    return rows.stream()
        .anyMatch(row -> row.count > 2 * mesh.sizes().coggingCycles() * mesh.symmetry().slots());
  }

  public int multipliers() {
    return rows.stream().mapToInt(Row::count).sum();
  }

  /**
   * The ties of one face.
   *
   * @param corners as x + i·y, anticlockwise from the inner one at the lower angle
   * @param shift the angle by which the face has turned
   * @param nodes of the Lagrange polynomials, from 0 to 1
   */
  public List<Tie> ties(int ring, List<Complex> corners, double shift, Lagrange nodes) {
    Interval radii = new Interval(mesh.radii()[ring], mesh.radii()[ring + 1]);
    List<Tie> all = new ArrayList<>();
    for (Row row : rows.subList(2 * ring, 2 * ring + 2)) {
      double step = mesh.sectorAngle() / row.count;
      // By spline.
      Map<Integer, Tie> ties = new TreeMap<>();
      for (int i = 0; i < RADIAL_RULE.size(); i++) {
        double u = RADIAL_RULE.point(i);
        Complex start = between(corners.get(0), corners.get(1), u);
        double from =
            corners.get(0).getArgument() + start.divide(corners.get(0)).getArgument() + shift;
        double to = from + between(corners.get(3), corners.get(2), u).divide(start).getArgument();
        // Legendre's polynomials, scaled so that the multipliers' lumped mass matrix is the
        // identity.
        double across =
            (row.slopes ? Math.sqrt(3) * (2 * u - 1) : 1)
                / Math.sqrt(step * radii.length() * radii.middle());
        Circle circle =
            new Circle(
                row, u, across * RADIAL_RULE.weight(i) * radii.at(u) * radii.length() * step);
        addArc(ties, circle, new Interval(from / step, to / step), nodes);
      }
      all.addAll(ties.values());
    }
    return all;
  }

  /** At a share u of a ring, with the area of one step times the multipliers' radial factor. */
  private record Circle(Row row, double u, double weight) {}

  private static Complex between(Complex from, Complex to, double share) {
    return from.add(to.subtract(from).multiply(share));
  }

  /** Integrates along one circle, whose arc is given in steps, from knot to knot. */
  private void addArc(Map<Integer, Tie> ties, Circle circle, Interval arc, Lagrange nodes) {
    double[] across = nodes.values(circle.u);
    int count = circle.row.count;
    double step = mesh.sectorAngle() / count;
    for (int knot = (int) Math.floor(arc.from() + TOUCH); knot < arc.to() - TOUCH; knot++) {
      Interval piece = arc.overlap(new Interval(knot, knot + 1));
      for (int j = 0; j < RULE.size(); j++) {
        double at = piece.at(RULE.point(j));
        double t = at - knot;
        double[] along = nodes.values((at - arc.from()) / arc.length());
        double[] values = {(1 - t) * (1 - t) / 2, 0.5 + t * (1 - t), t * t / 2};
        double[] slopes = {t - 1, 1 - 2 * t, t};
        for (int k = 0; k < values.length; k++) {
          int spline = knot + k;
          double weight =
              circle.weight
                  * piece.length()
                  * RULE.weight(j)
                  * mesh.sign(Math.floorDiv(spline, count));
          Tie tie =
              ties.computeIfAbsent(
                  spline,
                  key ->
                      new Tie(
                          circle.row.first + Math.floorMod(spline, count),
                          new double[NODES * NODES],
                          new double[NODES * NODES]));
          for (int q = 0; q < NODES * NODES; q++) {
            double share = weight * across[q / NODES] * along[q % NODES];
            tie.values[q] += share * values[k];
            tie.slopes[q] += share * slopes[k] / step;
          }
        }
      }
    }
  }
}

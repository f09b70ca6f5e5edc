package org.afpm.field3d;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.afpm.geometry.Interval;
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

  /** With fewer, the waves that are turned back at the faces would lessen the axial pull. */
  private static final double FOR_FIGURES = 2;

  /** In steps: an arc that passes a knot by less does not reach the next spline. */
  private static final double TOUCH = 1e-7;

  /**
   * The integrals of one multiplier times each of a face's nine Lagrange polynomials, with that
   * along the circle changing fastest.
   *
   * @param slopes the same for its derivative over the angle
   */
  public record Tie(int multiplier, double[] values, double[] slopes) {}

  private final BlockMesh mesh;
  private final int count;
  private final double step;

  public Splines(BlockMesh mesh, Position.Extra extra) {
    this.mesh = mesh;
    int slots = mesh.symmetry().slots();
    double perElement = extra == Position.Extra.FIGURES ? FOR_FIGURES : FOR_TORQUE;
    count =
        slots
            * (int)
                Math.max(
                    2, Math.round(perElement * mesh.sectorAngle() / mesh.sizes().angle() / slots));
    step = mesh.sectorAngle() / count;
  }

  public int multipliers() {
    return 2 * count * (mesh.radii().length - 1);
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
    // By 2·spline + radial end.
    Map<Integer, Tie> ties = new TreeMap<>();
    for (int i = 0; i < RADIAL_RULE.size(); i++) {
      double u = RADIAL_RULE.point(i);
      Complex start = between(corners.get(0), corners.get(1), u);
      double from =
          corners.get(0).getArgument() + start.divide(corners.get(0)).getArgument() + shift;
      double to = from + between(corners.get(3), corners.get(2), u).divide(start).getArgument();
      Circle circle =
          new Circle(ring, radii, u, RADIAL_RULE.weight(i) * radii.at(u) * radii.length() * step);
      addArc(ties, circle, new Interval(from / step, to / step), nodes);
    }
    return List.copyOf(ties.values());
  }

  /** At a share u of a ring, with the area that one step of it stands for. */
  private record Circle(int ring, Interval radii, double u, double area) {}

  private static Complex between(Complex from, Complex to, double share) {
    return from.add(to.subtract(from).multiply(share));
  }

  /** Integrates along one circle, whose arc is given in steps, from knot to knot. */
  private void addArc(Map<Integer, Tie> ties, Circle circle, Interval arc, Lagrange nodes) {
    double[] across = nodes.values(circle.u);
    for (int knot = (int) Math.floor(arc.from() + TOUCH); knot < arc.to() - TOUCH; knot++) {
      Interval piece = arc.overlap(new Interval(knot, knot + 1));
      for (int j = 0; j < RULE.size(); j++) {
        double at = piece.at(RULE.point(j));
        double t = at - knot;
        double[] along = nodes.values((at - arc.from()) / arc.length());
        double[] values = {(1 - t) * (1 - t) / 2, 0.5 + t * (1 - t), t * t / 2};
        double[] slopes = {t - 1, 1 - 2 * t, t};
        for (int k = 0; k < 2 * values.length; k++) {
          int spline = knot + k / 2;
          int end = k % 2;
          // This scale makes the multipliers' lumped mass matrix the identity.
          double lumped = step * circle.radii.length() * circle.radii.at((1 + end) / 3.0) / 2;
          double weight =
              circle.area
                  * piece.length()
                  * RULE.weight(j)
                  * (end == 0 ? 1 - circle.u : circle.u)
                  * mesh.sign(Math.floorDiv(spline, count))
                  / Math.sqrt(lumped);
          Tie tie =
              ties.computeIfAbsent(
                  2 * spline + end,
                  key ->
                      new Tie(
                          2 * (circle.ring * count + Math.floorMod(spline, count)) + end,
                          new double[NODES * NODES],
                          new double[NODES * NODES]));
          for (int q = 0; q < NODES * NODES; q++) {
            double share = weight * across[q / NODES] * along[q % NODES];
            tie.values[q] += share * values[k / 2];
            tie.slopes[q] += share * slopes[k / 2] / step;
          }
        }
      }
    }
  }
}

package org.afpm.solver.getdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.afpm.geometry.Interval;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.numerics.GaussRule;

/**
 * Joins the rotor's mesh to the stator's at one rotor angle. The jump of the potential between
 * their faces is made orthogonal to multipliers that are linear across each ring, and quadratic
 * splines on equal steps along it. Neither mesh changes as the rotor turns, so the torque has no
 * noise from remeshing.
 *
 * <p>GetDP integrates only over whole elements. So each element of a face is copied for each
 * multiplier that overlaps it, and the copy's nine Gauss points get weights that give the integral
 * of the multiplier times any biquadratic function.
 */
final class Mortar {
  private static final GaussRule RULE = GaussRule.of(3);
  private static final GaussRule RADIAL_RULE = GaussRule.of(6);

  /**
   * The splines in an element's width. With more, the meshes pass on waves that they resolve better
   * in some places than in others, which shows as a false cogging torque.
   */
  private static final double FOR_TORQUE = 1;

  /** With fewer, the waves that are turned back at the faces would lessen the axial pull. */
  private static final double FOR_FIGURES = 2;

  private final BlockMesh model;
  private final int splines;
  private final double step;
  private final List<Mesh.Element> ties = new ArrayList<>();
  private final List<double[]> weights = new ArrayList<>();
  private final int rotorTies;

  Mortar(BlockMesh model, Mesh mesh, Position position) {
    this.model = model;
    double rotorAngle = position.angle() / model.machine().polePairs();
    splines = splines(position.extra() == Position.Extra.FIGURES ? FOR_FIGURES : FOR_TORQUE);
    step = model.sectorAngle() / splines;
    mesh.in(Region.ROTOR_FACE).forEach(face -> tie(corners(face), rotorAngle, 1));
    rotorTies = ties.size();
    mesh.in(Region.STATOR_FACE).forEach(face -> tie(corners(face), 0, -1));
  }

  private int splines(double perElement) {
    int slots = model.symmetry().slots();
    return slots
        * (int)
            Math.max(
                2, Math.round(perElement * model.sectorAngle() / model.sizes().angle() / slots));
  }

  /** The same for all positions, so that one's solution can start the next. Some may be unused. */
  int multipliers() {
    return 2 * splines(FOR_FIGURES) * (model.radii().length - 1);
  }

  /** The copies, the rotor's first. The region of each names its multiplier. */
  List<Mesh.Element> ties() {
    return ties;
  }

  int rotorTies() {
    return rotorTies;
  }

  /** Nine for each tie, in GetDP's order of Gauss points. */
  DoubleStream weights() {
    return weights.stream().flatMapToDouble(Arrays::stream);
  }

  /** Anticlockwise from the inner corner at the lower angle. */
  private static List<Mesh.Node> corners(Mesh.Element face) {
    List<Mesh.Node> nodes = new ArrayList<>(face.nodes());
    nodes.sort(Comparator.comparingDouble(Mesh.Node::radius));
    int inner = turn(nodes.get(0), nodes.get(1)) > 0 ? 0 : 1;
    int outer = turn(nodes.get(2), nodes.get(3)) > 0 ? 2 : 3;
    return List.of(nodes.get(inner), nodes.get(outer), nodes.get(5 - outer), nodes.get(1 - inner));
  }

  private static double turn(Mesh.Node from, Mesh.Node to) {
    return Math.IEEEremainder(to.angle() - from.angle(), 2 * Math.PI);
  }

  private static Mesh.Node between(Mesh.Node from, Mesh.Node to, double share) {
    return new Mesh.Node(
        0, from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  private void tie(List<Mesh.Node> corners, double shift, int side) {
    double middle = (corners.get(0).radius() + corners.get(1).radius()) / 2;
    int ring = -Arrays.binarySearch(model.radii(), middle) - 2;
    Interval radii = new Interval(model.radii()[ring], model.radii()[ring + 1]);
    // By 2·spline + radial end, the integrals against the Lagrange polynomials of the Gauss points.
    Map<Integer, double[]> integrals = new TreeMap<>();
    for (int i = 0; i < RADIAL_RULE.size(); i++) {
      double u = RADIAL_RULE.point(i);
      Mesh.Node start = between(corners.get(0), corners.get(1), u);
      double from = corners.get(0).angle() + turn(corners.get(0), start) + shift;
      double to = from + turn(start, between(corners.get(3), corners.get(2), u));
      addArc(
          integrals,
          u,
          new Interval(from / step, to / step),
          RADIAL_RULE.weight(i) * radii.at(u) * radii.length() * step);
    }
    integrals.forEach(
        (key, values) -> {
          int spline = Math.floorDiv(key, 2);
          int end = Math.floorMod(key, 2);
          // This scale makes the multipliers' lumped mass matrix the identity.
          double area = step * radii.length() * radii.at((1 + end) / 3.0) / 2;
          double scale = side * model.sign(Math.floorDiv(spline, splines)) / Math.sqrt(area);
          Arrays.setAll(values, q -> scale * values[q] / measure(corners, q / 3, q % 3));
          ties.add(
              new Mesh.Element(
                  Region.FIRST_MULTIPLIER
                      + 2 * (ring * splines + Math.floorMod(spline, splines))
                      + end,
                  corners));
          weights.add(values);
        });
  }

  /** Integrates along one circle, whose arc is given in steps, from knot to knot. */
  private static void addArc(
      Map<Integer, double[]> integrals, double u, Interval arc, double area) {
    for (int knot = (int) Math.floor(arc.from() + 1e-7); knot < arc.to() - 1e-7; knot++) {
      Interval piece = arc.overlap(new Interval(knot, knot + 1));
      for (int j = 0; j < RULE.size(); j++) {
        double at = piece.at(RULE.point(j));
        double t = at - knot;
        double v = (at - arc.from()) / arc.length();
        double[] splineValues = {(1 - t) * (1 - t) / 2, 0.5 + t * (1 - t), t * t / 2};
        for (int k = 0; k < 6; k++) {
          double value =
              area
                  * piece.length()
                  * RULE.weight(j)
                  * splineValues[k / 2]
                  * (k % 2 == 0 ? 1 - u : u);
          double[] sums = integrals.computeIfAbsent(2 * knot + k, key -> new double[9]);
          Arrays.setAll(sums, q -> sums[q] + value * lagrange(q / 3, u) * lagrange(q % 3, v));
        }
      }
    }
  }

  private static double lagrange(int index, double at) {
    double own = RULE.point(index);
    double second = RULE.point((index + 1) % 3);
    double third = RULE.point((index + 2) % 3);
    return (at - second) * (at - third) / ((own - second) * (own - third));
  }

  /** The area that GetDP gives to a Gauss point. */
  private static double measure(List<Mesh.Node> corners, int i, int j) {
    Mesh.Node start = between(corners.get(0), corners.get(1), RULE.point(i));
    Mesh.Node end = between(corners.get(3), corners.get(2), RULE.point(i));
    Mesh.Node inner = between(corners.get(0), corners.get(3), RULE.point(j));
    Mesh.Node outer = between(corners.get(1), corners.get(2), RULE.point(j));
    return RULE.weight(i)
        * RULE.weight(j)
        * Math.abs(
            (outer.x() - inner.x()) * (end.y() - start.y())
                - (outer.y() - inner.y()) * (end.x() - start.x()));
  }
}

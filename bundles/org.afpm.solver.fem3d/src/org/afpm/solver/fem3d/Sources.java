package org.afpm.solver.fem3d;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.afpm.geometry.Interval;
import org.afpm.geometry.mesh.Turns;
import org.afpm.numerics.Vectors;

/** The field T of one ampere in each phase at the elements' points, as {@link Turns} defines it. */
final class Sources {
  private record Share(int phase, double[] field) {}

  private final Lattice lattice;
  private final Turns turns;

  /** By element, the phases that reach it. */
  private final List<List<Share>> shares;

  /** By face and phase, the nodal values of the ampere-turns that are enclosed, and passed. */
  private final Map<Quad, List<double[][]>> planes = new IdentityHashMap<>();

  Sources(Lattice lattice) {
    this.lattice = lattice;
    turns = new Turns(lattice.mesh.machine());
    shares = lattice.bricks.stream().map(this::shares).toList();
  }

  private List<Share> shares(Brick brick) {
    if (!lattice.body.wound(brick.ring(), brick.z().middle())) {
      return List.of();
    }
    List<double[][]> plane = planes.computeIfAbsent(brick.quad(), quad -> plane(brick));
    return IntStream.range(0, plane.size())
        .mapToObj(phase -> new Share(phase, field(brick, plane.get(phase)[0], plane.get(phase)[1])))
        .filter(share -> Vectors.dot(share.field, share.field) > 0)
        .toList();
  }

  private List<double[][]> plane(Brick brick) {
    return IntStream.range(0, lattice.mesh.machine().phases().count())
        .mapToObj(
            phase ->
                new double[][] {
                  nodal(
                      brick,
                      (radius, angle) ->
                          turns.hasAxialPart() ? turns.enclosed(phase, radius, angle) : 0),
                  nodal(
                      brick,
                      (radius, angle) ->
                          turns.hasTangentialPart() ? turns.passed(phase, radius, angle) : 0)
                })
        .toList();
  }

  private double[] nodal(Brick brick, BiFunction<Double, Double, Double> function) {
    return Quad.bilinear(
        lattice.atCorners(brick.ring(), brick.column(), function).stream()
            .mapToDouble(Double::doubleValue)
            .toArray());
  }

  private double[] field(Brick brick, double[] enclosed, double[] passed) {
    Interval z = brick.z();
    double density = (turns.shareBefore(z.to()) - turns.shareBefore(z.from())) / z.length();
    Interval overHeight = new Interval(turns.reachAtHeight(z.from()), turns.reachAtHeight(z.to()));
    double[] radii = lattice.mesh.radii();
    Interval overRadius =
        new Interval(turns.endShare(radii[brick.ring()]), turns.endShare(radii[brick.ring() + 1]));
    double[] field = Brick.vector();
    for (int point = 0; point < Brick.SIZE; point++) {
      int p = point % Quad.SIZE;
      double reach =
          turns.hasTangentialPart()
              ? overHeight.at(Quad.RULE.point(point / Quad.SIZE))
                  * overRadius.at(Quad.RULE.point(p / Quad.ORDER))
              : 0;
      field[Brick.AXES * point + Brick.X] = reach * Vectors.dot(brick.quad().alongX[p], passed);
      field[Brick.AXES * point + Brick.Y] = reach * Vectors.dot(brick.quad().alongY[p], passed);
      field[Brick.AXES * point + Brick.Z] = density * Vectors.dot(Quad.VALUES[p], enclosed);
    }
    return field;
  }

  boolean reach(int element) {
    return !shares.get(element).isEmpty();
  }

  /** T in an element for the phases' currents. */
  double[] field(int element, double[] currents) {
    double[] sum = Brick.vector();
    shares.get(element).forEach(share -> Vectors.add(sum, currents[share.phase], share.field));
    return sum;
  }

  /** Adds an element's part of each phase's flux linkage ∫T·B. */
  void addLinkages(int element, double[] flux, double[] linkages) {
    Brick brick = lattice.bricks.get(element);
    for (Share share : shares.get(element)) {
      for (int i = 0; i < flux.length; i++) {
        linkages[share.phase] += brick.volume(i / Brick.AXES) * share.field[i] * flux[i];
      }
    }
  }
}

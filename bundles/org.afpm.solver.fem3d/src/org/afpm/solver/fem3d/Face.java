package org.afpm.solver.fem3d;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.field3d.Lagrange;
import org.afpm.field3d.Splines;

/** The ties of a body's face to the multipliers, at one angle. The rotor's count positive. */
final class Face {
  private final Lattice lattice;
  private final int multipliers;
  private final int side;

  /** By element. */
  private final Map<Integer, List<Splines.Tie>> ties = new TreeMap<>();

  Face(Lattice lattice, Splines splines, double shift) {
    this.lattice = lattice;
    multipliers = splines.multipliers();
    side = lattice.body == lattice.mesh.rotor() ? 1 : -1;
    Box row =
        new Box(
            lattice.whole.rings(),
            lattice.whole.columns(),
            new Box.Range(lattice.faceRow, lattice.faceRow + 1));
    lattice
        .elements(row)
        .forEach(
            element -> {
              Brick brick = lattice.bricks.get(element);
              ties.put(
                  element, splines.ties(brick.ring(), brick.quad().corners, shift, Lagrange.EVEN));
            });
  }

  int multipliers() {
    return multipliers;
  }

  /** An element's ties as a term whose rows are the multipliers, then the face's nodes. */
  Optional<Condensation.Term> term(int element) {
    return Optional.ofNullable(ties.get(element))
        .map(
            own -> {
              Brick brick = lattice.bricks.get(element);
              double[][] matrix = Triangle.zero(own.size() + Quad.SIZE);
              for (int n = 0; n < Quad.SIZE; n++) {
                for (int t = 0; t < own.size(); t++) {
                  matrix[own.size() + n][t] =
                      side * brick.signs()[lattice.faceNode + n] * own.get(t).values()[n];
                }
              }
              int[] unknowns =
                  IntStream.concat(
                          own.stream().mapToInt(Splines.Tie::multiplier),
                          IntStream.range(0, Quad.SIZE)
                              .map(n -> multipliers + brick.nodes()[lattice.faceNode + n]))
                      .toArray();
              return new Condensation.Term(unknowns, () -> matrix);
            });
  }

  /** What each multiplier reads of a potential that is 1 everywhere. */
  double[] level() {
    double[] sums = new double[multipliers];
    ties.values()
        .forEach(
            own ->
                own.forEach(
                    tie -> sums[tie.multiplier()] += side * DoubleStream.of(tie.values()).sum()));
    return sums;
  }

  /** The virtual work of turning this face, for a solution that begins with its multipliers. */
  double torque(double[] solution) {
    double sum = 0;
    for (Map.Entry<Integer, List<Splines.Tie>> face : ties.entrySet()) {
      Brick brick = lattice.bricks.get(face.getKey());
      for (Splines.Tie tie : face.getValue()) {
        for (int n = 0; n < Quad.SIZE; n++) {
          int node = lattice.faceNode + n;
          sum +=
              solution[tie.multiplier()]
                  * tie.slopes()[n]
                  * brick.signs()[node]
                  * solution[multipliers + brick.nodes()[node]];
        }
      }
    }
    return side * sum;
  }
}

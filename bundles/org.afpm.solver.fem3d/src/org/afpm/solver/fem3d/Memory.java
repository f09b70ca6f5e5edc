package org.afpm.solver.fem3d;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.afpm.field3d.Position;
import org.afpm.field3d.Splines;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.geometry.mesh.Body;
import org.afpm.io.Decimals;
import org.afpm.solver.InvalidInputException;

/**
 * What a mesh would take of Java's heap, found without making it.
 *
 * @param meshes by refinement
 * @param heap in bytes
 */
record Memory(DoubleFunction<BlockMesh> meshes, long heap) {
  /** What the rest of the product holds. */
  private static final double BESIDES = 80 << 20;

  /** For the elements with their matrices and states, the fronts' indices, and the readings. */
  private static final double BYTES_PER_UNKNOWN = 1500;

  /** The collector's room, over what is in use. */
  private static final double SPARE = 1.3;

  /**
   * A front exists beside its children's remainders, and the multipliers' matrix beside the roots'.
   */
  private static final double FRONTS = 3;

  /**
   * The figures at no load take up to twice the multipliers, and so a larger factor and larger
   * fronts.
   */
  private static final double FOR_FIGURES = 1.2;

  /** From one refinement that is tried to the next. */
  private static final double STEP = 0.1;

  private static final double GIGABYTE = 1 << 30;

  /** Whether so many sweeps fit side by side. */
  boolean fits(double refinement, int sweeps) {
    return bytes(meshes.apply(refinement), sweeps) <= heap;
  }

  /** Refuses a mesh that does not fit, and names one that does. */
  void require(double refinement) {
    if (!fits(refinement, 1)) {
      BlockMesh mesh = meshes.apply(refinement);
      OptionalDouble smaller =
          IntStream.iterate(1, steps -> steps * STEP < refinement, steps -> steps + 1)
              .mapToDouble(steps -> steps * STEP)
              .takeWhile(own -> fits(own, 1))
              .max();
      throw new InvalidInputException(
          "With fem3d.refinement at %s this machine has %s unknowns and needs about %s GB, but Java may use %s GB. %s The option -Xmx in AFPM_JAVA_OPTS gives Java more."
              .formatted(
                  Decimals.brief(refinement),
                  Model.gaps(mesh) * mesh.unknowns(),
                  Decimals.format(bytes(mesh, 1) / GIGABYTE, 2),
                  Decimals.format(heap / GIGABYTE, 2),
                  smaller.isPresent()
                      ? "fem3d.refinement=" + Decimals.brief(smaller.getAsDouble()) + " would fit."
                      : "No coarser mesh would fit."));
    }
  }

  static double bytes(BlockMesh mesh, int sweeps) {
    int gaps = Model.gaps(mesh);
    double multipliers = gaps * new Splines(mesh, Position.Extra.FIGURES).multipliers();
    double entries = FRONTS * multipliers * multipliers / 2;
    for (Body body : List.of(mesh.rotor(), mesh.stator())) {
      int sides = Model.sides(mesh, body);
      Cuts.Cost cost = new Cuts(mesh, body, sides).cost();
      entries += FOR_FIGURES * gaps / sides * (cost.entries() + FRONTS * cost.front());
    }
    return BESIDES
        + SPARE
            * sweeps
            * Gaps.of(mesh).size()
            * (BYTES_PER_UNKNOWN * gaps * mesh.unknowns() + Float.BYTES * entries);
  }
}

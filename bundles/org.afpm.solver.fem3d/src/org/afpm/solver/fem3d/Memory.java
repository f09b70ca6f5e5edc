package org.afpm.solver.fem3d;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.field3d.Position;
import org.afpm.field3d.Splines;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.io.Decimals;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.machine.Machine;

/** What a mesh would take of Java's heap, found without making it. */
record Memory(Machine machine, long heap) {
  /** For the elements with their matrices and states, and for the readings. */
  private static final long BYTES_PER_UNKNOWN = 2500;

  /**
   * The remainders that exist while the factor is made, and the collector's room, over the factor.
   */
  private static final double SPARE = 1.8;

  /** From one refinement that is tried to the next. */
  private static final double STEP = 0.1;

  private static final double GIGABYTE = 1 << 30;

  boolean fits(double refinement) {
    return bytes(BlockMesh.of(machine, refinement)) <= heap;
  }

  /** Refuses a mesh that does not fit, and names one that does. */
  void require(double refinement) {
    if (!fits(refinement)) {
      BlockMesh mesh = BlockMesh.of(machine, refinement);
      OptionalDouble smaller =
          IntStream.iterate(1, steps -> steps * STEP < refinement, steps -> steps + 1)
              .mapToDouble(steps -> steps * STEP)
              .takeWhile(this::fits)
              .max();
      throw new InvalidInputException(
          "With fem3d.refinement at %s this machine has %s unknowns and needs about %s GB, but Java may use %s GB. %s The option -Xmx in AFPM_JAVA_OPTS gives Java more."
              .formatted(
                  Decimals.brief(refinement),
                  mesh.unknowns(),
                  Decimals.format(bytes(mesh) / GIGABYTE, 2),
                  Decimals.format(heap / GIGABYTE, 2),
                  smaller.isPresent()
                      ? "fem3d.refinement=" + Decimals.brief(smaller.getAsDouble()) + " would fit."
                      : "No coarser mesh would fit."));
    }
  }

  static double bytes(BlockMesh mesh) {
    double entries =
        Stream.of(mesh.rotor(), mesh.stator())
            .map(body -> Box.of(mesh, body))
            .mapToDouble(whole -> entries(whole, whole))
            .sum();
    double multipliers = new Splines(mesh, Position.Extra.FIGURES).multipliers();
    return BYTES_PER_UNKNOWN * mesh.unknowns()
        + SPARE * Double.BYTES * (entries + 2 * multipliers * multipliers);
  }

  /** Of the factor in a branch of the dissection. */
  private static double entries(Box box, Box whole) {
    List<Box> halves = box.halves(whole.columns().size());
    double pivots =
        ownNodes(box, whole) - halves.stream().mapToDouble(half -> ownNodes(half, whole)).sum();
    double border =
        box.rings().nodes() * box.columns().nodes() * box.rows().nodes() - ownNodes(box, whole);
    // A face at the gap has up to four multipliers, which is taken as a mean over the rows.
    double multipliers = 4.0 * box.size() / whole.rows().size();
    return pivots * (pivots / 2 + border + multipliers)
        + halves.stream().mapToDouble(half -> entries(half, whole)).sum();
  }

  private static double ownNodes(Box box, Box whole) {
    // The columns close into a ring, so a part of them shares both its ends.
    long alongCircle = box.columns().nodes() - (box.columns().equals(whole.columns()) ? 1 : 2);
    return (double) box.rings().ownNodes(whole.rings())
        * alongCircle
        * box.rows().ownNodes(whole.rows());
  }
}

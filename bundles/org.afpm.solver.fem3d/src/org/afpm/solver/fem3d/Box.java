package org.afpm.solver.fem3d;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.geometry.mesh.Body;

/** The elements of a lattice between two rings, two columns and two rows. */
record Box(Range rings, Range columns, Range rows) {
  /** From one index up to, but without, another. */
  record Range(int from, int to) {
    int size() {
      return to - from;
    }

    IntStream indices() {
      return IntStream.range(from, to);
    }

    /** Its first so many, and the rest. */
    Stream<Range> cut(int first) {
      return Stream.of(new Range(from, from + first), new Range(from + first, to));
    }
  }

  /** All elements of a body, and of its mirror image if it has two sides. */
  static Box of(BlockMesh mesh, Body body, int sides) {
    return new Box(
        new Range(0, mesh.radii().length - 1),
        new Range(0, body.width()),
        new Range(0, sides * (body.heights().length - 1)));
  }

  int size() {
    return rings.size() * columns.size() * rows.size();
  }
}

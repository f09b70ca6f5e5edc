package org.afpm.solver.fem3d;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.geometry.mesh.Body;

/** The elements of a lattice between two rings, two columns and two rows. */
record Box(Range rings, Range columns, Range rows) {
  /** Fewer fronts spare more copying than their zeros cost. */
  private static final int LEAF = 4;

  /** From one index up to, but without, another. */
  record Range(int from, int to) {
    int size() {
      return to - from;
    }

    /** The nodes along it, those at both ends included. */
    long nodes() {
      return 2L * size() + 1;
    }

    /** Those of them that no element outside it shares. */
    long ownNodes(Range whole) {
      return nodes() - (from > whole.from ? 1 : 0) - (to < whole.to ? 1 : 0);
    }

    Stream<Range> halves() {
      int middle = (from + to) / 2;
      return Stream.of(new Range(from, middle), new Range(middle, to));
    }
  }

  /** All elements of a body. */
  static Box of(BlockMesh mesh, Body body) {
    return new Box(
        new Range(0, mesh.radii().length - 1),
        new Range(0, body.width()),
        new Range(0, body.heights().length - 1));
  }

  int size() {
    return rings.size() * columns.size() * rows.size();
  }

  /**
   * Its two halves across the smallest section, or none for a leaf. The columns of a whole lattice
   * close into a ring, which has to be cut twice.
   */
  List<Box> halves(int allColumns) {
    if (size() <= LEAF) {
      return List.of();
    }
    double length = columns.size() / (columns.size() == allColumns ? 2.0 : 1);
    if (length >= Math.max(rings.size(), rows.size())) {
      return columns.halves().map(half -> new Box(rings, half, rows)).toList();
    }
    return rings.size() > rows.size()
        ? rings.halves().map(half -> new Box(half, columns, rows)).toList()
        : rows.halves().map(half -> new Box(rings, columns, half)).toList();
  }
}

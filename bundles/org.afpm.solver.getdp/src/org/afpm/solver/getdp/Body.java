package org.afpm.solver.getdp;

import java.util.stream.IntStream;

/** The rotor or the stator with the air around it, as blocks between rings, bands and rows. */
sealed interface Body permits RotorBody, StatorBody {
  /** The bands of one cell, which is a pole pitch or a slot pitch. */
  Columns columns();

  /** The number of cells in the sector. */
  int cells();

  /** The angle of the first cell's centre line at one of the mesh's radii. */
  double centre(int node);

  /** The axial positions of the nodes. */
  double[] heights();

  /** The {@link Region} of a block. */
  int region(int ring, int cell, int band, double z);

  /** The number of elements along the sector. */
  default int width() {
    return cells() * IntStream.range(0, columns().bands()).map(columns()::divisions).sum();
  }
}

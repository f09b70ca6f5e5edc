package org.afpm.solver.slicefem;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.afpm.geometry.Interval;
import org.afpm.numerics.Line;

/**
 * The unknowns of one side of the gap: products of a function along the gap and one along the axis,
 * in a ring of equal cells. Products that are too fine for their depth are left out, which keeps
 * the space continuous without any constraint.
 */
final class Basis {
  /** A linear form on one cell: the product of a form along the gap and one along the axis. */
  record Probe(Line.Weights x, Line.Weights z, double scale) {
    Probe times(double factor) {
      return new Probe(x, z, scale * factor);
    }
  }

  final Line x;
  final Line z;
  final int cells;
  final double pitch;

  /** The factor on the potential from one sector to the next. */
  final int wrapSign;

  /** A cell's unknown for each pair of functions, or -1. The last x-function is the next cell's. */
  private final int[][] local;

  private final int perCell;

  Basis(Cell cell, Resolution resolution, int cells, boolean antiperiodic) {
    this.cells = cells;
    pitch = cell.pitch();
    wrapSign = antiperiodic ? -1 : 1;
    double[] nodes = cell.x();
    double[] rows = cell.z();
    Interval gap = resolution.gap();
    x = new Line(nodes, element -> resolution.degree(nodes[element + 1] - nodes[element], 0));
    z =
        new Line(
            rows,
            row ->
                Resolution.AXIAL_DEGREE + (gap.contains((rows[row] + rows[row + 1]) / 2) ? 1 : 0));
    double[] depths = depths(cell, gap);
    local = new int[x.size()][z.size()];
    int count = 0;
    for (int element = 0; element < x.elements(); element++) {
      for (int mode = 0; mode <= x.degree(element); mode += mode == 0 ? 2 : 1) {
        for (int j = 0; j < z.size(); j++) {
          boolean kept = depths[j] >= 0 && mode <= resolution.degree(x.width(element), depths[j]);
          local[x.function(element, mode)][j] = kept ? count++ : -1;
        }
      }
    }
    perCell = count;
    Arrays.setAll(local[x.size() - 1], j -> local[0][j] < 0 ? -1 : local[0][j] + perCell);
  }

  /** Each z-function's distance from the gap, or -1 for one that a boundary fixes. */
  private double[] depths(Cell cell, Interval gap) {
    DoubleUnaryOperator distance = at -> Math.max(0, Math.max(gap.from() - at, at - gap.to()));
    double[] depths = new double[z.size()];
    for (int row = 0; row < z.elements(); row++) {
      double start = distance.applyAsDouble(z.node(row));
      double end = distance.applyAsDouble(z.node(row + 1));
      for (int mode = 0; mode <= z.degree(row); mode++) {
        depths[z.function(row, mode)] = mode == 0 ? start : mode == 1 ? end : Math.min(start, end);
      }
    }
    if (cell.fixedEnd()) {
      depths[z.size() - 1] = -1;
    }
    return depths;
  }

  int size() {
    return cells * perCell;
  }

  /** The unknown of two functions in a cell, or -1. From {@link #size} on, it has wrapped round. */
  int unknown(int cell, int xFunction, int zFunction) {
    int index = local[xFunction][zFunction];
    return index < 0 ? -1 : cell * perCell + index;
  }

  /** The mean potential over a rectangle, whose sides may have no length. */
  Probe potential(Interval along, Interval across) {
    return new Probe(x.mean(along.from(), along.to()), z.mean(across.from(), across.to()), 1);
  }

  /** The mean tangential flux density over such a rectangle. */
  Probe tangential(Interval along, Interval across) {
    return new Probe(x.mean(along.from(), along.to()), z.meanSlope(across.from(), across.to()), 1);
  }

  /** The mean axial flux density over such a rectangle. */
  Probe axial(Interval along, Interval across) {
    return new Probe(x.meanSlope(along.from(), along.to()), z.mean(across.from(), across.to()), -1);
  }

  /** A probe's value in a cell of any sector. */
  double read(Probe probe, double[] potential, int cell) {
    int base = Math.floorMod(cell, cells) * perCell;
    int[] xFunctions = probe.x.functions();
    int[] zFunctions = probe.z.functions();
    double[] zValues = probe.z.values();
    double sum = 0;
    for (int i = 0; i < xFunctions.length; i++) {
      int[] column = local[xFunctions[i]];
      boolean wraps = xFunctions[i] == local.length - 1 && base + perCell == potential.length;
      int offset = wraps ? -perCell : base;
      double part = 0;
      for (int j = 0; j < zFunctions.length; j++) {
        int index = column[zFunctions[j]];
        part += index < 0 ? 0 : zValues[j] * potential[offset + index];
      }
      sum += probe.x.values()[i] * part * (wraps ? wrapSign : 1);
    }
    return sum * probe.scale * (Math.floorDiv(cell, cells) % 2 == 0 ? 1 : wrapSign);
  }

  /** Adds a multiple of a probe's weights in a cell to a load vector. */
  void addLoad(Probe probe, double[] load, int cell, double factor) {
    for (int i = 0; i < probe.x.functions().length; i++) {
      for (int j = 0; j < probe.z.functions().length; j++) {
        int index = unknown(cell, probe.x.functions()[i], probe.z.functions()[j]);
        if (index >= 0) {
          double weight = factor * probe.scale * probe.x.values()[i] * probe.z.values()[j];
          load[index % load.length] += index < load.length ? weight : wrapSign * weight;
        }
      }
    }
  }
}

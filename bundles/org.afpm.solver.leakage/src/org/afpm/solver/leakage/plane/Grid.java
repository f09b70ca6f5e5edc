package org.afpm.solver.leakage.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Dissection;
import org.afpm.numerics.Line;
import org.afpm.solver.leakage.plane.GridLines.Fineness;

/** A tensor grid on the r–z plane, with the numbering and elimination order of its unknowns. */
final class Grid {
  /** On the corner elements' size. The flux into a slotless core's face is singular at its rims. */
  private static final double AT_RIMS = 0.25;

  /** The same for a rough grid of biquadratic elements, which each have twice the nodes. */
  private static final double ROUGH_BIQUADRATIC = 2;

  final Line r;
  final Line z;
  final int degree;

  /** Whether it serves an instant solver, for which a rough solution will do. */
  final boolean quick;

  /** Whether it is the grid of the radial slices, with no radial flux and no air round the ends. */
  final boolean sliced;

  /** The unknowns of one wave. */
  final int size;

  /** The number of each z-function among those that no mirror plane fixes, or -1. */
  private final int[] levels;

  private final int levelCount;
  private final Map<Integer, Numbering> numberings = new ConcurrentHashMap<>();

  /**
   * The unknowns of some waves together, and their elimination order.
   *
   * @param unknowns for each element, row by row within a column, those of its functions in one
   *     wave after another; -1 where φ is 0
   */
  record Numbering(int[][] unknowns, Dissection dissection) {}

  /**
   * Biquadratic, but for a quick grid of a slotted machine, whose field is even across its short
   * gap.
   */
  static Grid forMagnets(CrossSection section, boolean quick, boolean sliced) {
    boolean slotted = section.machine.stator().slotted();
    boolean bilinear = quick && slotted && section.machine.rotor().yokeThickness() > 0;
    double scale =
        (slotted || GridLines.coreless(section) ? 1 : AT_RIMS)
            * (quick && !bilinear ? ROUGH_BIQUADRATIC : 1);
    GridLines lines = new GridLines(section, quick ? Fineness.ROUGH : Fineness.FINE, scale);
    double[] radii = sliced ? lines.radiiOfSlices() : lines.radii();
    return new Grid(section, sliced, quick, bilinear ? 1 : 2, radii, lines.heights());
  }

  /** Biquadratic and coarse, with borders wherever the turns begin or end. */
  static Grid forWinding(CrossSection section, boolean sliced) {
    GridLines lines = new GridLines(section, Fineness.ROUGH, ROUGH_BIQUADRATIC);
    double[] radii = sliced ? lines.radiiOfSlices() : lines.radiiWithTurns();
    return new Grid(section, sliced, false, 2, radii, lines.heightsWithTurns());
  }

  private Grid(
      CrossSection section,
      boolean sliced,
      boolean quick,
      int degree,
      double[] radii,
      double[] heights) {
    this.quick = quick;
    this.sliced = sliced;
    this.degree = degree;
    r = new Line(radii, element -> degree);
    z = new Line(heights, element -> degree);
    levels = new int[z.size()];
    int count = 0;
    for (int j = 0; j < levels.length; j++) {
      boolean fixed =
          j == 0 && section.stack.rotorBack() == Stack.Back.CROSSED
              || j == levels.length - 1 && section.stack.statorBack() == Stack.Back.CROSSED;
      levels[j] = fixed ? -1 : count++;
    }
    levelCount = count;
    size = r.size() * count;
  }

  Numbering numbering(int waves) {
    return numberings.computeIfAbsent(waves, this::number);
  }

  private Numbering number(int waves) {
    int[][] unknowns = new int[r.elements() * z.elements()][];
    List<Dissection.Element> elements = new ArrayList<>();
    for (int e = 0; e < unknowns.length; e++) {
      int column = e / z.elements();
      int row = e % z.elements();
      unknowns[e] = unknownsOf(column, row, waves);
      int[] free = Arrays.stream(unknowns[e]).filter(unknown -> unknown >= 0).toArray();
      elements.add(new Dissection.Element(column, row, free));
    }
    return new Numbering(unknowns, new Dissection(waves * size, elements));
  }

  private int[] unknownsOf(int column, int row, int waves) {
    int side = degree + 1;
    int functions = side * side;
    int[] own = new int[waves * functions];
    for (int f = 0; f < functions; f++) {
      int first = unknown(r.function(column, f / side), z.function(row, f % side));
      for (int wave = 0; wave < waves; wave++) {
        own[wave * functions + f] = first < 0 ? -1 : wave * size + first;
      }
    }
    return own;
  }

  /** That of the first wave, or -1 where a mirror plane fixes φ. */
  int unknown(int rFunction, int zFunction) {
    return levels[zFunction] < 0 ? -1 : rFunction * levelCount + levels[zFunction];
  }
}

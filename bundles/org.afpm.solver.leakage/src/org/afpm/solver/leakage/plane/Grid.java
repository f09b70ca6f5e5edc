package org.afpm.solver.leakage.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Dissection;
import org.afpm.numerics.Grading;
import org.afpm.numerics.Line;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;
import org.afpm.solver.machine.Topology;

/** A tensor grid on the r–z plane, with the numbering and elimination order of its unknowns. */
final class Grid {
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
    // The flux into a slotless core's face is singular at its rims.
    boolean rims =
        !section.machine.stator().slotted() && section.machine.topology() != Topology.CORELESS;
    boolean bilinear =
        quick && section.machine.stator().slotted() && section.machine.rotor().yokeThickness() > 0;
    double corner = corner(section, quick) * (rims ? 0.25 : 1) * (quick && !bilinear ? 2 : 1);
    return new Grid(
        section,
        sliced,
        quick,
        bilinear ? 1 : 2,
        sliced ? sliceNodes(section, quick) : radialNodes(section, corner, quick),
        axialNodes(section, corner, quick));
  }

  /** Biquadratic and coarse, with borders wherever the turns begin or end. */
  static Grid forWinding(CrossSection section, boolean sliced) {
    double corner = 2 * corner(section, true);
    TurnDensity turns = new TurnDensity(section.machine, false);
    double[] radii =
        sliced
            ? sliceNodes(section, true)
            : merged(radialNodes(section, corner, true), turns.radialEdges());
    return new Grid(
        section,
        sliced,
        false,
        2,
        radii,
        merged(
            axialNodes(section, corner, true),
            new CoilShape(section.machine).axialExtent().from()));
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
    int side = degree + 1;
    int[][] unknowns = new int[r.elements() * z.elements()][waves * side * side];
    List<Dissection.Element> elements = new ArrayList<>();
    for (int e = 0; e < unknowns.length; e++) {
      int column = e / z.elements();
      int row = e % z.elements();
      int[] own = unknowns[e];
      int[] free = new int[own.length];
      int kept = 0;
      for (int f = 0; f < own.length; f++) {
        int first = unknown(r.function(column, f / side % side), z.function(row, f % side));
        own[f] = first < 0 ? -1 : f / (side * side) * size + first;
        free[kept] = own[f];
        kept += own[f] < 0 ? 0 : 1;
      }
      elements.add(new Dissection.Element(column, row, Arrays.copyOf(free, kept)));
    }
    return new Numbering(unknowns, new Dissection(waves * size, elements));
  }

  /** The size of the elements at a corner of a magnet or a core. */
  private static double corner(CrossSection section, boolean quick) {
    Machine machine = section.machine;
    double least =
        Math.min(
            Math.min(machine.airGap(), machine.magnets().thickness()), section.core.length() / 4);
    // A gap that is tiny against the machine has a tiny fringe, which needs no more elements.
    return Math.max(
        least / (quick ? 1.5 : 3),
        Math.min(section.core.length(), machine.polePitch(machine.meanRadius()))
            / (quick ? 30 : 200));
  }

  private static double[] merged(double[] nodes, double... more) {
    double first = nodes[0];
    double last = nodes[nodes.length - 1];
    TreeSet<Double> all =
        DoubleStream.of(nodes).boxed().collect(Collectors.toCollection(TreeSet::new));
    for (double node : more) {
      if (node > first
          && node < last
          && all.subSet(node - 1e-6 * (last - first), node + 1e-6 * (last - first)).isEmpty()) {
        all.add(node);
      }
    }
    return all.stream().mapToDouble(Double::doubleValue).toArray();
  }

  int unknown(int rFunction, int zFunction) {
    return levels[zFunction] < 0 ? -1 : rFunction * levelCount + levels[zFunction];
  }

  private static double[] sliceNodes(CrossSection section, boolean quick) {
    Interval range = Slices.range(section.machine);
    boolean plain = !(section.machine.magnets().outline() instanceof Magnets.Disc);
    Grading nodes = new Grading(range.from(), 1e-6 * range.length());
    for (Interval band : section.pole.bands()) {
      nodes.evenTo(Math.min(band.to(), range.to()), plain ? (quick ? 3 : 4) : 8);
    }
    return nodes.nodes();
  }

  private static double[] radialNodes(CrossSection section, double corner, boolean quick) {
    TreeSet<Double> edges = new TreeSet<>(List.of(section.core.from(), section.core.to()));
    section.pole.bands().forEach(band -> edges.addAll(List.of(band.from(), band.to())));
    // Beyond the ends the working wave falls like a power of the radius.
    double reach = Math.min(6, Math.exp((quick ? 2.5 : 4.0) / section.machine.polePairs()));
    double outside = quick ? 2.5 : 1.8;
    double[] turns = new TurnDensity(section.machine, false).radialEdges();
    double start =
        Math.max(edges.first() / 20, Math.min(edges.first() / reach, turns[0] / Math.sqrt(reach)));
    double end = Math.max(edges.last() * reach, turns[turns.length - 1] * Math.sqrt(reach));
    Grading nodes = new Grading(start, 1e-4 * section.core.length());
    nodes.smoothlyTo(edges.first(), corner + outside * (edges.first() - start), corner, outside);
    boolean round = section.machine.magnets().outline() instanceof Magnets.Disc;
    for (double edge : edges) {
      nodes.smoothlyTo(edge, corner, corner, round ? 0.6 : quick ? 1.5 : 1.2);
    }
    return nodes.smoothlyTo(end, corner, corner + outside * (end - edges.last()), outside).nodes();
  }

  private static double[] axialNodes(CrossSection section, double corner, boolean quick) {
    Stack stack = section.stack;
    double outer = section.core.to();
    double far = Math.min(2 * outer, (quick ? 0.8 : 1.3) * section.machine.polePitch(outer));
    double growth = quick ? 2.5 : 1.5;
    double back = Math.max(4 * corner, far / 8);
    Grading nodes =
        new Grading(
            stack.rotorYoke().from() - (stack.rotorBack() == Stack.Back.AIR ? far : 0), 1e-7 * far);
    boolean backed = stack.rotorYoke().length() > 0;
    nodes.smoothlyTo(stack.rotorYoke().from(), far, backed ? back : 2 * corner, 2 * growth);
    nodes.smoothlyTo(0, back, back, growth);
    section
        .machine
        .magnets()
        .halbach()
        .ifPresent(
            steps ->
                nodes
                    .evenTo(steps.backStep(), 1)
                    .evenTo(steps.faceStep() > 0 ? stack.magnets().to() - steps.faceStep() : 0, 1));
    nodes.smoothlyTo(stack.magnets().to(), 3 * corner, 1.5 * corner, growth);
    nodes.smoothlyTo(stack.gap().middle(), 1.5 * corner, 4 * corner, growth);
    nodes.smoothlyTo(stack.gap().to(), 2 * corner, corner, growth);
    boolean coreless = section.machine.topology() == Topology.CORELESS;
    double middle =
        Math.min(
            stack.slots().to(), stack.slots().from() + section.machine.stator().slotDepth() / 2);
    for (double level :
        List.of(stack.tips().to(), middle, stack.slots().to(), stack.statorYoke().to())) {
      double first = (coreless ? 3 : 1) * corner + growth * (nodes.last() - stack.gap().to());
      nodes.smoothlyTo(level, first, first + growth * (level - nodes.last()), growth);
    }
    return nodes
        .smoothlyTo(
            nodes.last() + (stack.statorBack() == Stack.Back.AIR ? far : 0), back, far, 2 * growth)
        .nodes();
  }
}

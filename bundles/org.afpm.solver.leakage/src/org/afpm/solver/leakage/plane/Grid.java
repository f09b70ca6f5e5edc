package org.afpm.solver.leakage.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Dissection;
import org.afpm.numerics.Grading;
import org.afpm.numerics.Line;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;
import org.afpm.solver.machine.Topology;
import org.afpm.solver.machine.Winding;

/** A tensor grid on the r–z plane, with the numbering and elimination order of its unknowns. */
final class Grid {
  final Line r;
  final Line z;
  final int degree;

  /** Whether it is the grid of the radial slices, with no radial flux and no air round the ends. */
  final boolean sliced;

  /** For each element, row by row within a column, its functions' unknowns; -1 where φ is 0. */
  final int[][] unknowns;

  final int size;
  final Dissection dissection;

  /** The number of each z-function among those that no mirror plane fixes, or -1. */
  private final int[] levels;

  private final int levelCount;

  /** A quick grid is bilinear and coarse; the other is biquadratic. */
  Grid(CrossSection section, boolean quick, boolean sliced) {
    this.sliced = sliced;
    degree = quick ? 1 : 2;
    Machine machine = section.machine;
    double corner =
        Math.min(
                Math.min(machine.airGap(), machine.magnets().thickness()),
                section.core.length() / 4)
            / (quick ? 1.5 : 3);
    // A gap that is tiny against the machine has a tiny fringe, which needs no more elements.
    corner =
        Math.max(
            corner,
            Math.min(section.core.length(), machine.polePitch(machine.meanRadius()))
                / (quick ? 60 : 200));
    r =
        new Line(
            sliced ? sliceNodes(section, quick) : radialNodes(section, corner, quick),
            element -> degree);
    z = new Line(axialNodes(section, corner, quick), element -> degree);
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
    unknowns = new int[r.elements() * z.elements()][(degree + 1) * (degree + 1)];
    List<Dissection.Element> elements = new ArrayList<>();
    for (int e = 0; e < unknowns.length; e++) {
      int column = e / z.elements();
      int row = e % z.elements();
      int[] own = unknowns[e];
      int[] free = new int[own.length];
      int kept = 0;
      for (int f = 0; f < own.length; f++) {
        own[f] = unknown(r.function(column, f / (degree + 1)), z.function(row, f % (degree + 1)));
        free[kept] = own[f];
        kept += own[f] < 0 ? 0 : 1;
      }
      elements.add(new Dissection.Element(column, row, Arrays.copyOf(free, kept)));
    }
    dissection = new Dissection(size, elements);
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
    Winding.AirCoil coil = section.machine.winding().airCoil().orElse(null);
    double start =
        Math.min(edges.first() / reach, coil == null ? edges.first() : 0.98 * coil.innerRadius());
    double end = Math.max(edges.last() * reach, coil == null ? 0 : 1.02 * coil.outerRadius());
    Grading nodes = new Grading(start, 1e-4 * section.core.length());
    nodes.gradedTo(edges.first(), corner + outside * (edges.first() - start), corner, outside);
    boolean round = section.machine.magnets().outline() instanceof Magnets.Disc;
    for (double edge : edges) {
      nodes.gradedTo(edge, corner, corner, round ? 0.6 : quick ? 1.5 : 1.2);
    }
    return nodes.gradedTo(end, corner, corner + outside * (end - edges.last()), outside).nodes();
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
    nodes.gradedTo(stack.rotorYoke().from(), far, backed ? back : 2 * corner, 2 * growth);
    nodes.gradedTo(0, back, back, growth);
    section
        .machine
        .magnets()
        .halbach()
        .ifPresent(
            steps ->
                nodes
                    .evenTo(steps.backStep(), 1)
                    .evenTo(steps.faceStep() > 0 ? stack.magnets().to() - steps.faceStep() : 0, 1));
    nodes.gradedTo(stack.magnets().to(), 3 * corner, 1.5 * corner, growth);
    nodes.gradedTo(stack.gap().middle(), 1.5 * corner, 4 * corner, growth);
    nodes.gradedTo(stack.gap().to(), 2 * corner, corner, growth);
    boolean coreless = section.machine.topology() == Topology.CORELESS;
    double middle =
        Math.min(
            stack.slots().to(), stack.slots().from() + section.machine.stator().slotDepth() / 2);
    for (double level :
        List.of(stack.tips().to(), middle, stack.slots().to(), stack.statorYoke().to())) {
      double first = (coreless ? 3 : 1) * corner + growth * (nodes.last() - stack.gap().to());
      nodes.gradedTo(level, first, first + growth * (level - nodes.last()), growth);
    }
    return nodes
        .gradedTo(
            nodes.last() + (stack.statorBack() == Stack.Back.AIR ? far : 0), back, far, 2 * growth)
        .nodes();
  }
}

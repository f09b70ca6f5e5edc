package org.afpm.solver.getdp;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;

/** The stator, from the middle of the clear gap on. Its sector begins in the middle of tooth 0. */
final class StatorBody implements Body {
  private final Machine machine;
  private final Stack stack;
  private final Turns turns;
  private final Interval gap;
  private final Interval core;
  private final double[] radii;
  private final int cells;
  private final Columns columns;
  private final double[] heights;

  StatorBody(Machine machine, Sizes sizes, double[] radii, int cells) {
    this.machine = machine;
    this.radii = radii;
    this.cells = cells;
    stack = Stack.of(machine);
    turns = new Turns(machine);
    gap = sizes.gap();
    core = new Interval(machine.innerRadius(), machine.outerRadius());
    columns =
        new Columns(
            2 * Math.PI / machine.winding().layout().slots(),
            edges(),
            radii.length,
            sizes.angle(),
            sizes.cornerAngle(machine));

    double back = stack.statorYoke().to();
    double face = stack.gap().to();
    DoubleStream.Builder breaks =
        DoubleStream.builder()
            .add(gap.middle())
            .add(face)
            .add(stack.tips().to())
            .add(stack.slots().to())
            .add(back);
    breaks.add(stack.statorBack() == Stack.Back.AIR ? back + sizes.outside() : back);
    turns.layers().forEach(layer -> breaks.add(layer.z().from()).add(layer.z().to()));
    if (machine.stator().slotted()) {
      breaks.add(halfDepth());
    }
    heights =
        sizes.line(
            breaks.build(),
            z ->
                Math.min(
                    sizes.row(z),
                    Math.min(
                        sizes.rim() + sizes.growth() * Math.abs(z - face),
                        2.5 * sizes.corner() + sizes.growth() * Math.abs(z - stack.tips().to()))));
  }

  private List<Columns.Edge> edges() {
    Stator stator = machine.stator();
    if (stator.slotted()) {
      return List.of(
          edge(radius -> halfAngle(stator.slotOpening(), radius), true),
          edge(radius -> halfAngle(stator.slotWidth(), radius), false));
    }
    return List.of(
        edge(radius -> Math.max(0, turns.side(radius).from()), false),
        edge(radius -> turns.side(radius).to(), false));
  }

  private Columns.Edge edge(DoubleUnaryOperator angle, boolean sharp) {
    return new Columns.Edge(Arrays.stream(radii).map(angle).toArray(), sharp);
  }

  private double halfAngle(double width, double radius) {
    return Math.asin(width / (2 * Math.max(core.from(), Math.min(core.to(), radius))));
  }

  private double halfDepth() {
    return stack.slots().from() + machine.stator().slotDepth() / 2;
  }

  /**
   * From half the slot depth through one row of elements, away from the gap unless the model ends
   * there.
   */
  Interval toothRow() {
    int node = 0;
    while (heights[node] < halfDepth() - 1e-6 * gap.length()) {
      node++;
    }
    return new Interval(heights[node], heights[node == heights.length - 1 ? node - 1 : node + 1]);
  }

  @Override
  public Columns columns() {
    return columns;
  }

  @Override
  public int cells() {
    return cells;
  }

  @Override
  public double centre(int node) {
    return columns.pitch() / 2;
  }

  @Override
  public double[] heights() {
    return heights;
  }

  @Override
  public int region(int ring, int cell, int band, double z) {
    double radius = (radii[ring] + radii[ring + 1]) / 2;
    if (z < gap.to()) {
      return Region.GAP;
    }
    boolean wound = turns.radii().contains(radius) && turns.heights().contains(z);
    if (core.contains(radius) && iron(ring, band, z)) {
      return wound ? Region.WOUND_CORE : Region.CORE;
    }
    return wound ? Region.COILS : Region.AIR;
  }

  private boolean iron(int ring, int band, double z) {
    Stator stator = machine.stator();
    if (stator.slotted() && z < stack.slots().to()) {
      double width = z < stack.tips().to() ? stator.slotOpening() : stator.slotWidth();
      return 2 * Math.abs(columns.middle(band, ring))
          > halfAngle(width, radii[ring]) + halfAngle(width, radii[ring + 1]);
    }
    return stack.statorYoke().contains(z);
  }
}

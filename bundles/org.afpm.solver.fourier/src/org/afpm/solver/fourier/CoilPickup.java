package org.afpm.solver.fourier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Stack;
import org.afpm.numerics.GaussRule;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;

/**
 * How much of a wave on one circle the two sides of a coil pick up, out to where their end turns or
 * the core's fringe end.
 */
final class CoilPickup {
  private static final GaussRule DEPTHS = GaussRule.of(4);

  private final Machine machine;
  private final WindingLayout layout;
  private final CoilShape coils;
  private final WorkingPoint point;
  private final Map<Integer, Complex[]> inSlots = new HashMap<>();

  /** Takes the slice whose slots stand for those of the circles near it. */
  CoilPickup(WorkingPoint point) {
    this.point = point;
    machine = point.slice().machine;
    layout = machine.winding().layout();
    coils = new CoilShape(machine);
  }

  /** Whether any turn links the field at a radius. */
  boolean reaches(double radius) {
    return machine.stator().slotted() || layout.toroidal() || deepest(radius) > 0;
  }

  /**
   * For the first and the second side, what {@link FourierSlice#linked} is for 1 T in a {@link
   * RadialProfile}.
   */
  Complex[] at(int order, double radius) {
    if (machine.stator().slotted()) {
      double scale = fringe(machine, order, radius) * radius / point.slice().radius;
      return Arrays.stream(inSlots.computeIfAbsent(Math.abs(order), this::inSlot))
          .map(side -> (order > 0 ? side : side.conjugate().negate()).multiply(scale))
          .toArray(Complex[]::new);
    }
    double width = machine.winding().airCoil().orElseThrow().sideWidth();
    double deepest = layout.toroidal() ? width : deepest(radius);
    // Fringing flux enters a core at its rim, and no side is wider than its circle.
    double circle = Math.max(radius, layout.toroidal() ? machine.innerRadius() : width / 2);
    Complex first = Complex.ZERO;
    for (int i = 0; i < DEPTHS.size(); i++) {
      first =
          first.add(
              Harmonics.turn(-order * coils.turnAngle(deepest * DEPTHS.point(i), circle))
                  .multiply(DEPTHS.weight(i)));
    }
    first =
        first.multiply(
            deepest
                / width
                * radius
                / order
                * (layout.toroidal() ? fringe(machine, order, radius) : 1));
    return new Complex[] {first, first.conjugate()};
  }

  private Complex[] inSlot(int order) {
    FourierSlice slice = point.slice();
    Section.Side field =
        slice.section.solve(slice.wave(order), point.iron(), slice.section.unitSource());
    double smooth =
        Math.max(
            Double.MIN_NORMAL,
            slice.smoothResponse(order / slice.radius, slice.section.unitSource()));
    return new Complex[] {
      slice.linked(order, 0, field).divide(smooth),
      slice.linked(order, layout.layers() - 1, field).divide(smooth)
    };
  }

  /** How far inside the coil's outline the last turn lies that still encloses a radius. */
  private double deepest(double radius) {
    Interval outline = coils.turnRadii(0);
    return Math.min(
        machine.winding().airCoil().orElseThrow().sideWidth(),
        Math.min(radius - outline.from(), outline.to() - radius));
  }

  /**
   * The core's rim gathers flux from beyond it. By reciprocity its share is the potential that the
   * rim lays on the face's plane: that of a corner above flat iron, which the neighbouring poles
   * damp.
   */
  static double fringe(Machine machine, int order, double radius) {
    double beyond = Math.max(machine.innerRadius() - radius, radius - machine.outerRadius());
    return beyond <= 0
        ? 1
        : 2
            / Math.PI
            * Math.atan(Stack.facePlane(machine) / beyond)
            * Math.exp(-Math.abs(order) * beyond / radius);
  }
}

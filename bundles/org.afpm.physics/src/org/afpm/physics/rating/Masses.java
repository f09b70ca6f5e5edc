package org.afpm.physics.rating;

import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.numerics.GaussRule;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;

/**
 * The masses of the active parts in kg. Housing, shaft, bearings and insulation are not among them.
 */
public record Masses(double statorCore, double rotorIron, double magnets, double winding) {
  public static Masses of(Machine machine, CoilPath path) {
    Stack stack = Stack.of(machine);
    Stator stator = machine.stator();
    Pole pole = new Pole(machine);
    int gaps = machine.topology().gaps();
    Interval ring = new Interval(machine.innerRadius(), machine.outerRadius());
    double core = ring.ringArea() * stack.statorYoke().length();
    if (stator.slotted()) {
      core +=
          toothArea(machine, stator.slotWidth()) * stack.slots().length()
              + toothArea(machine, stator.slotOpening()) * stack.tips().length();
    }
    double rotor = pole.yokeRadii().ringArea() * stack.rotorYoke().length();
    if (machine.rotor().inset()) {
      rotor += (pole.radii().ringArea() - machine.poles() * pole.area()) * stack.magnets().length();
    }
    return new Masses(
        gaps * core * stator.stackingFactor() * stator.steel().density(),
        gaps * rotor * machine.rotor().steel().density(),
        gaps * machine.poles() * pole.volume() * machine.magnets().material().density(),
        path.conductorVolume(machine) * machine.winding().wire().material().density());
  }

  /** The section of all teeth of one face, between openings of a width. */
  static double toothArea(Machine machine, double opening) {
    Interval ring = new Interval(machine.innerRadius(), machine.outerRadius());
    return ring.ringArea()
        - machine.stator().slots()
            * GaussRule.of(3)
                .integrate(ring.from(), ring.to(), radius -> CoilShape.arc(opening, radius));
  }

  public double total() {
    return statorCore + rotorIron + magnets + winding;
  }

  public double rotating() {
    return rotorIron + magnets;
  }
}

package org.afpm.solver.subdomain;

import org.afpm.geometry.Balanced;
import org.afpm.geometry.Carter;
import org.afpm.geometry.Slices;
import org.afpm.geometry.SlottedGap;
import org.afpm.geometry.Stack;
import org.afpm.geometry.WindingField;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * The winding's own flux, which the ribs make differ between the d and the q axis. The paper leaves
 * it out, and with it the reluctance torque.
 *
 * @param inductance of the active length
 */
record Saliency(Machine machine, Inductance inductance) {
  static Saliency of(SolveRequest request) {
    Machine machine = request.machine();
    WindingField winding = new WindingField(machine);
    double mean = 0;
    double swing = 0;
    for (Slices.Slice slice : Slices.of(machine, request.slicing())) {
      double radius = slice.radius();
      SlottedGap slots = new SlottedGap(machine, radius, request.slotting());
      double gap = Stack.facePlane(machine) - machine.magnets().thickness();
      if (machine.rotor().inset()) {
        // The winding's flux takes the ribs, so Carter's factor is that of the bare gap.
        double carter = Carter.factor(slots.coupling().pitch(), slots.coupling().opening(), gap);
        Ribs ribs = new Ribs(machine, radius, carter * gap);
        mean += slice.width() * winding.inductance(radius, ribs::gain);
        // Skew turns the slice's axes against the rotor's.
        swing +=
            slice.width() * Math.cos(2 * slice.lead()) * winding.saliency(radius, ribs::scattered);
      } else {
        double deep =
            gap + slots.addedLength() + SlottedGap.ironToIron(machine, radius) - machine.airGap();
        double mirror = Stack.of(machine).backed() ? 2 : 0;
        mean += slice.width() * winding.inductance(radius, k -> mirror / Math.expm1(2 * k * deep));
      }
    }
    return new Saliency(machine, new Inductance(mean + swing, mean - swing));
  }

  /** The sweep at a current, from the magnets' flux linkage of phase 0. */
  Sweep at(Current current, Harmonics magnets) {
    Complex own =
        new Complex(inductance.d() * current.d(), inductance.q() * current.q())
            .multiply(Harmonics.turn(-machine.winding().layout().axis()));
    Harmonics linkage = magnets.plus(Harmonics.of(1, order -> order == 0 ? Complex.ZERO : own));
    return Balanced.sweep(machine.phases(), linkage).inductance(inductance).build();
  }
}

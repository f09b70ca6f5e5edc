package org.afpm.solver.subdomain;

import org.afpm.geometry.Pole;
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
 * The winding's own flux, which the ribs make greater on the q axis than on the d axis. The paper
 * leaves it out, and with it the reluctance torque.
 *
 * @param inductance of the active length
 */
record Saliency(Machine machine, Inductance inductance) {
  static Saliency of(SolveRequest request) {
    Machine machine = request.machine();
    WindingField winding = new WindingField(machine);
    double d = 0;
    double q = 0;
    for (Slices.Slice slice : Slices.of(machine, request.slicing())) {
      double own = inductance(request, winding, slice.radius(), Pocket.Axis.D);
      double across =
          machine.rotor().inset()
              ? inductance(request, winding, slice.radius(), Pocket.Axis.Q)
              : own;
      // Skew turns the slice's axes against the rotor's.
      double turned = (across - own) * Math.pow(Math.sin(slice.skew()), 2);
      d += slice.width() * (own + turned);
      q += slice.width() * (across - turned);
    }
    return new Saliency(machine, new Inductance(d, q));
  }

  /** Waves that slide past the rotor see pockets and ribs side by side. */
  private static double inductance(
      SolveRequest request, WindingField winding, double radius, Pocket.Axis axis) {
    Machine machine = request.machine();
    double added = new SlottedGap(machine, radius, request.slotting()).addedLength();
    double gap = Stack.facePlane(machine) - machine.magnets().thickness() + added;
    double deep = gap + SlottedGap.ironToIron(machine, radius) - machine.airGap();
    double ribs = machine.rotor().inset() ? 1 - new Pole(machine).arcRatio(radius) : 0;
    double pockets = SlottedGap.backed(machine) ? 1 - ribs : 0;
    double fundamental = new Pocket(machine, radius, gap, axis).rotorGain();
    return winding.inductance(
        radius,
        k ->
            Math.round(k * radius) == machine.polePairs()
                ? fundamental
                : 2 * ribs / Math.expm1(2 * k * gap) + 2 * pockets / Math.expm1(2 * k * deep));
  }

  /** The sweep at a current, from the magnets' flux linkage of phase 0. */
  Sweep at(Current current, Harmonics magnets) {
    Complex own =
        new Complex(inductance.d() * current.d(), inductance.q() * current.q())
            .multiply(Harmonics.turn(-machine.winding().layout().axis()));
    Harmonics linkage = magnets.plus(Harmonics.of(1, order -> order == 0 ? Complex.ZERO : own));
    return Sweep.balanced(linkage.sampleInStepsOf(3)).inductance(inductance).build();
  }
}

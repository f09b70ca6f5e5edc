package org.afpm.solver.subdomain;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Slot;
import org.afpm.geometry.SlotCoupling;
import org.afpm.geometry.SlottedGap;
import org.afpm.geometry.Stack;
import org.afpm.numerics.GaussRule;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.material.MagnetisationCurve;

/** The reasons why the solution may be off. */
final class ValidRange {
  /** Of the magnetomotive force across magnets and gap. */
  private static final double MOST_IN_IRON = 0.02;

  /**
   * The height of the field over the radial length, without teeth; teeth that gather it double
   * this.
   */
  private static final double MOST_HEIGHT = 0.5;

  /** Of a pole pitch, where ribs pass under the openings. */
  private static final double WIDEST_OPENING = 0.42;

  private static final double MOST_CARTER_FACTOR = 1.25;
  private static final double MOST_OVERHANG = 0.05;
  private static final double MOST_RECOIL = 1.3;

  private ValidRange() {}

  /** Takes the crest of the gap field's fundamental at the mean radius. */
  static List<String> of(SolveRequest request, double gapField) {
    Machine machine = request.machine();
    List<String> warnings = new ArrayList<>();
    Interval shared = Slices.range(machine);
    if (GaussRule.of(3)
            .mean(shared.from(), shared.to(), radius -> ironShare(machine, radius, gapField))
        > MOST_IN_IRON) {
      warnings.add(
          "subdomain takes the iron as ideal, but here it saturates or is too thin, so the flux is overstated. Check with slice-fem.");
    }
    boolean backed = Stack.of(machine).backed();
    double height =
        Stack.facePlane(machine) + (backed ? 0 : machine.meanRadius() / machine.polePairs());
    double most = MOST_HEIGHT * (backed && machine.stator().slotted() ? 2 : 1);
    boolean iron = backed || !Stack.of(machine).coreless();
    if (iron && height > most * shared.length()) {
      warnings.add(
          "The field is higher along the axis than %s %% of the radial length. subdomain takes the iron to go on past the ends, which is rough for so short a machine. Check with slice-fem."
              .formatted(Math.round(100 * most)));
    }
    Interval magnets = new Pole(machine).radii();
    double overhang = Math.max(shared.from() - magnets.from(), magnets.to() - shared.to());
    if (!Stack.of(machine).coreless() && overhang > MOST_OVERHANG * shared.length()) {
      warnings.add(
          "The magnets overhang the core by more than %s %% of its length, and subdomain's fringing factor overstates what that adds. Check with slice-fem."
              .formatted(Math.round(100 * MOST_OVERHANG)));
    }
    slots(request).ifPresent(warnings::add);
    if (machine.magnets().material().recoilPermeability() > MOST_RECOIL) {
      warnings.add(
          "subdomain gives the air beside the magnets their recoil permeability, which holds up to %s. Check with slice-fem."
              .formatted(MOST_RECOIL));
    }
    return warnings;
  }

  private static Optional<String> slots(SolveRequest request) {
    Machine machine = request.machine();
    if (machine.stator().slotted() && request.slotting().isEmpty()) {
      return Optional.of(
          "With solver.slotting=none, subdomain takes the stator as smooth, which overstates its flux.");
    }
    double radius = machine.meanRadius();
    SlotCoupling slots = new SlottedGap(machine, radius, request.slotting()).coupling();
    boolean wide =
        slots.carterFactor() > MOST_CARTER_FACTOR
            || machine.rotor().inset()
                && slots.opening() > WIDEST_OPENING * machine.polePitch(radius);
    return wide
        ? Optional.of(
            "The slot openings are too wide, against the gap or the poles, for subdomain's correction of a smooth stator. Check with slice-fem.")
        : Optional.empty();
  }

  /**
   * An estimate for half a pole: along each yoke, the field acts over about a radian of the wave.
   */
  private static double ironShare(Machine machine, double radius, double gapField) {
    Stack stack = Stack.of(machine);
    Stator stator = machine.stator();
    double radian = radius / machine.polePairs();
    double drop = 0;
    if (stator.slotted()) {
      double pitch = machine.slotPitch(radius);
      double flux = gapField * pitch * Math.abs(SlotCoupling.sinc(pitch / (2 * radian)));
      double tooth = pitch - new Slot(machine).widthAt(radius);
      drop += stator.coreCurve().fieldStrength(flux / tooth) * stack.slots().length();
    }
    if (stack.statorBack() != Stack.Back.CROSSED) {
      drop += alongYoke(stator.coreCurve(), stack.statorYoke(), gapField, radian);
    }
    if (stack.rotorBack() != Stack.Back.CROSSED && Stack.of(machine).backed()) {
      // The rotor's yoke carries the leakage between plain magnets too.
      double gap = (Stack.facePlane(machine) - stack.magnets().length()) / radian;
      double leakage =
          machine.magnets().halbach().isPresent()
              ? 1
              : Math.cosh(gap)
                  + Math.sinh(gap) * Math.tanh(stack.magnets().length() / (2 * radian));
      drop +=
          alongYoke(machine.rotor().steel().curve(), stack.rotorYoke(), gapField * leakage, radian);
    }
    double height = Math.min(radian, Stack.facePlane(machine));
    return MU_0 * drop / (gapField * height);
  }

  private static double alongYoke(
      MagnetisationCurve curve, Interval yoke, double gapField, double radian) {
    return yoke.length() == 0
        ? Double.POSITIVE_INFINITY
        : curve.fieldStrength(gapField * radian / yoke.length()) * radian;
  }
}

package org.afpm.solver.fourier;

import java.util.Optional;
import java.util.stream.IntStream;
import org.afpm.geometry.Slot;
import org.afpm.geometry.Stack;
import org.afpm.solver.Configured;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;

/**
 * The slots of one slice, with the design's slotting model.
 *
 * @param wavenumber of the magnets' fundamental
 * @param underTips the permeance over μ0 of the flux that bulges from the opening into the wider
 *     slot
 */
record SlotRow(
    Slotting.Slots slots,
    double airGap,
    double wavenumber,
    double underTips,
    Optional<Configured<Slotting>> model) {
  static SlotRow of(Machine machine, double radius, Optional<Configured<Slotting>> model) {
    Stack stack = Stack.of(machine);
    // Without iron behind the magnets, iron a pole pitch further off stands in: no field reaches
    // it.
    boolean bare = stack.rotorYoke().length() == 0 && stack.rotorBack() == Stack.Back.AIR;
    Slot slot = new Slot(machine);
    return new SlotRow(
        new Slotting.Slots(
            machine.slotPitch(radius),
            slot.openingAt(radius),
            slot.tipHeight() + slot.depth(),
            stack.gap().to() + (bare ? machine.polePitch(radius) : 0)),
        machine.airGap(),
        machine.polePairs() / radius,
        bulge(slot.opening() / slot.width()),
        model);
  }

  /**
   * The energy of the slot's cosine modes under an even field across the opening, which takes the
   * given share of its width.
   */
  private static double bulge(double share) {
    return IntStream.rangeClosed(1, (int) Math.min(200, 5 / share))
        .mapToDouble(
            mode -> Math.pow(SlotEffect.sinc(mode * Math.PI * share), 2) / (mode * Math.PI))
        .sum();
  }

  /** The complex permeance; without a model, that of a smooth stator. */
  Slotting.Permeance permeance(double distance, int samples) {
    return model
        .map(each -> each.contribution().permeance(slots, distance, samples, each.options()))
        .orElseGet(
            () -> new Slotting.Permeance(Samples.of(samples, i -> 1), Samples.of(samples, i -> 0)));
  }

  /** The even number of samples in a pitch that resolves the field in the middle of the gap. */
  int midGapSamples() {
    return 2 * (int) Math.max(16, Math.min(64, Math.ceil(2 * slots.pitch() / airGap)));
  }

  /** The coupling of teeth between which the potential changes in a straight line. */
  double plainCoupling(double k) {
    return SlotEffect.sinc(k * slots.pitch() / 2) * SlotEffect.sinc(k * slots.opening() / 2);
  }

  /**
   * The flux that one wave of tooth potentials sends through the gap, in all its harmonics
   * together, and under the tips.
   */
  double gapAdmittance(double k) {
    double step = 2 * Math.PI / slots.pitch();
    double nearest = Math.IEEEremainder(k, step);
    int terms = (int) Math.min(200, Math.ceil(3 * slots.pitch() / slots.opening()));
    double sum = underTips * Math.pow(2 * Math.sin(k * slots.pitch() / 2), 2) / slots.pitch();
    for (int j = -terms; j <= terms; j++) {
      double own = nearest + j * step;
      double coupling = plainCoupling(own);
      sum += coupling * coupling * smoothAdmittance(own);
    }
    return sum;
  }

  /** That of one harmonic alone. */
  double smoothAdmittance(double k) {
    double depth = Math.abs(k) * slots.gap();
    return depth > 10 ? Math.abs(k) : Math.abs(k) / Math.tanh(depth);
  }
}

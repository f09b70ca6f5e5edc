package org.afpm.geometry;

import java.util.Optional;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.Configured;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.GapCircle;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;
import org.afpm.solver.machine.Stator;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The gap of one slice under the design's slotting model, for solvers with a smooth stator. */
public final class SlottedGap {
  /** Halfway to the rotor's iron the ripple is so smooth that few samples give its mean. */
  private static final int MEAN_SAMPLES = 8;

  private static final int RIPPLE_SAMPLES = 48;
  private static final int SAMPLES_PER_SLOT = 16;
  private static final int SAMPLES_PER_POLE = 90;

  private final Machine machine;
  private final double radius;
  private final Optional<Configured<Slotting>> model;
  private final Slotting.Slots slots;
  private final double carterFactor;

  /** Without a model, or without slots, the stator is smooth. */
  public SlottedGap(Machine machine, double radius, Optional<Configured<Slotting>> slotting) {
    this.machine = machine;
    this.radius = radius;
    Stator stator = machine.stator();
    double ironToIron = ironToIron(machine, radius);
    model = slotting.filter(any -> stator.slotted());
    Slot slot = new Slot(machine);
    slots =
        new Slotting.Slots(
            machine.slotPitch(radius),
            model.isPresent() ? slot.openingAt(radius) : 0,
            slot.tipHeight() + slot.depth(),
            ironToIron);
    carterFactor = 1 / permeance(ironToIron / 2, MEAN_SAMPLES).mean();
  }

  /**
   * The length of air that stands for gap and magnets. Without back iron, the field returns within
   * about a radian of its wave.
   */
  public static double ironToIron(Machine machine, double radius) {
    Magnets magnets = machine.magnets();
    return machine.airGap()
        + magnets.thickness() / magnets.material().recoilPermeability()
        + (Stack.of(machine).backed() ? 0 : radius / machine.polePairs());
  }

  /** For the magnets' fundamental, which the added length weakens more than a uniform field. */
  public SlotCoupling coupling() {
    double wavenumber = machine.polePairs() / radius;
    double factor = 1 + addedLength() * wavenumber / Math.tanh(wavenumber * slots.gap());
    return new SlotCoupling(
        slots.pitch(),
        slots.opening(),
        Math.min(factor, slots.pitch() / (slots.pitch() - slots.opening())));
  }

  /** The length that the slots add to the gap. */
  public double addedLength() {
    return (carterFactor - 1) * slots.gap();
  }

  /** The relative permeance at mid-gap over its mean, over one pitch from a tooth's middle. */
  public Samples ripple() {
    return permeance(machine.airGap() / 2, RIPPLE_SAMPLES).times(carterFactor);
  }

  /** By how much the slots weaken a uniform field. */
  public double carterFactor() {
    return carterFactor;
  }

  /**
   * The field at rotor angle 0.
   *
   * @param smooth the field of a smooth stator, over the electrical angle from a north pole's
   *     middle
   * @param ripple the factor on it, over one pitch from a tooth's middle
   */
  public GapCircle circle(Harmonics smooth, Samples ripple) {
    int poles = machine.poles();
    int teeth = machine.stator().slots();
    int covered = poles / ArithmeticUtils.gcd(poles, teeth);
    int perPole = Math.max(SAMPLES_PER_POLE, SAMPLES_PER_SLOT * teeth / poles);
    double skew = machine.polePairs() * new Pole(machine).skewAt(radius);
    Samples wave = (skew == 0 ? smooth : smooth.delayed(skew)).sample(2 * perPole);
    int steps = ripple.size();
    double stride = (double) steps * teeth / (poles * perPole);
    return new GapCircle(
        radius,
        covered,
        Samples.of(
            covered * perPole,
            i -> {
              int step = (int) (i * stride);
              double past = i * stride - step;
              return wave.get(i % wave.size())
                  * ((1 - past) * ripple.get(step % steps) + past * ripple.get((step + 1) % steps));
            }));
  }

  private Samples permeance(double distance, int samples) {
    return model
        .map(own -> own.contribution().permeance(slots, distance, samples, own.options()).axial())
        .orElse(Samples.of(1));
  }
}

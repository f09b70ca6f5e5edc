package org.afpm.geometry;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;

/** The winding's own field between ideal iron, from the energy of all its waves and its slots. */
public final class WindingField {
  /** The waves are summed until a coil side, or an opening, is this many of them wide. */
  private static final double WAVES_PER_WIDTH = 1.5;

  private static final int MOST_WAVES_PER_SLOT = 12;

  private final Machine machine;
  private final WindingLayout layout;
  private final CoilShape shape;
  private final int periodicity;

  /** By layer and slot, the phasor of the ampere-turns for one ampere peak. */
  private final Complex[][] currents;

  /** Their Fourier transform over the slots, by layer and by order over the periodicity. */
  private final Complex[][] spectrum;

  private final double slotLeakage;

  public WindingField(Machine machine) {
    this.machine = machine;
    layout = machine.winding().layout();
    shape = new CoilShape(machine);
    periodicity = Symmetry.of(layout).periodicity();
    int slots = layout.slots() / periodicity;
    currents = new Complex[2][slots];
    Arrays.fill(currents[0], Complex.ZERO);
    Arrays.fill(currents[1], Complex.ZERO);
    for (WindingLayout.Side side : layout.sides()) {
      if (side.slot() < slots) {
        currents[side.layer()][side.slot()] =
            Harmonics.turn(-2 * Math.PI * side.phase() / 3)
                .multiply(side.direction() * shape.ampereTurns());
      }
    }
    Complex[] roots = new Complex[slots];
    Arrays.setAll(roots, i -> Harmonics.turn(-2 * Math.PI * i / slots));
    spectrum = new Complex[][] {transform(currents[0], roots), transform(currents[1], roots)};
    slotLeakage = machine.stator().slotted() ? slotLeakage() : 0;
  }

  private Complex[] transform(Complex[] values, Complex[] roots) {
    Complex[] sums = new Complex[values.length];
    for (int order = 0; order < sums.length; order++) {
      double re = 0;
      double im = 0;
      for (int slot = 0; slot < values.length; slot++) {
        Complex root = roots[order * slot % roots.length];
        re += values[slot].getReal() * root.getReal();
        re -= values[slot].getImaginary() * root.getImaginary();
        im += values[slot].getReal() * root.getImaginary();
        im += values[slot].getImaginary() * root.getReal();
      }
      sums[order] = new Complex(periodicity * re, periodicity * im);
    }
    return sums;
  }

  /**
   * The phase inductance of a metre of radial length.
   *
   * @param rotor for a wavenumber, the share by which the rotor raises the permeance that the
   *     stator's face sees, over that of empty space
   */
  public double inductance(double radius, DoubleUnaryOperator rotor) {
    boolean slotted = machine.stator().slotted();
    double half = CoilShape.arc(machine.stator().slotOpening(), radius) / 2;
    Interval first = slotted ? new Interval(-half, half) : shape.across(0, radius);
    double thickness = slotted ? 0 : shape.axialExtent().length();
    int slots = spectrum[0].length;
    double perSlot = WAVES_PER_WIDTH * machine.slotPitch(radius) / first.length();
    int highest = (int) (slots * Math.min(MOST_WAVES_PER_SLOT, perSlot));
    double least = 1e-12 * Math.pow(layout.slots() * shape.ampereTurns(), 2);
    double sum = 0;
    for (int order = -highest; order <= highest; order++) {
      Complex upper = spectrum[0][Math.floorMod(order, slots)];
      Complex lower = spectrum[1][Math.floorMod(order, slots)];
      if (order != 0 && square(upper) + square(lower) > least) {
        double wavenumber = order * periodicity / radius;
        // The second layer is the first one's mirror image about the slot's centre line.
        Complex spread = WaveLinkage.spread(first, wavenumber);
        sum +=
            square(upper.multiply(spread).add(lower.multiply(spread.conjugate())))
                * selfPotential(Math.abs(wavenumber), thickness, rotor);
      }
    }
    return machine.topology().gaps() * (sum / (2 * Math.PI * radius) + slotLeakage) / 3;
  }

  /**
   * The mean vector potential in a layer on the stator's face, for a unit current a metre in it.
   */
  private static double selfPotential(
      double wavenumber, double thickness, DoubleUnaryOperator rotor) {
    double depth = wavenumber * thickness;
    double gain = rotor.applyAsDouble(wavenumber);
    if (depth == 0) {
      return MU_0 / wavenumber * (1 + gain);
    }
    double mean = gain == 0 ? 0 : Math.sinh(depth) / depth;
    return MU_0
        / wavenumber
        * ((1 + Math.expm1(-2 * depth) / (2 * depth)) / depth + gain * mean * mean);
  }

  /** The sum over the slots of permeance times the square of the ampere-turns. */
  private double slotLeakage() {
    Stator stator = machine.stator();
    double body = Stack.of(machine).slots().length() / stator.slotWidth();
    double tips = stator.tipHeight() / stator.slotOpening();
    return MU_0
        * layout.slots()
        * (body * depthMeanSquare()
            + tips * overSlots(slot -> square(currents[0][slot].add(currents[1][slot]))));
  }

  /** The square of the ampere-turns below a depth, averaged over depths and slots. */
  private double depthMeanSquare() {
    boolean stacked = layout.layers() == 2 && !layout.sideBySide();
    return overSlots(
        slot -> {
          Complex upper = currents[0][slot];
          Complex lower = currents[1][slot];
          return stacked
              ? (square(lower) / 3 + square(lower.add(upper.divide(2))) + square(upper) / 12) / 2
              : square(upper.add(lower)) / 3;
        });
  }

  private double overSlots(IntToDoubleFunction value) {
    return Samples.of(currents[0].length, value).mean();
  }

  private static double square(Complex value) {
    return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
  }
}

package org.afpm.solver.fourier;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.GapCircle;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The field on one circle at rotor angle 0: the slotless field times the complex permeance (Guo and
 * Huang, eq. 6).
 */
final class GapField {
  private static final int FEWEST_SAMPLES_A_POLE = 90;

  private final FourierSlice slice;
  private final Machine machine;
  private final int teeth;
  private final double distance;
  private final Slotting.Permeance permeance;

  /**
   * The slotless field in the reading plane, over the electrical angle from the middle of a north
   * pole.
   */
  record Smooth(Harmonics axial, Harmonics tangential) {
    Complex at(double angle) {
      return new Complex(axial.value(angle), tangential.value(angle));
    }
  }

  GapField(FourierSlice slice) {
    this.slice = slice;
    machine = slice.machine;
    teeth = machine.stator().slotted() ? machine.stator().slots() : machine.poles();
    distance = Stack.facePlane(machine) - Stack.readingPlane(machine);
    int needed =
        2
            * (int)
                Math.ceil(
                    Math.max(FEWEST_SAMPLES_A_POLE, 2.0 * slice.harmonics())
                        * machine.poles()
                        / (2 * teeth));
    permeance =
        slice
            .row()
            .map(row -> row.permeance(distance, Math.max(needed, row.midGapSamples())))
            .orElseGet(
                () ->
                    new Slotting.Permeance(Samples.of(needed, i -> 1), Samples.of(needed, i -> 0)));
  }

  /**
   * Carries the odd harmonics on the stator's face down to the middle of a gap that is shorter by
   * the given length.
   */
  Smooth smooth(List<Section.Side> face, double narrowing) {
    double depth = distance == 0 ? 0 : distance - narrowing / 2;
    IntFunction<Complex> below =
        index -> {
          // Past this, the wave has long died on its way to the face.
          double lift = Math.min(300, slice.magnetWave(index).gap() * depth);
          Section.Side side = face.get(index);
          return new Complex(
              side.faceAxial() * Math.cosh(lift) + side.faceTangential() * Math.sinh(lift),
              side.faceTangential() * Math.cosh(lift) + side.faceAxial() * Math.sinh(lift));
        };
    return new Smooth(
        FourierSlice.odd(face.size(), index -> new Complex(below.apply(index).getReal())),
        FourierSlice.odd(face.size(), index -> new Complex(0, -below.apply(index).getImaginary())));
  }

  /** The poles after which a centred rotor and the slots repeat. */
  int repeatingPoles() {
    return machine.poles() / ArithmeticUtils.gcd(teeth, machine.poles());
  }

  /** The samples that cover some poles. */
  int count(int poles) {
    return permeance.axial().size() * (teeth * poles / machine.poles());
  }

  /** B_z at one sample, from the slotless field as B_z + i·B_θ at each mechanical angle. */
  double axial(int sample, DoubleFunction<Complex> slotless) {
    int own = sample % permeance.axial().size();
    Complex smooth = slotless.apply(2 * Math.PI * sample / count(machine.poles()));
    return smooth.getReal() * permeance.axial().get(own)
        - smooth.getImaginary() * permeance.tangential().get(own);
  }

  GapCircle circle(int poles, DoubleFunction<Complex> slotless) {
    return new GapCircle(slice.radius, poles, Samples.of(count(poles), i -> axial(i, slotless)));
  }
}

package org.afpm.solver.mec;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.afpm.geometry.Interval;
import org.afpm.geometry.SlotCoupling;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.field.GapCircle;
import org.apache.commons.math3.complex.Complex;

/** One slice at no load. Fluxes are for a metre of radial length. */
sealed interface SliceCircuit permits ExtendedCircuit, PublishedCircuit {
  /** The highest electrical order in flux linkages and tooth fluxes. */
  int LINKED_ORDERS = 25;

  /** The highest electrical order in the gap field. */
  int GAP_ORDERS = 89;

  /** Of phase 0, over the magnets' electrical angle. */
  Harmonics linkage();

  /** Through tooth 0, likewise. */
  Harmonics toothFlux();

  /** Through the pole pitch of the stator's face that is centred on angle 0, likewise. */
  Harmonics poleFlux();

  /** Through the mid-height of one pole, where the circuit knows it. */
  OptionalDouble magnetFlux();

  /** The mean pull on a square metre of the gap. */
  double pressure();

  /** The gap field at rotor angle 0. */
  GapCircle circle();

  /** Tak and Ro's k_con. */
  double fluxConcentration();

  /** The greatest flux density in each iron part. */
  Map<FluxHistory.Part, Double> crests();

  /** The even function with the given amplitudes at the odd orders, and none at the even ones. */
  static Harmonics oddCosines(int highestOrder, IntToDoubleFunction amplitude) {
    return Harmonics.of(
        highestOrder,
        order -> order % 2 == 0 ? Complex.ZERO : new Complex(amplitude.applyAsDouble(order)));
  }

  /** Eqs 61–66: the teeth take the flux that the openings turn away. */
  static double fluxConcentration(SlotCoupling slots, Samples permeance) {
    int steps = permeance.size();
    double share = slots.opening() / slots.pitch();
    Interval opening = new Interval(steps * (1 - share) / 2, steps * (1 + share) / 2);
    double throughOpening = 0;
    for (int i = 0; i <= steps; i++) {
      double width = Math.max(0, opening.overlap(new Interval(i - 0.5, i + 0.5)).length());
      throughOpening += permeance.get(i % steps) * width / steps;
    }
    return (1 - throughOpening) / (1 - share);
  }
}

package org.afpm.solver.mec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.afpm.solver.Configured;
import org.afpm.solver.Saturation;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.complex.Complex;

/**
 * The circuit of one slice for the fundamental wave: the rotor's yoke, the magnets with the gap,
 * and the stator's iron in series with the winding. Phasors are d + i·q in the magnets' frame.
 *
 * @param gap the two-port between the rotor's and the stator's iron
 * @param rotor the rotor's yoke, if it has one
 * @param stator the stator's parts, in series
 */
record Ladder(Ports gap, Optional<Iron> rotor, List<Iron> stator) {
  /**
   * A part's flux alternates. The two-point Gauss rule for the fundamental of H reads the curve 18°
   * off the crest, with this weight, and at 54°, where no steel saturates.
   */
  private static final double OFF_CREST = Math.cos(Math.PI / 10);

  private static final double CREST_WEIGHT = 0.8 * OFF_CREST * OFF_CREST;

  /** The flux densities at both ports with ideal iron, and the permeances of a square metre. */
  record Ports(
      double statorSource,
      double rotorSource,
      double statorPermeance,
      double rotorPermeance,
      double mutualPermeance) {}

  /**
   * A solved circuit.
   *
   * @param force the crest of the winding's magnetomotive force
   * @param flux into the stator's iron, for a square metre of the gap
   * @param statorPotential that the stator's iron takes
   * @param rotorPotential of the rotor's iron
   * @param crests of the flux density in each of {@link Ladder#parts}
   */
  record State(
      Complex force,
      Complex flux,
      Complex statorPotential,
      Complex rotorPotential,
      Samples crests) {}

  /** The stator's parts, then the rotor's. */
  List<Iron> parts() {
    List<Iron> parts = new ArrayList<>(stator);
    rotor.ifPresent(parts::add);
    return parts;
  }

  /** Takes the crest of the winding's magnetomotive force. */
  State solve(Complex force, Optional<Configured<Saturation>> saturation) {
    List<MagnetisationCurve> curves = curves();
    double[] unsaturated = Permeabilities.unsaturated(curves);
    Function<double[], State> circuit =
        nearCrest -> {
          double[] mean = new double[nearCrest.length];
          Arrays.setAll(
              mean,
              part ->
                  1 / (CREST_WEIGHT / nearCrest[part] + (1 - CREST_WEIGHT) / unsaturated[part]));
          return at(force, mean);
        };
    return circuit.apply(
        Permeabilities.of(
            curves, trial -> circuit.apply(trial).crests().times(OFF_CREST).toArray(), saturation));
  }

  /** The share of the flux that saturation takes; of the magnets', where the winding weakens it. */
  double lostToSaturation(State state) {
    Complex linear = at(state.force, Permeabilities.unsaturated(curves())).flux;
    return linear.subtract(state.flux).abs() / Math.max(linear.abs(), gap.statorSource);
  }

  /** The share of the magnets' flux that the iron takes even if it does not saturate. */
  double lostInUnsaturatedIron() {
    return 1
        - at(Complex.ZERO, Permeabilities.unsaturated(curves())).flux.getReal() / gap.statorSource;
  }

  private List<MagnetisationCurve> curves() {
    return parts().stream().map(Iron::curve).toList();
  }

  private State at(Complex force, double[] permeabilities) {
    int last = stator.size();
    double statorReluctance = 0;
    for (int part = 0; part < last; part++) {
      statorReluctance += stator.get(part).reluctance(permeabilities[part]);
    }
    double rotorReluctance = rotor.isPresent() ? rotor.get().reluctance(permeabilities[last]) : 0;
    double passed = 1 / (1 + rotorReluctance * gap.rotorPermeance);
    double coupling = gap.mutualPermeance * rotorReluctance * passed;
    double source = gap.statorSource - coupling * gap.rotorSource;
    double permeance = gap.statorPermeance - coupling * gap.mutualPermeance;
    // The flux division of Tak and Ro's eq. 34, with the winding as a second source.
    Complex flux = force.multiply(permeance).add(source).divide(1 + permeance * statorReluctance);
    Complex potential = flux.multiply(statorReluctance);
    Complex rotorFlux =
        force
            .subtract(potential)
            .multiply(gap.mutualPermeance)
            .add(gap.rotorSource)
            .multiply(passed);
    double[] crests = new double[permeabilities.length];
    for (int part = 0; part < crests.length; part++) {
      crests[part] =
          part < last
              ? flux.abs() * stator.get(part).concentration(permeabilities[part])
              : rotorFlux.abs() * rotor.orElseThrow().concentration(permeabilities[part]);
    }
    return new State(
        force, flux, potential, rotorFlux.multiply(-rotorReluctance), Samples.of(crests));
  }
}

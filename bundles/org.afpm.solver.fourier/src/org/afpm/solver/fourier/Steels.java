package org.afpm.solver.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.afpm.numerics.GaussRule;
import org.afpm.solver.Configured;
import org.afpm.solver.Saturation;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.material.MagnetisationCurve;

/** The iron parts' B-H curves as a wave sees them, and the design's way to their working point. */
final class Steels {
  private static final int KNOTS = 28;
  private static final double KNOT_STEP = 0.1;
  private static final GaussRule QUARTER = GaussRule.of(12);

  private final List<MagnetisationCurve> curves;
  private final Optional<Configured<Saturation>> saturation;
  private final Iron unsaturated;

  Steels(Machine machine, Optional<Configured<Saturation>> saturation) {
    MagnetisationCurve rotor = machine.rotor().steel().curve();
    MagnetisationCurve core = machine.stator().coreCurve();
    MagnetisationCurve coreWave = forWave(core);
    curves = List.of(forWave(rotor), coreWave, coreWave);
    this.saturation = saturation.filter(any -> !rotor.isLinear() || !core.isLinear());
    double stator = core.unsaturated().relativePermeability(0);
    unsaturated = new Iron(rotor.unsaturated().relativePermeability(0), stator, stator);
  }

  /** The permeabilities below the knee. */
  Iron unsaturated() {
    return unsaturated;
  }

  /**
   * The secant permeabilities at which the given way from permeabilities to flux densities agrees
   * with the curves.
   */
  Iron workingPoint(UnaryOperator<Iron> fluxDensities) {
    Saturation.Circuit circuit =
        new Saturation.Circuit() {
          @Override
          public List<MagnetisationCurve> parts() {
            return curves;
          }

          @Override
          public double[] fluxDensities(double[] permeabilities) {
            return fluxDensities.apply(Iron.of(permeabilities)).toArray();
          }
        };
    return saturation
        .map(
            model -> Iron.of(model.contribution().relativePermeabilities(circuit, model.options())))
        .orElse(unsaturated);
  }

  /** The permeabilities for a small change in the size of the given flux densities. */
  Iron incremental(Iron fluxDensities) {
    double[] values = fluxDensities.toArray();
    Arrays.setAll(
        values,
        part ->
            1 / (MagnetisationCurve.MU_0 * curves.get(part).differentialReluctivity(values[part])));
    return saturation.isPresent() ? Iron.of(values) : unsaturated;
  }

  /** The fundamental of H over the peak of a sinusoidal B. Only the crest of a wave saturates. */
  private static MagnetisationCurve forWave(MagnetisationCurve curve) {
    if (curve.isLinear()) {
      return curve;
    }
    Samples peaks = Samples.of(KNOTS, i -> i * KNOT_STEP);
    return new MagnetisationCurve(
        peaks.map(
            peak ->
                2
                    * QUARTER.mean(
                        0,
                        Math.PI / 2,
                        x -> Math.sin(x) * curve.fieldStrength(peak * Math.sin(x)))),
        peaks,
        peaks.map(
            peak ->
                2
                    * QUARTER.mean(
                        0,
                        Math.PI / 2,
                        x ->
                            Math.pow(Math.sin(x), 2)
                                * curve.differentialReluctivity(peak * Math.sin(x)))));
  }
}

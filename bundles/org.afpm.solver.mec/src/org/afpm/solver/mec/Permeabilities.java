package org.afpm.solver.mec;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.afpm.solver.Configured;
import org.afpm.solver.Saturation;
import org.afpm.solver.material.MagnetisationCurve;

/** Hands a circuit to the design's saturation model. */
final class Permeabilities {
  /** In T: below the knee of any steel. */
  private static final double UNSATURATED = 0.8;

  private Permeabilities() {}

  /** Takes each part's flux density as a function of all parts' relative permeabilities. */
  static double[] of(
      List<MagnetisationCurve> curves,
      UnaryOperator<double[]> circuit,
      Optional<Configured<Saturation>> saturation) {
    if (saturation.isEmpty() || curves.stream().allMatch(MagnetisationCurve::isLinear)) {
      return unsaturated(curves);
    }
    Saturation.Circuit nonlinear =
        new Saturation.Circuit() {
          @Override
          public List<MagnetisationCurve> parts() {
            return curves;
          }

          @Override
          public double[] fluxDensities(double[] relativePermeabilities) {
            return circuit.apply(relativePermeabilities);
          }
        };
    return saturation
        .get()
        .contribution()
        .relativePermeabilities(nonlinear, saturation.get().options());
  }

  static double[] unsaturated(List<MagnetisationCurve> curves) {
    double[] values = new double[curves.size()];
    Arrays.setAll(values, part -> curves.get(part).relativePermeability(UNSATURATED));
    return values;
  }
}

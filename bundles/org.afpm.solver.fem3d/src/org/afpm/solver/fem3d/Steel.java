package org.afpm.solver.fem3d;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.OptionalDouble;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * A B-H curve over p = B + β·H. Newton's method in H overshoots at the knee, and in B beyond it,
 * but both are gentle functions of p.
 *
 * @param acrossSheets the permeability along the radius of a wound strip, which is linear that way
 */
record Steel(MagnetisationCurve curve, OptionalDouble acrossSheets) {
  /** β, about the differential permeability at the knee. */
  static final double BLEND = 30 * MU_0;

  private static final double KNEE = 1.5;
  private static final double TOLERANCE = 1e-9;
  private static final int MOST_STEPS = 60;

  /** B at a size of p, by Newton's method within a bracket. */
  double fluxDensity(double blend) {
    double low = 0;
    double high = blend;
    double flux = Math.min(blend, KNEE);
    for (int step = 0; step < MOST_STEPS; step++) {
      double excess = flux + BLEND * curve.fieldStrength(flux) - blend;
      if (Math.abs(excess) <= TOLERANCE * blend) {
        break;
      }
      low = excess < 0 ? flux : low;
      high = excess < 0 ? high : flux;
      double next = flux - excess / (1 + BLEND * curve.differentialReluctivity(flux));
      flux = next > low && next < high ? next : (low + high) / 2;
    }
    return flux;
  }
}

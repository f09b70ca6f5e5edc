package org.afpm.materials;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import org.afpm.numerics.Pchip;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.MagnetisationCurve;

/** Turns a table of H and B into the curve that solvers use. */
public final class BhCurves {
  /** The curve is a cubic in H, solvers look it up by B: knots between the points bridge that. */
  private static final int KNOTS_PER_INTERVAL = 8;

  private static final int MOST_KNOTS = 2000;
  private static final int TAIL_KNOTS = 24;
  private static final double TAIL_GROWTH = 1.3;

  private BhCurves() {}

  /**
   * A monotone cubic of the polarisation J = B - μ0·H, so that the slope of B never falls under μ0.
   * It starts with a finite permeability, and past the last point approaches saturation as 1/H.
   *
   * @param fieldStrength rising from 0
   * @param fluxDensity rising from 0
   */
  public static MagnetisationCurve of(Samples fieldStrength, Samples fluxDensity) {
    int last = fieldStrength.size() - 1;
    double[] polarisation = new double[last + 1];
    for (int i = 1; i <= last; i++) {
      polarisation[i] =
          Math.max(polarisation[i - 1], fluxDensity.get(i) - MU_0 * fieldStrength.get(i));
    }
    double end = fieldStrength.get(last);
    Pchip plain = new Pchip(fieldStrength, Samples.of(polarisation));
    // The cubic's own end slope is often 0 for wide steps, which would saturate the steel at once.
    // A law in 1/H has the last step's slope times H[n-1]/H[n]; a tail near μ0 is left as it is.
    double before = fieldStrength.get(last - 1);
    double lastSecant = (polarisation[last] - polarisation[last - 1]) / (end - before);
    double endSlope = Math.max(plain.slope(end), (lastSecant - MU_0) * before / end);
    double firstSecant = polarisation[1] / fieldStrength.get(1);
    Pchip curve = plain.withEndSlopes(Math.max(plain.slope(0), firstSecant / 2), endSlope);

    int steps = Math.max(1, Math.min(KNOTS_PER_INTERVAL, MOST_KNOTS / last));
    int inside = last * steps;
    double[] h = new double[inside + 1 + TAIL_KNOTS];
    double[] b = new double[h.length];
    double[] slope = new double[h.length];
    for (int i = 0; i < h.length; i++) {
      if (i < inside) {
        double from = fieldStrength.get(i / steps);
        h[i] = from + (fieldStrength.get(i / steps + 1) - from) * (i % steps) / steps;
        b[i] = MU_0 * h[i] + curve.value(h[i]);
        slope[i] = 1 / (MU_0 + curve.slope(h[i]));
      } else {
        h[i] = end * Math.pow(TAIL_GROWTH, i - inside);
        double ratio = end / h[i];
        b[i] = MU_0 * h[i] + polarisation[last] + endSlope * end * (1 - ratio);
        slope[i] = 1 / (MU_0 + endSlope * ratio * ratio);
      }
    }
    for (int i = 0; i + 1 < h.length; i++) {
      // Fritsch and Carlson's bound keeps H(B) monotone.
      double bound = 2.9 * (h[i + 1] - h[i]) / (b[i + 1] - b[i]);
      slope[i] = Math.min(slope[i], bound);
      slope[i + 1] = Math.min(slope[i + 1], bound);
    }
    slope[h.length - 1] = 1 / MU_0;
    return new MagnetisationCurve(Samples.of(h), Samples.of(b), Samples.of(slope));
  }
}

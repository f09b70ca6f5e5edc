package org.afpm.solver.material;

import java.util.Arrays;
import org.afpm.solver.data.Samples;

/**
 * A steel's B-H curve: cubic pieces through knots with given slopes, and straight beyond the last.
 * All arguments are magnitudes.
 */
public final class MagnetisationCurve {
  /** The permeability of free space in H/m. */
  public static final double MU_0 = 4e-7 * Math.PI;

  /** Below the knee of any steel, so that the curve's secant there is its unsaturated slope. */
  private static final double UNSATURATED_FLUX_DENSITY = 0.8;

  private static final int BUCKETS_PER_TESLA = 512;
  private static final int BUCKETS = 3 * BUCKETS_PER_TESLA;

  private final double[] h;
  private final double[] b;
  private final double[] slope;

  /** The knot at or below the start of each equal step in B: finite elements look up millions. */
  private final int[] bucket = new int[BUCKETS];

  /**
   * Takes knots that start at the origin and rise.
   *
   * @param fieldStrength H at each knot
   * @param fluxDensity B at each knot
   * @param slope dH/dB at each knot, above zero
   */
  public MagnetisationCurve(Samples fieldStrength, Samples fluxDensity, Samples slope) {
    this.h = fieldStrength.toArray();
    this.b = fluxDensity.toArray();
    this.slope = slope.toArray();
    if (h.length == 0 || b.length != h.length || slope.size() != h.length) {
      throw new IllegalArgumentException("H, B and the slope need one value at each knot");
    }
    for (int i = 0; i < h.length; i++) {
      boolean rises = i == 0 ? h[0] == 0 && b[0] == 0 : h[i] > h[i - 1] && b[i] > b[i - 1];
      if (!rises || !(this.slope[i] > 0)) {
        throw new IllegalArgumentException("The curve does not rise from the origin at knot " + i);
      }
    }
    for (int i = 1; i < BUCKETS; i++) {
      bucket[i] = knotFrom(bucket[i - 1], (double) i / BUCKETS_PER_TESLA);
    }
  }

  /** A straight line. */
  public static MagnetisationCurve linear(double relativePermeability) {
    return new MagnetisationCurve(
        Samples.of(0), Samples.of(0), Samples.of(1 / (MU_0 * relativePermeability)));
  }

  /** Whether the curve is a straight line. */
  public boolean isLinear() {
    return h.length == 1;
  }

  /** H in A/m. */
  public double fieldStrength(double fluxDensity) {
    return hermite(b, h, knot(fluxDensity), fluxDensity, false);
  }

  /** B in T. */
  public double fluxDensity(double fieldStrength) {
    int found = Arrays.binarySearch(h, fieldStrength);
    return hermite(h, b, Math.max(0, found < 0 ? -found - 2 : found), fieldStrength, true);
  }

  /** The secant H/B in m/H. */
  public double reluctivity(double fluxDensity) {
    return fluxDensity > 1e-9 ? fieldStrength(fluxDensity) / fluxDensity : slope[0];
  }

  /** The secant B/(μ0 H). */
  public double relativePermeability(double fluxDensity) {
    return 1 / (MU_0 * reluctivity(fluxDensity));
  }

  /** The tangent dH/dB in m/H. */
  public double differentialReluctivity(double fluxDensity) {
    int i = knot(fluxDensity);
    if (i == b.length - 1) {
      return slope[i];
    }
    double width = b[i + 1] - b[i];
    double t = (fluxDensity - b[i]) / width;
    double secant = (h[i + 1] - h[i]) / width;
    return 6 * t * (1 - t) * secant
        + (1 - t) * (1 - 3 * t) * slope[i]
        + t * (3 * t - 2) * slope[i + 1];
  }

  /** The straight line that this steel follows while it does not saturate. */
  public MagnetisationCurve unsaturated() {
    return isLinear() ? this : linear(relativePermeability(UNSATURATED_FLUX_DENSITY));
  }

  /** The curve of this steel side by side with air, of which the steel fills the given share. */
  public MagnetisationCurve inParallelWithAir(double share) {
    if (share == 1) {
      return this;
    }
    double air = (1 - share) * MU_0;
    return new MagnetisationCurve(
        Samples.of(h),
        Samples.of(h.length, i -> share * b[i] + air * h[i]),
        Samples.of(h.length, i -> 1 / (share / slope[i] + air)));
  }

  private int knot(double fluxDensity) {
    int index = (int) Math.min(BUCKETS - 1, fluxDensity * BUCKETS_PER_TESLA);
    return knotFrom(bucket[Math.max(0, index)], fluxDensity);
  }

  private int knotFrom(int start, double fluxDensity) {
    int i = start;
    while (i + 1 < b.length && b[i + 1] <= fluxDensity) {
      i++;
    }
    return i;
  }

  private double hermite(double[] x, double[] y, int i, double at, boolean inverse) {
    double left = inverse ? 1 / slope[i] : slope[i];
    if (i == x.length - 1) {
      return y[i] + left * (at - x[i]);
    }
    double right = inverse ? 1 / slope[i + 1] : slope[i + 1];
    double width = x[i + 1] - x[i];
    double t = (at - x[i]) / width;
    return y[i]
        + (y[i + 1] - y[i]) * t * t * (3 - 2 * t)
        + width * t * (1 - t) * (left * (1 - t) - right * t);
  }
}

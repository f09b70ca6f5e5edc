package org.afpm.solver.leakage.plane;

import java.util.Arrays;
import java.util.List;
import org.afpm.numerics.Vectors;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * A steel's law between the circumferential harmonics of B and those of H. The harmonics of B are
 * summed at angles over the period, and the curve's H there is split into harmonics again. Taking B
 * as given avoids locking: a few harmonics could not make H vanish wherever the steel is
 * unsaturated. Vectors hold the three directions of one harmonic after another; H is in tesla.
 */
final class SteelLaw {
  private static final double FOOT_STEP = 0.05;

  private final MagnetisationCurve curve;

  /** The curve's foot changes no flux, and Newton's method is surer without it. */
  private final double foot;

  private final double least;

  /** By angle, each component's value there. */
  private final double[][] waves;

  /** For each harmonic, the part of its reluctivity that the sum leaves out. */
  private final double[] rest;

  private final double weight;

  /** Takes, for each wave, the flux density in the steel for an amplitude of 1 T. */
  SteelLaw(MagnetisationCurve curve, List<Wave> harmonics, double[] shares) {
    this.curve = curve;
    double knee = 0;
    while (knee < 2 && curve.reluctivity(knee + FOOT_STEP) < curve.reluctivity(knee)) {
      knee += FOOT_STEP;
    }
    foot = knee;
    least = MagnetisationCurve.MU_0 * curve.reluctivity(knee);
    // Odd harmonics about the pole's middle are mirrored there, so that half the angles will do.
    double span =
        Math.PI / harmonics.get(0).order() / (harmonics.stream().anyMatch(Wave::ahead) ? 1 : 2);
    waves = new double[4 * shares.length][3 * shares.length];
    rest = new double[shares.length];
    for (int h = 0; h < shares.length; h++) {
      rest[h] = least * Math.max(0, 1 - Math.pow(shares[h] / shares[0], 2));
      for (int k = 0; k < waves.length; k++) {
        double angle = harmonics.get(h).phase(span * (k + 0.5) / waves.length);
        waves[k][3 * h + Medium.RADIAL] = shares[h] * Math.cos(angle);
        waves[k][3 * h + Medium.TANGENTIAL] = shares[h] * Math.sin(angle);
        waves[k][3 * h + Medium.AXIAL] = shares[h] * Math.cos(angle);
      }
    }
    weight = 2 / (waves.length * shares[0] * shares[0]);
  }

  /**
   * Relative permeabilities of saturated steel, for the fundamental and for a small further wave.
   */
  record Permeability(double secant, double incremental) {}

  boolean isLinear() {
    return curve.isLinear();
  }

  Permeability unsaturated() {
    return new Permeability(1 / least, 1 / least);
  }

  /** Fills in H and the lower triangle of dH/dB, row by row, at a flux density. */
  Permeability evaluate(double[] flux, double[] field, double[] slope) {
    int size = flux.length;
    Arrays.fill(field, 0);
    Arrays.fill(slope, 0);
    double[] local = new double[3];
    double[] along = new double[size];
    double work = 0;
    double squares = 0;
    double incremental = 0;
    for (double[] wave : waves) {
      Arrays.fill(local, 0);
      for (int i = 0; i < size; i += 3) {
        local[0] += wave[i] * flux[i];
        local[1] += wave[i + 1] * flux[i + 1];
        local[2] += wave[i + 2] * flux[i + 2];
      }
      double square = Vectors.dot(local, local);
      double magnitude = Math.sqrt(square);
      boolean above = magnitude > foot + 1e-9;
      double secant = above ? MagnetisationCurve.MU_0 * curve.reluctivity(magnitude) : least;
      double tangent =
          above ? MagnetisationCurve.MU_0 * curve.differentialReluctivity(magnitude) : least;
      double excess = above ? weight * (tangent - secant) / square : 0;
      for (int i = 0; i < size; i++) {
        along[i] = wave[i] * local[i % 3];
        field[i] += weight * secant * along[i];
        for (int j = 0; j <= i; j++) {
          slope[i * size + j] += excess * along[i] * along[j];
        }
        for (int j = i; j >= 0; j -= 3) {
          slope[i * size + j] += weight * secant * wave[i] * wave[j];
        }
      }
      work += secant * square;
      squares += square;
      incremental += tangent / waves.length;
    }
    for (int i = 0; i < size; i++) {
      field[i] += rest[i / 3] * flux[i];
      slope[i * size + i] += rest[i / 3];
    }
    return new Permeability(work > 0 ? squares / work : 1 / least, 1 / incremental);
  }
}

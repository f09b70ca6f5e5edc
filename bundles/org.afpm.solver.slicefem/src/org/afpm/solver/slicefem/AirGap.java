package org.afpm.solver.slicefem;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.Arrays;
import org.afpm.geometry.Interval;

/**
 * The Fourier air-gap element (Abdel-Razek and others, 1982). Each harmonic solves Laplace's
 * equation exactly between the faces, so turning the rotor only shifts phases. A harmonic's energy
 * holds the term {@code -k/sinh(k·g)·Re(a_stator·conj(a_rotor))}, which couples the two sides.
 */
final class AirGap {
  final double[] wavenumbers;
  final Interval z;

  private final double length;

  /** For each wavenumber and its negative together, the coupling term's factor. */
  private final double[] coupling;

  AirGap(Interval z, double length, boolean antiperiodic, double highestWavenumber) {
    this.z = z;
    this.length = length;
    double step = 2 * Math.PI / length;
    wavenumbers = new double[(int) Math.ceil(highestWavenumber / step) + 1];
    Arrays.setAll(wavenumbers, h -> step * (h + (antiperiodic ? 0.5 : 0)));
    coupling = new double[wavenumbers.length];
    Arrays.setAll(
        coupling,
        h ->
            length
                / MU_0
                * (wavenumbers[h] == 0
                    ? 1 / z.length()
                    : 2 * wavenumbers[h] / Math.sinh(wavenumbers[h] * z.length())));
  }

  /** The phases exp(-i·k·shift) that carry a rotor's spectrum into the stator's frame. */
  Spectrum phases(double shift) {
    Spectrum phases = new Spectrum(wavenumbers.length);
    Arrays.setAll(phases.re(), h -> Math.cos(wavenumbers[h] * shift));
    Arrays.setAll(phases.im(), h -> -Math.sin(wavenumbers[h] * shift));
    return phases;
  }

  /** Turns a spectrum by the phases, in place: forwards for a sense of 1, back for -1. */
  static Spectrum turn(Spectrum spectrum, Spectrum phases, int sense) {
    for (int h = 0; h < spectrum.re().length; h++) {
      double re = spectrum.re()[h];
      double im = spectrum.im()[h];
      spectrum.re()[h] = re * phases.re()[h] - sense * im * phases.im()[h];
      spectrum.im()[h] = im * phases.re()[h] + sense * re * phases.im()[h];
    }
    return spectrum;
  }

  /** Turns one face's spectrum into a multiple of its pull on the other face, in place. */
  Spectrum pull(Spectrum spectrum, double factor) {
    for (int h = 0; h < coupling.length; h++) {
      spectrum.re()[h] *= factor * coupling[h];
      spectrum.im()[h] *= factor * coupling[h];
    }
    return spectrum;
  }

  /** The force along the gap on the sector's rotor, for a metre of radial length: virtual work. */
  double thrust(Spectrum stator, Spectrum rotor) {
    double sum = 0;
    for (int h = 0; h < coupling.length; h++) {
      sum -=
          coupling[h]
              * wavenumbers[h]
              * (stator.im()[h] * rotor.re()[h] - stator.re()[h] * rotor.im()[h]);
    }
    return sum;
  }

  /** The attraction of the sector's two sides, for a metre of radial length: Maxwell's stress. */
  double attraction(Spectrum stator, Spectrum rotor) {
    double sum = 0;
    for (int h = 0; h < coupling.length; h++) {
      double k = wavenumbers[h];
      double angle = k * z.length();
      double cross = stator.re()[h] * rotor.re()[h] + stator.im()[h] * rotor.im()[h];
      double apart =
          Math.pow(stator.re()[h] - rotor.re()[h], 2) + Math.pow(stator.im()[h] - rotor.im()[h], 2);
      sum +=
          k == 0
              ? -apart / (z.length() * z.length())
              : 2
                  * k
                  * k
                  * (cross / Math.pow(Math.cosh(angle / 2), 2)
                      - apart / Math.pow(Math.sinh(angle), 2));
    }
    return length / (2 * MU_0) * sum;
  }

  /** The spectrum at a height inside the gap, or with {@code slope} its derivative along z. */
  Spectrum between(Spectrum stator, Spectrum rotor, double height, boolean slope) {
    Spectrum inside = new Spectrum(wavenumbers.length);
    for (int h = 0; h < wavenumbers.length; h++) {
      double upper = profile(wavenumbers[h], height - z.from(), slope);
      double lower = profile(wavenumbers[h], z.to() - height, slope) * (slope ? -1 : 1);
      inside.re()[h] = upper * stator.re()[h] + lower * rotor.re()[h];
      inside.im()[h] = upper * stator.im()[h] + lower * rotor.im()[h];
    }
    return inside;
  }

  /** sinh(k·y)/sinh(k·g) or its derivative, in a form that cannot overflow. */
  private double profile(double k, double y, boolean slope) {
    if (k == 0) {
      return (slope ? 1 : y) / z.length();
    }
    double scale = Math.exp(k * (y - z.length())) / -Math.expm1(-2 * k * z.length());
    return scale * (slope ? k * (1 + Math.exp(-2 * k * y)) : -Math.expm1(-2 * k * y));
  }

  /**
   * The value of a spectrum's function at a place, or with {@code slope} its derivative along x.
   */
  double value(Spectrum spectrum, double x, boolean slope) {
    double stepRe = Math.cos(2 * Math.PI * x / length);
    double stepIm = Math.sin(2 * Math.PI * x / length);
    double re = Math.cos(wavenumbers[0] * x);
    double im = Math.sin(wavenumbers[0] * x);
    double sum = 0;
    for (int h = 0; h < wavenumbers.length; h++) {
      double k = wavenumbers[h];
      sum +=
          slope
              ? -2 * k * (spectrum.re()[h] * im + spectrum.im()[h] * re)
              : (k == 0 ? 1 : 2) * (spectrum.re()[h] * re - spectrum.im()[h] * im);
      double turned = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = turned;
    }
    return sum;
  }
}

package org.afpm.solver.mec;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.List;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;

/**
 * Magnets and air gap as a two-port between the rotor's and the stator's iron, for one wave. Its
 * permeances, each for a square metre, hold the leakage of Tak and Ro's eqs 25 and 26 exactly. Each
 * source is the remanence weighted with the field that a unit potential at that port sets up.
 */
final class GapWave {
  private final double wavenumber;
  private final double height;
  private final double gap;
  private final double recoil;

  /** By how much the wave falls across the magnets, and across the gap. */
  private final double magnetDecay;

  private final double gapDecay;

  /** The reflection of the potential at the magnets' back, and at their face. */
  private final double backReflection;

  private final double faceReflection;

  /** The potential at the stator of the solution that is exp(-k·depth) at the magnets' face. */
  private final double norm;

  /** Takes the distance from the magnets' face to smooth iron or to a mirror plane. */
  GapWave(Machine machine, double gap, double wavenumber) {
    this.wavenumber = wavenumber;
    this.gap = gap;
    height = machine.magnets().thickness();
    recoil = machine.magnets().material().recoilPermeability();
    magnetDecay = Math.exp(-wavenumber * height);
    gapDecay = Math.exp(-wavenumber * gap);
    backReflection = Stack.of(machine).backed() ? -1 : (recoil - 1) / (recoil + 1);
    double echo = backReflection * magnetDecay * magnetDecay;
    double potential = 1 + echo;
    double flux = recoil * (1 - echo);
    faceReflection = (flux - potential) / (flux + potential);
    norm = (flux + potential) * (1 - faceReflection * gapDecay * gapDecay) / 2;
  }

  /** The field of a pole's magnets in this wave, between ideal iron. */
  Source source(List<Pole.Piece> pieces, double radius, double remanence, int order) {
    double rising = 0;
    double falling = 0;
    double periods = wavenumber * radius;
    for (Pole.Piece piece : pieces) {
      double middle = periods * piece.angle().middle();
      double size =
          4 * remanence / (Math.PI * order) * Math.sin(periods * piece.angle().length() / 2);
      rising +=
          size
              * Math.cos(middle + piece.lean())
              * (Math.exp(wavenumber * (piece.z().to() - height))
                  - Math.exp(wavenumber * (piece.z().from() - height)));
      falling +=
          size
              * Math.cos(middle - piece.lean())
              * (Math.exp(-wavenumber * piece.z().to()) - Math.exp(-wavenumber * piece.z().from()));
    }
    return new Source(rising, falling);
  }

  /** The flux density into the stator that a unit potential on it drives back. */
  double statorPermeance() {
    return MU_0 * wavenumber * (1 + rotorGain());
  }

  /** The share by which the rotor raises that permeance over the one of empty space. */
  double rotorGain() {
    double echo = faceReflection * gapDecay * gapDecay;
    return 2 * echo / (1 - echo);
  }

  /** The permeance of the port at the rotor's iron. */
  double rotorPermeance() {
    double echo = gapReflection() * magnetDecay * magnetDecay;
    return MU_0 * recoil * wavenumber * (1 - echo) / (1 + echo);
  }

  /** The flux density at one port for a unit potential at the other. */
  double mutualPermeance() {
    return 2 * MU_0 * recoil * wavenumber * magnetDecay * gapDecay / norm;
  }

  private double gapReflection() {
    double ratio = recoil * (1 - gapDecay * gapDecay) / (1 + gapDecay * gapDecay);
    return (ratio - 1) / (ratio + 1);
  }

  /** The crests of the magnets' axial flux density. */
  final class Source {
    /** The remanence weighted with the potentials exp(k·(z - height)) and exp(-k·z). */
    private final double rising;

    private final double falling;

    private Source(double rising, double falling) {
      this.rising = rising;
      this.falling = falling;
    }

    double atStator() {
      return undecayed() * gapDecay;
    }

    double atRotor() {
      double echo = gapReflection() * magnetDecay;
      return -(falling + echo * rising) / (1 + echo * magnetDecay);
    }

    /** The mean over heights within the gap. */
    double inGap(Interval z) {
      double span = wavenumber * z.length();
      double near = Math.exp(-wavenumber * (z.from() - height));
      double image = Math.exp(-wavenumber * (2 * gap + height - z.to()));
      return undecayed() * (near + image) / 2 * (span == 0 ? 1 : -Math.expm1(-span) / span);
    }

    /** What the magnets' own field takes from the remanence at mid-height, on iron. */
    double midHeightDrop() {
      return recoil
          * undecayed()
          * (1 - gapDecay * gapDecay)
          / 2
          * Math.sqrt(magnetDecay)
          / (1 - magnetDecay);
    }

    private double undecayed() {
      return (rising + backReflection * magnetDecay * falling) / norm;
    }
  }
}

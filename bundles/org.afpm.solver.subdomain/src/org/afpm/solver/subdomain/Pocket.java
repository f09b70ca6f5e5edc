package org.afpm.solver.subdomain;

import java.util.Arrays;
import java.util.List;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.SlotCoupling;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Vectors;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/**
 * The two subdomains of one unrolled strip: the pocket between two iron ribs, and the air gap. The
 * unknowns are the modes of the scalar potential on the pocket's mouth, and the flux density is
 * matched there by Galerkin's method, as in eqs 28–30 of Ni and others. Potentials are times μ0.
 *
 * <p>Midway between surface magnets their potential is 0, as on a rib. So such a rotor is one whose
 * pockets fill the pole pitch.
 */
final class Pocket {
  /** The odd orders of the gap field that results keep. */
  static final int ORDERS = 45;

  private static final int FEWEST_MODES = 16;
  private static final int MOST_MODES = 40;
  private static final int MOST_GAP_WAVES = 400;

  private final Machine machine;
  private final double radius;
  private final double gap;
  private final double pitch;
  private final double half;
  private final double height;
  private final double recoil;
  private final double backReflection;

  /** The wavenumber of each mode along the circumference. */
  private final double[] modes;

  /** By gap wave and mode, the integral of their product over the mouth. */
  private final double[][] overlaps;

  /** Takes the distance from the rotor's face to smooth iron or to a mirror plane. */
  Pocket(Machine machine, double radius, double gap) {
    this.machine = machine;
    this.radius = radius;
    this.gap = gap;
    pitch = machine.polePitch(radius);
    boolean inset = machine.rotor().inset();
    half = inset ? radius * new Pole(machine).halfAngle(radius) : pitch / 2;
    height = machine.magnets().thickness();
    recoil = machine.magnets().material().recoilPermeability();
    backReflection = Stack.of(machine).backed() ? -1 : (recoil - 1) / (recoil + 1);
    modes =
        new double[inset ? (int) Math.max(FEWEST_MODES, Math.min(MOST_MODES, half / gap)) : ORDERS];
    Arrays.setAll(modes, i -> Math.PI / half * (i + 0.5));
    // The gap's waves must reach past the finest mode, or nothing would hold that mode down.
    int waves = (int) Math.min(MOST_GAP_WAVES, 1.25 * modes.length * pitch / (2 * half));
    overlaps = new double[Math.max(ORDERS, waves)][modes.length];
    for (int wave = 0; wave < overlaps.length; wave++) {
      double wavenumber = wavenumber(wave);
      Arrays.setAll(overlaps[wave], i -> overlap(wavenumber, modes[i], half, true));
    }
  }

  /** The integral over a mouth of the product of two cosines, or of two sines. */
  static double overlap(double wavenumber, double mode, double half, boolean cosines) {
    return half
        * (SlotCoupling.sinc((wavenumber - mode) * half)
            + (cosines ? 1 : -1) * SlotCoupling.sinc((wavenumber + mode) * half));
  }

  /** Along the circumference, of the gap's wave of order 2·wave + 1. */
  double wavenumber(int wave) {
    return (2 * wave + 1) * Math.PI / pitch;
  }

  /** Each gap wave's potential on the rotor's face, for magnets that vary as a radial cosine. */
  double[] magnetPotential(double radialWavenumber) {
    List<Pole.Piece> pieces = new Pole(machine).pieces(radius);
    double[] load = new double[modes.length];
    for (int i = 0; i < load.length; i++) {
      double decay = length(modes[i], radialWavenumber);
      for (Pole.Piece piece : pieces) {
        load[i] += machine.remanence() * drive(piece, modes[i], decay);
      }
    }
    return solve(radialWavenumber, load);
  }

  /** The integral over a piece of its direction times the gradient of a mode (eqs 8–23). */
  private double drive(Pole.Piece piece, double wavenumber, double decay) {
    Interval z = piece.z();
    double rising = Math.exp(decay * (z.to() - height)) - Math.exp(decay * (z.from() - height));
    double falling =
        backReflection
            * (Math.exp(-decay * (z.to() + height)) - Math.exp(-decay * (z.from() + height)));
    double middle = wavenumber * radius * piece.angle().middle();
    double size = 2 * Math.sin(wavenumber * radius * piece.angle().length() / 2);
    double axial = Math.cos(piece.lean()) * Math.cos(middle) * (rising + falling) / wavenumber;
    double tangential = Math.sin(piece.lean()) * Math.sin(middle) * (rising - falling) / decay;
    return size * (axial - tangential) / (1 + echo(decay));
  }

  private double echo(double decay) {
    return backReflection * Math.exp(-2 * decay * height);
  }

  private double[] solve(double radialWavenumber, double[] load) {
    int size = modes.length;
    double[][] matrix = new double[size][size];
    for (int wave = 0; wave < overlaps.length; wave++) {
      double decay = length(wavenumber(wave), radialWavenumber);
      double permeance = 2 / pitch * decay / Math.tanh(decay * gap);
      double[] overlap = overlaps[wave];
      for (int i = 0; i < size; i++) {
        double weight = permeance * overlap[i];
        for (int j = 0; j < size; j++) {
          matrix[i][j] += weight * overlap[j];
        }
      }
    }
    for (int i = 0; i < size; i++) {
      double decay = length(modes[i], radialWavenumber);
      matrix[i][i] += half * recoil * decay * (1 - echo(decay)) / (1 + echo(decay));
      for (int j = 0; j < i; j++) {
        matrix[i][j] = matrix[j][i];
      }
    }
    double[] mouth =
        new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false))
            .getSolver()
            .solve(new ArrayRealVector(load, false))
            .toArray();
    double[] potential = new double[ORDERS];
    Arrays.setAll(potential, wave -> 2 / pitch * Vectors.dot(overlaps[wave], mouth));
    return potential;
  }

  /** The rate at which a wave of two wavenumbers falls along the axis (eqs 7 and 19). */
  static double length(double tangential, double radial) {
    return Math.sqrt(tangential * tangential + radial * radial);
  }
}

package org.afpm.solver.fourier;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Once;
import org.afpm.numerics.Vectors;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.complex.Complex;

/**
 * The slots by the conformal map itself, which is the integral of the complex permeance. The
 * magnets are replaced by the charges on one line that give the same field at the stator. The map
 * bends that line and smooths the stator, so potentials are those of a plain strip. Unlike the
 * product of field and permeance, this is exact for ideal iron and a recoil permeability of 1.
 */
final class MappedSlots implements SlotEffect {
  /** Waves that fall by more than exp(-this) from the line to the stator are not resolved. */
  private static final double STEEPEST = 4;

  /** The slot harmonics on either side of a wave that count in the pull. */
  private static final int SIDEBANDS = 2;

  /** Keeps a sideband off the wavenumber 0, as a share of its wave's. */
  private static final double LEAST_WAVENUMBER = 1e-6;

  private final SlotRow row;
  private final MappedLine line;
  private final double[] toothPotential;

  /** The number of the magnets' odd harmonics that the line's points resolve. */
  private final int harmonics;

  /** The charge on the line for 1 T of each of these harmonics. */
  private final double[] charges;

  private final Map<Integer, Reaction> reactions = new HashMap<>();
  private final Supplier<Complex[][]> potentials = new Once<>(this::reactionPotentials);

  /** One slot harmonic of the potential that the slots add to 1 T of each odd harmonic. */
  private record Reaction(double[] forward, double[] backward) {
    /** Takes an odd order, which is negative for a wave that runs against the slot harmonic. */
    double to(int order) {
      return order > 0 ? forward[order / 2] : backward[-order / 2];
    }
  }

  /** Takes the number of odd harmonics that the magnets' field has. */
  MappedSlots(SlotRow row, int harmonics) {
    this.row = row;
    line = new MappedLine(row);
    toothPotential = line.toothPotential();
    double highestOrder = STEEPEST / (line.distance * row.wavenumber());
    this.harmonics = (int) Math.min(harmonics, (highestOrder + 1) / 2);
    charges = IntStream.range(0, this.harmonics).mapToDouble(n -> charge(wavenumber(n))).toArray();
  }

  /** By reciprocity, from the potential that one tooth lays on the line. */
  @Override
  public double coupling(double k) {
    if (k * line.distance > STEEPEST) {
      return row.plainCoupling(k);
    }
    // The cosines at the points follow from Chebyshev's recurrence.
    double twice = 2 * Math.cos(k * line.step);
    double cos = Math.cos(k * line.step / 2);
    double before = cos;
    double sum = 0;
    for (double potential : toothPotential) {
      sum += potential * cos;
      double next = twice * cos - before;
      before = cos;
      cos = next;
    }
    return 2 * sum / line.count * charge(k);
  }

  /** The charge of each harmonic in the reaction to each other one, whose orders add up. */
  @Override
  public double energy(double[] face, int order, int slotOrder) {
    if (order >= 4 * harmonics || 2 * slotOrder >= line.count) {
      return 0;
    }
    Reaction reaction = reactions.computeIfAbsent(slotOrder, this::reaction);
    double sum = 0;
    for (int first = order - 2 * harmonics + 1; first < 2 * harmonics; first += 2) {
      int other = Math.abs(order - first) / 2;
      sum += face[Math.abs(first) / 2] * reaction.to(first) * face[other] * charges[other];
    }
    return sum / (8 * MagnetisationCurve.MU_0);
  }

  @Override
  public double pressure(double[] face) {
    double sum = 0;
    for (int n = 0; n < face.length; n++) {
      sum += face[n] * face[n] * (n < harmonics ? stress(n) : 1);
    }
    return sum / (4 * MagnetisationCurve.MU_0);
  }

  /**
   * Maxwell's stress just above the line, of a harmonic with its sidebands, over a smooth gap's.
   */
  private double stress(int n) {
    double k = wavenumber(n);
    double below = row.slots().gap() - line.distance;
    double stress = 0;
    for (int j = -SIDEBANDS; j <= SIDEBANDS; j++) {
      double own =
          Math.max(LEAST_WAVENUMBER * k, Math.abs(k - 2 * Math.PI * j / row.slots().pitch()));
      Reaction reaction = reactions.computeIfAbsent(Math.abs(j), this::reaction);
      double added = (j < 0 ? reaction.backward : reaction.forward)[n];
      double tangential = own * added + (j == 0 ? Math.sinh(k * line.distance) : 0);
      double axial = (j == 0 ? charges[n] : 0) - tangential / Math.tanh(own * below);
      stress += axial * axial - tangential * tangential;
    }
    return stress;
  }

  /** Of the harmonic with the order 2n + 1. */
  private double wavenumber(int n) {
    return (2 * n + 1) * row.wavenumber();
  }

  /** The charge on the line for 1 T on a smooth stator. */
  private double charge(double k) {
    double gap = row.slots().gap();
    return Math.exp(k * line.distance)
        * Math.expm1(-2 * k * gap)
        / Math.expm1(-2 * k * (gap - line.distance));
  }

  private Reaction reaction(int slotOrder) {
    double[] forward = new double[harmonics];
    double[] backward = new double[harmonics];
    for (int i = 0; i < line.count / 2; i++) {
      Complex turn = Harmonics.turn(2 * Math.PI * slotOrder * (i + 0.5) / line.count);
      for (int n = 0; n < harmonics; n++) {
        Complex potential = potentials.get()[i][n];
        double even = potential.getReal() * turn.getReal();
        double odd = potential.getImaginary() * turn.getImaginary();
        forward[n] += even - odd;
        backward[n] += even + odd;
      }
    }
    for (int n = 0; n < harmonics; n++) {
      forward[n] *= 2 * charges[n] / line.count;
      backward[n] *= 2 * charges[n] / line.count;
    }
    return new Reaction(forward, backward);
  }

  /**
   * On half a pitch, what the slots add to the potential of each charge wave, relative to the
   * wave's phase there.
   */
  private Complex[][] reactionPotentials() {
    int reach = line.reach;
    double[][] added = line.addedGreen();
    Complex[][] result = new Complex[added.length][harmonics];
    double[] cos = new double[added[0].length];
    double[] sin = new double[cos.length];
    for (int n = 0; n < harmonics; n++) {
      Complex turn = Harmonics.turn(wavenumber(n) * line.step);
      Complex wave = new Complex(line.step);
      for (int offset = 0; offset <= reach; offset++) {
        cos[reach + offset] = wave.getReal();
        cos[reach - offset] = wave.getReal();
        sin[reach + offset] = wave.getImaginary();
        sin[reach - offset] = -wave.getImaginary();
        wave = wave.multiply(turn);
      }
      for (int i = 0; i < added.length; i++) {
        result[i][n] = new Complex(Vectors.dot(added[i], cos), Vectors.dot(added[i], sin));
      }
    }
    return result;
  }
}

package org.afpm.solver.fourier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Once;
import org.afpm.numerics.Vectors;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.complex.Complex;

/**
 * The slots by the conformal map itself, which is the integral of the complex permeance. The
 * magnets are replaced by the charges on one line that give the same field at the stator. The map
 * bends that line and smooths the stator, so potentials are those of a plain strip. Unlike the
 * product of field and permeance, this is exact for ideal iron and a recoil permeability of 1.
 */
final class MappedSlots implements SlotEffect {
  /**
   * Waves that fall by more than exp(-this) from the line to the stator are past the samples'
   * reach.
   */
  private static final double STEEPEST = 4;

  /**
   * Potentials die away along the strip as exp(-π·u/height); in heights, where they are cut off.
   */
  private static final double REACH = 3.5;

  private static final int SIDEBANDS = 2;

  private final SlotRow row;
  private final double distance;
  private final int count;
  private final double step;
  private final double height;
  private final double[] u;
  private final double[] v;
  private final double[] stretch;
  private final double[] toothPotential;
  private final int harmonics;
  private final Map<Integer, double[]> reactions = new HashMap<>();
  private final Supplier<Complex[][]> potentials = new Once<>(this::reactionPotentials);

  /** Takes the number of odd harmonics that the magnets' field has. */
  MappedSlots(SlotRow row, int harmonics) {
    this.row = row;
    double pitch = row.slots().pitch();
    distance =
        Math.min(row.slots().gap() / 2, Math.max(pitch / 64, Math.min(pitch / 16, row.airGap())));
    this.harmonics = (int) Math.min(harmonics, (STEEPEST / (distance * row.wavenumber()) + 1) / 2);
    count = 2 * (int) Math.min(512, Math.ceil(pitch / distance));
    step = pitch / count;
    Slotting.Permeance permeance = row.permeance(distance, count);
    height = row.slots().gap() * permeance.carterFactor();
    double[] axial = permeance.axial().times(permeance.carterFactor()).toArray();
    double[] tangential = permeance.tangential().times(permeance.carterFactor()).toArray();
    // The points lie midway between the samples, each of which is the map's slope over its own
    // step.
    u = new double[count];
    v = new double[count];
    stretch = new double[count];
    for (int i = 0; i < count; i++) {
      u[i] = i == 0 ? step * axial[0] / 2 : u[i - 1] + step * axial[i];
      v[i] = i == 0 ? 0 : v[i - 1] + step * tangential[i];
      stretch[i] = Math.hypot(between(axial, i), between(tangential, i));
    }
    double lift = row.slots().gap() - distance - Samples.of(v).mean();
    Arrays.setAll(v, i -> v[i] + lift);
    toothPotential = new double[count / 2 + (int) Math.ceil(REACH * height / step)];
    Arrays.setAll(toothPotential, i -> stepPotential(i, pitch / 2) - stepPotential(i, -pitch / 2));
  }

  /** By reciprocity, from the potential that one tooth lays on the line. */
  @Override
  public double coupling(double k) {
    if (k * distance > STEEPEST) {
      return row.plainCoupling(k);
    }
    double twice = 2 * Math.cos(k * step);
    double cos = Math.cos(k * step / 2);
    double before = cos;
    double sum = 0;
    for (double potential : toothPotential) {
      sum += potential * cos;
      double next = twice * cos - before;
      before = cos;
      cos = next;
    }
    return 2 * sum / count * charge(k);
  }

  @Override
  public double energy(double[] face, int order, int slotOrder) {
    if (order >= 4 * harmonics || 2 * slotOrder >= count) {
      return 0;
    }
    double[] reaction = reactions.computeIfAbsent(slotOrder, this::reaction);
    double sum = 0;
    for (int first = order - 2 * harmonics + 1; first < 2 * harmonics; first += 2) {
      int other = Math.abs(order - first) / 2;
      sum +=
          face[Math.abs(first) / 2]
              * reaction[(first + 2 * harmonics) / 2]
              * face[other]
              * reaction[2 * harmonics + other];
    }
    return sum / (8 * MagnetisationCurve.MU_0);
  }

  /**
   * Maxwell's stress just above the line, of each wave with the sidebands that the slots give it.
   */
  @Override
  public double pressure(double[] face) {
    double below = row.slots().gap() - distance;
    double sum = 0;
    for (int n = 0; n < face.length; n++) {
      double k = (2 * n + 1) * row.wavenumber();
      double stress = n < harmonics ? 0 : 1;
      for (int j = -SIDEBANDS; n < harmonics && j <= SIDEBANDS; j++) {
        double own = Math.max(1e-6 * k, Math.abs(k - 2 * Math.PI * j / row.slots().pitch()));
        double added =
            reactions
                .computeIfAbsent(Math.abs(j), this::reaction)[
                j < 0 ? harmonics - 1 - n : harmonics + n];
        double tangential = own * added + (j == 0 ? Math.sinh(k * distance) : 0);
        double axial = (j == 0 ? charge(k) : 0) - tangential / Math.tanh(own * below);
        stress += axial * axial - tangential * tangential;
      }
      sum += face[n] * face[n] * stress;
    }
    return sum / (4 * MagnetisationCurve.MU_0);
  }

  /** The charge on the line for 1 T on a smooth stator. */
  private double charge(double k) {
    double gap = row.slots().gap();
    return Math.exp(k * distance)
        * Math.expm1(-2 * k * gap)
        / Math.expm1(-2 * k * (gap - distance));
  }

  /**
   * One slot harmonic of the reaction to each odd order from the most negative one up, and then
   * each order's charge.
   */
  private double[] reaction(int slotOrder) {
    double[] reaction = new double[3 * harmonics];
    for (int i = 0; i < count / 2; i++) {
      Complex turn = Harmonics.turn(2 * Math.PI * slotOrder * (i + 0.5) / count);
      for (int n = 0; n < harmonics; n++) {
        Complex potential = potentials.get()[i][n];
        double even = potential.getReal() * turn.getReal();
        double odd = potential.getImaginary() * turn.getImaginary();
        reaction[harmonics + n] += even - odd;
        reaction[harmonics - 1 - n] += even + odd;
      }
    }
    for (int n = 0; n < harmonics; n++) {
      double charge = charge((2 * n + 1) * row.wavenumber());
      reaction[harmonics + n] *= 2 * charge / count;
      reaction[harmonics - 1 - n] *= 2 * charge / count;
      reaction[2 * harmonics + n] = charge;
    }
    return reaction;
  }

  /**
   * On half a pitch, what the slots add to the potential of each charge wave, relative to the
   * wave's phase there.
   */
  private Complex[][] reactionPotentials() {
    int reach = (int) Math.ceil(REACH * height / step);
    double[][] added = addedGreen(reach);
    Complex[][] result = new Complex[count / 2][harmonics];
    double[] cos = new double[added[0].length];
    double[] sin = new double[cos.length];
    for (int n = 0; n < harmonics; n++) {
      Complex turn = Harmonics.turn((2 * n + 1) * row.wavenumber() * step);
      Complex wave = new Complex(step);
      for (int offset = 0; offset <= reach; offset++) {
        cos[reach + offset] = wave.getReal();
        cos[reach - offset] = wave.getReal();
        sin[reach + offset] = wave.getImaginary();
        sin[reach - offset] = -wave.getImaginary();
        wave = wave.multiply(turn);
      }
      for (int i = 0; i < count / 2; i++) {
        result[i][n] = new Complex(Vectors.dot(added[i], cos), Vectors.dot(added[i], sin));
      }
    }
    return result;
  }

  /**
   * The mapped strip's Green function less the smooth gap's, from each point of half a pitch to its
   * neighbours.
   */
  private double[][] addedGreen(int reach) {
    double rate = Math.PI / (2 * height);
    double smoothRate = Math.PI / (2 * row.slots().gap());
    double smoothSine = Math.sin(2 * smoothRate * distance);
    double[] smooth =
        Samples.of(
                reach + 1,
                offset -> 1 + Math.pow(smoothSine / Math.sinh(smoothRate * step * offset), 2))
            .toArray();
    double[] sin = Samples.of(count, i -> Math.sin(rate * v[i])).toArray();
    double[] cos = Samples.of(count, i -> Math.cos(rate * v[i])).toArray();
    double[] growth = Samples.of(count, i -> Math.exp(rate * (along(i + 1) - along(i)))).toArray();
    double[][] added = new double[count / 2][2 * reach + 1];
    for (int i = 0; i < count / 2; i++) {
      double ratio = Math.exp(rate * (along(i - reach) - along(i)));
      for (int offset = -reach; offset <= reach; offset++) {
        int other = Math.floorMod(i + offset, count);

        double apart = (ratio - 1 / ratio) / 2;
        double above = sin[i] * cos[other] - cos[i] * sin[other];
        double sines = 4 * sin[i] * cos[i] * sin[other] * cos[other];
        double quotient =
            offset == 0
                ? sines * Math.pow(smoothRate / (rate * stretch[i] * smoothSine), 2)
                : (1 + sines / (apart * apart + above * above)) / smooth[Math.abs(offset)];
        added[i][offset + reach] = Math.log(quotient) / (4 * Math.PI);
        ratio *= growth[other];
      }
    }
    return added;
  }

  /**
   * The potential at a point from a unit step in the stator's potential, which lies {@code shift}
   * before the tooth's middle.
   */
  private double stepPotential(int point, double shift) {
    double rate = Math.PI / (2 * height);
    return Math.atan(Math.tanh(rate * (along(point) + shift)) * Math.tan(rate * v[point % count]))
        / Math.PI;
  }

  private double along(int point) {
    return u[Math.floorMod(point, count)] + Math.floorDiv(point, count) * row.slots().pitch();
  }

  /** The value on the border after a step, to fourth order from the means over the steps. */
  private static double between(double[] means, int i) {
    int size = means.length;
    return (7 * (means[i] + means[(i + 1) % size])
            - means[(i + size - 1) % size]
            - means[(i + 2) % size])
        / 12;
  }
}

package org.afpm.solver.fourier;

import java.util.Arrays;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;

/**
 * A straight line in the slotted gap, as the conformal map bends it. The map turns the gap into a
 * plain strip, with u along it and v up from the rotor's iron. The line has equally spaced points,
 * the first of which is half a step from a tooth's middle.
 */
final class MappedLine {
  /**
   * Potentials die away along the strip as exp(-π·u/height); in heights, where they are cut off.
   */
  private static final double REACH = 3.5;

  /** The line's distance from the stator in slot pitches, unless the gap is too short for it. */
  private static final double NEAREST = 1.0 / 64;

  private static final double FARTHEST = 1.0 / 16;
  private static final int MOST_POINTS_A_HALF_PITCH = 512;

  /** From the stator's face, before the map. */
  final double distance;

  /** The even number of points in a slot pitch. */
  final int count;

  /** The points' spacing before the map, which is half their distance from the stator at most. */
  final double step;

  /** The number of steps over which one point acts on others. */
  final int reach;

  private final Slotting.Slots slots;

  /** π over twice the strip's height. */
  private final double rate;

  private final double[] u;
  private final double[] v;

  /** The factor by which the map lengthens the line at each point. */
  private final double[] stretch;

  MappedLine(SlotRow row) {
    slots = row.slots();
    double pitch = slots.pitch();
    distance =
        Math.min(
            slots.gap() / 2, Math.max(NEAREST * pitch, Math.min(FARTHEST * pitch, row.airGap())));
    count = 2 * (int) Math.min(MOST_POINTS_A_HALF_PITCH, Math.ceil(pitch / distance));
    step = pitch / count;
    Slotting.Permeance permeance = row.permeance(distance, count);
    double height = slots.gap() * permeance.carterFactor();
    rate = Math.PI / (2 * height);
    reach = (int) Math.ceil(REACH * height / step);
    // The points lie midway between the samples, each of which is the map's slope over one step.
    double[] axial = permeance.axial().times(permeance.carterFactor()).toArray();
    double[] tangential = permeance.tangential().times(permeance.carterFactor()).toArray();
    u = new double[count];
    v = new double[count];
    stretch = new double[count];
    for (int i = 0; i < count; i++) {
      u[i] = i == 0 ? step * axial[0] / 2 : u[i - 1] + step * axial[i];
      v[i] = i == 0 ? 0 : v[i - 1] + step * tangential[i];
      stretch[i] = Math.hypot(between(axial, i), between(tangential, i));
    }
    double lift = slots.gap() - distance - Samples.of(v).mean();
    Arrays.setAll(v, i -> v[i] + lift);
  }

  /** The potential that one tooth at 1 A lays on the points, from its middle outwards. */
  double[] toothPotential() {
    double half = slots.pitch() / 2;
    return Samples.of(count / 2 + reach, i -> stepPotential(i, half) - stepPotential(i, -half))
        .toArray();
  }

  /**
   * The mapped strip's Green function less the smooth gap's, from each point of half a pitch to its
   * neighbours from {@code -reach} to {@code reach}. Between two points a strip's function is ln(1
   * + sin 2a·sin 2b/(sinh²(Δu·rate) + sin²(a - b)))/4π, where a and b are their v·rate.
   */
  double[][] addedGreen() {
    double smoothRate = Math.PI / (2 * slots.gap());
    double smoothSine = Math.sin(2 * smoothRate * distance);
    double[] smooth =
        Samples.of(
                reach + 1,
                offset -> 1 + Math.pow(smoothSine / Math.sinh(smoothRate * step * offset), 2))
            .toArray();
    // Tables of these keep the inner loop down to one logarithm.
    double[] sin = Samples.of(count, i -> Math.sin(rate * v[i])).toArray();
    double[] cos = Samples.of(count, i -> Math.cos(rate * v[i])).toArray();
    double[] growth = Samples.of(count, i -> Math.exp(rate * (along(i + 1) - along(i)))).toArray();
    double[][] added = new double[count / 2][2 * reach + 1];
    for (int i = 0; i < count / 2; i++) {
      double exponential = Math.exp(rate * (along(i - reach) - along(i)));
      for (int offset = -reach; offset <= reach; offset++) {
        int other = Math.floorMod(i + offset, count);
        double apart = (exponential - 1 / exponential) / 2;
        double above = sin[i] * cos[other] - cos[i] * sin[other];
        double sines = 4 * sin[i] * cos[i] * sin[other] * cos[other];
        // At the point itself both functions are infinite, and their difference has this limit.
        double quotient =
            offset == 0
                ? sines * Math.pow(smoothRate / (rate * stretch[i] * smoothSine), 2)
                : (1 + sines / (apart * apart + above * above)) / smooth[Math.abs(offset)];
        added[i][offset + reach] = Math.log(quotient) / (4 * Math.PI);
        exponential *= growth[other];
      }
    }
    return added;
  }

  /**
   * The potential at a point from a unit step in the stator's potential, which lies {@code shift}
   * before the tooth's middle.
   */
  private double stepPotential(int point, double shift) {
    return Math.atan(Math.tanh(rate * (along(point) + shift)) * Math.tan(rate * v[point % count]))
        / Math.PI;
  }

  /** The u of a point in any pitch. */
  private double along(int point) {
    return u[Math.floorMod(point, count)] + Math.floorDiv(point, count) * slots.pitch();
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

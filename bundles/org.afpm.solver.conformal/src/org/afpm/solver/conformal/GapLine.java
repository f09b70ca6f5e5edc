package org.afpm.solver.conformal;

import java.util.Arrays;
import org.afpm.solver.Slotting;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.complex.Complex;

/**
 * Inverts a map along a line in the gap, by integrating ds/dz from the smooth iron under a slot's
 * middle. Each sample is the permeance's mean over its step, which is a difference of s: so the
 * samples' mean is exact however few they are, and however sharply the field peaks at a tooth's
 * corner.
 */
final class GapLine {
  /** The longest step, over the distance to the corner at which the derivative is singular. */
  private static final double STEP = 0.15;

  private final StripMap map;
  private final double scale;
  private final Slotting.Slots slots;
  private final Complex corner;
  private final double height;
  private Complex place = Complex.ZERO;
  private Complex image = new Complex(0, -Math.PI / 2);

  /** Takes the length in the gap for one unit of the map's own plane. */
  GapLine(StripMap map, double scale, Slotting.Slots slots, double distance) {
    if (!(distance > 0 && distance <= slots.gap())) {
      throw new IllegalArgumentException("The line at " + distance + " m lies outside the gap");
    }
    this.map = map;
    this.scale = scale;
    this.slots = slots;
    corner = new Complex(slots.opening() / 2, slots.gap());
    height = slots.gap() - distance;
  }

  /** The permeance of a map that has all slots in it. */
  Slotting.Permeance periodic(int samples) {
    return sample(samples, samples);
  }

  /**
   * The permeance of a row of slots, from a map of one whose disturbance ends at the given reach.
   */
  Slotting.Permeance superposed(int samples, double reach) {
    return sample(samples, (int) Math.ceil(2 * samples * reach / slots.pitch()));
  }

  /**
   * Walks in half steps, as either a sample or the border between two lies under the slot's middle.
   */
  private Slotting.Permeance sample(int samples, int halfSteps) {
    double[] axial = new double[samples];
    double[] tangential = new double[samples];
    Arrays.fill(axial, 1);
    double step = slots.pitch() / samples;
    double unit = 2 * slots.gap() / Math.PI / step;
    Complex before = moveTo(new Complex(0, height));
    int from = 0;
    while (from < halfSteps) {
      int to = Math.min(halfSteps, from + ((from + samples) % 2 == 0 ? 1 : 2));
      Complex after = moveTo(new Complex(to * step / 2, height));
      Complex gain = after.subtract(before).multiply(unit).subtract((to - from) / 2.0);
      int index = (from + samples + 1) / 2 % samples;
      int mirror = (samples - index) % samples;
      axial[index] += gain.getReal();
      axial[mirror] += gain.getReal();
      tangential[index] += gain.getImaginary();
      tangential[mirror] -= gain.getImaginary();
      before = after;
      from = to;
    }
    return new Slotting.Permeance(Samples.of(axial), Samples.of(tangential));
  }

  /** Classical Runge–Kutta steps along a straight line. Returns the target's image in the strip. */
  private Complex moveTo(Complex target) {
    Complex rest = target.subtract(place);
    while (rest.abs() > 0) {
      double share = STEP * corner.subtract(place).abs() / rest.abs();
      Complex step = rest.multiply(Math.min(1, share) / scale);
      Complex first = map.permeance(image).multiply(step);
      Complex second = map.permeance(image.add(first.multiply(0.5))).multiply(step);
      Complex third = map.permeance(image.add(second.multiply(0.5))).multiply(step);
      Complex fourth = map.permeance(image.add(third)).multiply(step);
      image = image.add(first.add(fourth).add(second.add(third).multiply(2)).divide(6));
      place = share >= 1 ? target : place.add(rest.multiply(share));
      rest = target.subtract(place);
    }
    return image;
  }
}

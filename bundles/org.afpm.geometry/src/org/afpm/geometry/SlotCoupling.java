package org.afpm.geometry;

/**
 * How much of a wave of the smooth stator's field the teeth gather. By reciprocity it is the same
 * wave's share in the potential along the stator's face when the teeth are magnetised. Over an
 * opening, the part common to both teeth sags by the width that Carter's factor takes away, and
 * their difference falls evenly over the rest.
 *
 * @param pitch from slot to slot
 * @param opening the width at the gap
 * @param carterFactor by which the slots weaken the field in the gap
 */
public record SlotCoupling(double pitch, double opening, double carterFactor) {
  /** The flux into one tooth, over the pitch times the wave's crest. */
  public double tooth(double wavenumber) {
    return sinc(wavenumber * pitch / 2) * slot(wavenumber);
  }

  /** The vector potential in a slot, over that of the smooth stator at the slot's centre line. */
  public double slot(double wavenumber) {
    double lost = Math.min(opening, pitch * (1 - 1 / carterFactor));
    double difference =
        Math.cos(wavenumber * (opening + lost) / 4) * sinc(wavenumber * (opening - lost) / 4);
    double angle = wavenumber * pitch / 2;
    // A wave that meets all teeth alike finds no way back, so it drives no flux through them.
    if (Math.abs(Math.sin(angle)) < 1e-9) {
      return difference;
    }
    return difference - lost / pitch * sinc(wavenumber * opening / 2) * angle / Math.tan(angle);
  }

  /** The mean of a wave over a stretch of twice this angle, over its value in the middle. */
  public static double sinc(double angle) {
    return angle == 0 ? 1 : Math.sin(angle) / angle;
  }
}

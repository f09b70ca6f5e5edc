package org.afpm.solver;

import org.afpm.solver.data.Samples;

/** Describes how slot openings distort the field of a smooth gap between ideal iron. */
public interface Slotting extends Contribution {
  /**
   * A row of slots in one slice, facing smooth iron.
   *
   * @param pitch from slot to slot
   * @param opening the width at the gap
   * @param depth from the stator face to the slot bottom
   * @param gap from iron to iron, magnets included
   */
  record Slots(double pitch, double opening, double depth, double gap) {}

  /**
   * The complex relative permeance at equal steps over one slot pitch, from the middle of a tooth.
   * Under a uniform magnetic potential difference, it is the field over that of the smooth gap.
   *
   * @param axial the axial field's ratio, whose mean is the reciprocal of the Carter factor
   * @param tangential the tangential field's ratio, positive towards rising angle for a field that
   *     points at the stator
   */
  record Permeance(Samples axial, Samples tangential) {
    /** The factor by which the slots lengthen the iron-to-iron gap. */
    public double carterFactor() {
      return 1 / axial.mean();
    }
  }

  /**
   * The permeance on a line along the gap.
   *
   * @param distance from the stator face, above 0 and below the gap
   * @param samples the number of steps over one pitch
   */
  Permeance permeance(Slots slots, double distance, int samples, Options options);
}

package org.afpm.solver.leakage.plane;

import java.util.Optional;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * The material on one circle, homogenised over the angle. The relative permeability in each
 * direction is a constant part, plus in some directions that of a share of steel.
 *
 * @param constant along the radius, the circumference and the axis
 * @param steel the fundamental's B-H curve, if there is any steel
 * @param share of the section that the steel fills
 * @param follows for each direction, whether the steel conducts along it
 */
record Medium(
    double[] constant, Optional<MagnetisationCurve> steel, double share, boolean[] follows) {
  static final int RADIAL = 0;
  static final int TANGENTIAL = 1;
  static final int AXIAL = 2;

  static final Medium AIR = linear(1, 1, 1);

  static Medium linear(double radial, double tangential, double axial) {
    return new Medium(
        new double[] {radial, tangential, axial}, Optional.empty(), 0, new boolean[3]);
  }

  /** The same without any radial flux, as radial slices see it. */
  Medium sliced() {
    return new Medium(
        new double[] {0, constant[TANGENTIAL], constant[AXIAL]},
        steel,
        share,
        new boolean[] {false, follows[TANGENTIAL], follows[AXIAL]});
  }
}

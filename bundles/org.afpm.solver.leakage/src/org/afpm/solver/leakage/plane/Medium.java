package org.afpm.solver.leakage.plane;

import java.util.Optional;

/**
 * The material on one circle, homogenised over the angle. The relative permeability in each
 * direction is a constant part, plus in some directions that of a share of steel.
 *
 * @param constant along the radius, the circumference and the axis, for one wave after another
 * @param steel its law, if there is any steel
 * @param share of the section that the steel fills
 * @param follows for each direction, whether the steel conducts along it
 */
record Medium(double[] constant, Optional<SteelLaw> steel, double share, boolean[] follows) {
  static final int RADIAL = 0;
  static final int TANGENTIAL = 1;
  static final int AXIAL = 2;

  static Medium linear(double[] constant) {
    return new Medium(constant, Optional.empty(), 0, new boolean[3]);
  }

  /** The same without any radial flux, as radial slices see it. */
  Medium sliced() {
    double[] across = constant.clone();
    for (int i = RADIAL; i < across.length; i += 3) {
      across[i] = 0;
    }
    return new Medium(
        across, steel, share, new boolean[] {false, follows[TANGENTIAL], follows[AXIAL]});
  }
}

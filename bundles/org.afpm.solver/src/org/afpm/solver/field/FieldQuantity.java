package org.afpm.solver.field;

/** A no-load figure that a solver may give and that the radial ends change. */
public enum FieldQuantity {
  /** The peak of the fundamental flux through one tooth at half the slot depth, in Wb. */
  TOOTH_FLUX,
  /** The flux through one pole pitch of the stator face or mid-plane, between the radii, in Wb. */
  FLUX_PER_POLE,
  /** The flux through a magnet's mid-height over the gap flux of one pole. */
  LEAKAGE_COEFFICIENT,
  /** The pull across one gap, in N. */
  AXIAL_FORCE,
  /** The pull across the first of two gaps less that across the second, in N. */
  NET_AXIAL_FORCE,
  /**
   * The magnetic stiffness against closing the first gap, in N/m. It is negative where the pull
   * grows.
   */
  AXIAL_STIFFNESS,
  /**
   * The moment that drives a misplaced rotor to close the first gap in the fault's direction, in
   * N·m.
   */
  TILTING_MOMENT,
  /** The magnetic stiffness against tilting the rotor, in N·m/rad. */
  TILT_STIFFNESS
}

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
  AXIAL_FORCE
}

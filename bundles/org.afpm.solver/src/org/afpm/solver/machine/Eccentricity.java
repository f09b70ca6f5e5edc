package org.afpm.solver.machine;

/**
 * How far the rotors are from their place. Two rotors move as one body.
 *
 * @param dynamic whether offset and tilt turn with the rotor instead of standing still
 * @param offset from the stator's axis to the rotor's centre
 * @param tilt the angle between the rotor's and the stator's planes
 * @param direction the angle, at rotor angle 0, of the offset and of the first gap's narrowest
 *     place
 * @param axialShift by how much the first gap is shorter, and the second longer, than the air gap
 */
public record Eccentricity(
    boolean dynamic, double offset, double tilt, double direction, double axialShift) {
  /** A perfect machine. */
  public static final Eccentricity NONE = new Eccentricity(false, 0, 0, 0, 0);

  /** Whether the rotors are in their place. */
  public boolean centred() {
    return offset == 0 && tilt == 0 && axialShift == 0;
  }
}

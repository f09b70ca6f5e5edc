package org.afpm.drawing.shape;

import org.afpm.geometry.Interval;

/**
 * A prism along the shaft.
 *
 * @param substance what it is
 * @param profile its face, before it is turned
 * @param angle by which it is turned
 * @param z its axial extent, as in {@link Stack}
 * @param body counts the rotors and stators along z: 0 and 1 are those round the first gap
 */
public record Part(Substance substance, Profile profile, double angle, Interval z, int body) {
  /** A part of the rotor or the stator at the first gap. */
  public static Part of(Substance substance, Profile profile, double angle, Interval z) {
    return new Part(substance, profile, angle, z, substance.kind().turns() ? 0 : 1);
  }

  public Substance.Kind kind() {
    return substance.kind();
  }
}

package org.afpm.solver.machine;

import org.afpm.solver.material.Steel;

/**
 * The rotor's iron, which is isotropic.
 *
 * @param yokeThickness of one whole disc; 0 where there is no iron behind the magnets
 * @param steel of the disc and the ribs
 * @param inset whether iron ribs fill the space between the poles
 * @param laminated whether the iron is made of sheets; else it is solid or a powder composite
 */
public record Rotor(double yokeThickness, Steel steel, boolean inset, boolean laminated) {
  /** The rotor of version 1.0, which is laminated if its steel is a sheet. */
  public Rotor(double yokeThickness, Steel steel, boolean inset) {
    this(yokeThickness, steel, inset, steel.sheetThickness().isPresent());
  }
}

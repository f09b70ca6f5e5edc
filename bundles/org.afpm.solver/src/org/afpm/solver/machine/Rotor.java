package org.afpm.solver.machine;

import org.afpm.solver.material.Steel;

/**
 * The rotor's iron, which is isotropic.
 *
 * @param yokeThickness of one whole disc; 0 where there is no iron behind the magnets
 * @param steel of the disc and the ribs
 * @param inset whether iron ribs fill the space between the poles
 */
public record Rotor(double yokeThickness, Steel steel, boolean inset) {}

/**
 * The immutable, checked snapshot of a design.
 *
 * <p>Angles θ are mechanical and count from the middle of tooth 0; z points from a rotor to the
 * stator that it faces, and (r, θ, z) is right-handed. At rotor angle 0 a north magnet, magnetised
 * along +z, is centred on tooth 0. The rotor turns towards rising θ.
 */
package org.afpm.solver.machine;

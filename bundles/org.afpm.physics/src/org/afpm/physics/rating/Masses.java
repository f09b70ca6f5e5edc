package org.afpm.physics.rating;

import org.afpm.geometry.Construction;
import org.afpm.geometry.Disc;
import org.afpm.geometry.Role;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;

/**
 * The masses of the active parts in kg. Housing, shaft, bearings and insulation are not among them.
 */
public record Masses(double statorCore, double rotorIron, double magnets, double winding) {
  public static Masses of(Machine machine, CoilPath path) {
    int gaps = Stack.of(machine).gaps();
    Disc rotor = Construction.rotor(machine);
    return new Masses(
        gaps * Construction.stator(machine).mass(Role.STATOR_YOKE, Role.TOOTH, Role.TIP),
        gaps * rotor.mass(Role.ROTOR_YOKE, Role.RIB),
        gaps * rotor.mass(Role.MAGNET),
        path.conductorVolume(machine) * machine.winding().wire().material().density());
  }

  public double total() {
    return statorCore + rotorIron + magnets + winding;
  }

  public double rotating() {
    return rotorIron + magnets;
  }
}

package org.afpm.solver.getdp;

import org.afpm.solver.data.Samples;

/** A point at which GetDP reads the flux density. In the rotor it turns with the rotor. */
record Spot(double radius, double angle, double z) {
  /** The flux density at each of a list of spots. */
  record Readings(Samples tangential, Samples axial) {}

  Spot turned(double by) {
    return new Spot(radius, angle + by, z);
  }

  double x() {
    return radius * Math.cos(angle);
  }

  double y() {
    return radius * Math.sin(angle);
  }
}

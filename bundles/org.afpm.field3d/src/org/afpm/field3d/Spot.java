package org.afpm.field3d;

import org.afpm.solver.data.Samples;

/** A point at which the flux density is read. In the rotor it turns with the rotor. */
public record Spot(double radius, double angle, double z) {
  /** The flux density at each of a list of spots. */
  public record Readings(Samples radial, Samples tangential, Samples axial) {}

  Spot turned(double by) {
    return new Spot(radius, angle + by, z);
  }

  public double x() {
    return radius * Math.cos(angle);
  }

  public double y() {
    return radius * Math.sin(angle);
  }
}

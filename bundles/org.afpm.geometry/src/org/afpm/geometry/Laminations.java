package org.afpm.geometry;

import org.afpm.solver.machine.Stator;

/** How a wound strip conducts flux across its sheets. */
public final class Laminations {
  /** Even a core that is given as all steel has a coating between its sheets. */
  private static final double DENSEST_STACK = 0.98;

  private Laminations() {}

  /** The relative permeability along the radius, where steel and coating are in series. */
  public static double radialPermeability(Stator stator) {
    double share = Math.min(DENSEST_STACK, stator.stackingFactor());
    return 1 / (1 - share + share / stator.steel().curve().unsaturated().relativePermeability(0));
  }
}

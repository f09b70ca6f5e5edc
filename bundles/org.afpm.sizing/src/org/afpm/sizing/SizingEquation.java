package org.afpm.sizing;

import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Cooling;
import org.afpm.solver.machine.Machine;

/**
 * The torque of a ring from its magnetic and electric loading (Tak and Ro, 2020, eqs 11 to 20), for
 * sinusoids.
 */
final class SizingEquation {
  /** The inner over the outer diameter that gives most torque for a loading at the inner one. */
  static final double SPLIT_RATIO = 1 / Math.sqrt(3);

  private static final double USUAL_WINDING_FACTOR = 0.9;

  /** At which the usual loadings hold. They rise with the root of the size. */
  private static final double USUAL_DIAMETER = 0.2;

  private SizingEquation() {}

  /**
   * Eq 18 over the speed.
   *
   * @param fluxDensity the fundamental's peak
   * @param loading the rms ampere-conductors of one gap for a metre of the mean circle
   */
  static double torque(
      int gaps,
      double windingFactor,
      double fluxDensity,
      double loading,
      double diameter,
      double split) {
    return gaps
        * windingFactor
        * fluxDensity
        * loading
        / Math.sqrt(2)
        * Math.PI
        / 16
        * (1 + split)
        * (1 - split * split)
        * Math.pow(diameter, 3);
  }

  /** Eq 20: the core's diameter at the loading that is usual for the cooling. */
  static double diameter(Requirements needs, Machine kind, Cooling.Kind cooling) {
    boolean slotted = kind.stator().slotted();
    double loading =
        switch (cooling) {
          case NATURAL -> 16e3;
          case FORCED_AIR -> 26e3;
          case LIQUID -> 45e3;
        };
    double overload = Math.min(1 / needs.continuousShare(), Math.max(1, 50e3 / loading));
    double usual =
        torque(
            Stack.of(kind).gaps(),
            USUAL_WINDING_FACTOR,
            slotted ? 0.95 : 0.6,
            overload * loading * (slotted ? 1 : 0.7),
            USUAL_DIAMETER,
            SPLIT_RATIO);
    return USUAL_DIAMETER * Math.pow(needs.torque() / usual, 1 / 3.5);
  }

  /** The usual rms value in A/m². */
  static double currentDensity(Cooling.Kind cooling) {
    return switch (cooling) {
      case NATURAL -> 4.5e6;
      case FORCED_AIR -> 7e6;
      case LIQUID -> 12e6;
    };
  }
}

package org.afpm.solver.machine;

import java.util.OptionalDouble;

/**
 * How heat leaves the machine.
 *
 * @param kind the method
 * @param ambientTemperature of the surrounding air
 * @param coolantTemperature the mean of a cooling liquid
 * @param airSpeed of forced air in m/s
 * @param heatTransfer at the cooled surface in W/(m²·K), where the user gives it
 * @param finFactor the cooled surface over the plain surface that carries it
 * @param insulationConductivity of resin and slot liner in W/(m·K)
 * @param linerThickness of the insulation between a coil and the core
 * @param windingLimit the greatest lasting temperature of the winding's hot spot
 * @param magnetLimit the greatest lasting temperature of the magnets
 * @param coupled whether a run on load is repeated at the temperatures that it leads to
 * @param coldStartTemperature the lowest at which the machine carries its current
 */
public record Cooling(
    Kind kind,
    double ambientTemperature,
    double coolantTemperature,
    double airSpeed,
    OptionalDouble heatTransfer,
    double finFactor,
    double insulationConductivity,
    double linerThickness,
    double windingLimit,
    double magnetLimit,
    boolean coupled,
    double coldStartTemperature) {

  /** The cooling of version 1.0, which starts at the ambient temperature. */
  public Cooling(
      Kind kind,
      double ambientTemperature,
      double coolantTemperature,
      double airSpeed,
      OptionalDouble heatTransfer,
      double finFactor,
      double insulationConductivity,
      double linerThickness,
      double windingLimit,
      double magnetLimit,
      boolean coupled) {
    this(
        kind,
        ambientTemperature,
        coolantTemperature,
        airSpeed,
        heatTransfer,
        finFactor,
        insulationConductivity,
        linerThickness,
        windingLimit,
        magnetLimit,
        coupled,
        ambientTemperature);
  }

  /** The method of cooling. */
  public enum Kind {
    /** Still air and radiation. */
    NATURAL,
    /** Air blown over the machine. */
    FORCED_AIR,
    /** A liquid at the stator. */
    LIQUID
  }
}

package org.afpm.solver.material;

import java.util.OptionalDouble;

/**
 * A winding metal.
 *
 * @param name as in its library
 * @param resistivity in Ω·m at 20 °C
 * @param resistivityCoefficient the relative change per kelvin
 * @param density in kg/m³
 * @param thermalConductivity in W/(m·K)
 * @param price for a kilogram, in the user's currency, if known
 */
public record Conductor(
    String name,
    double resistivity,
    double resistivityCoefficient,
    double density,
    double thermalConductivity,
    OptionalDouble price) {
  /** The resistivity in Ω·m at a temperature. */
  public double resistivityAt(double temperature) {
    return resistivity * (1 + resistivityCoefficient * (temperature - 20));
  }
}

package org.afpm.solver.material;

import java.util.OptionalDouble;

/**
 * A permanent-magnet grade with a straight recoil line.
 *
 * @param name as in its library
 * @param remanence in T at 20 °C
 * @param recoilPermeability relative
 * @param remanenceCoefficient the relative change per kelvin
 * @param coercivity the intrinsic coercivity HcJ in A/m at 20 °C, if known
 * @param coercivityCoefficient its relative change per kelvin
 * @param kneeRatio the field at the knee of the demagnetisation curve over HcJ
 * @param maxTemperature the maker's limit in °C, if known
 * @param density in kg/m³
 * @param resistivity in Ω·m, if known
 * @param thermalConductivity in W/(m·K)
 * @param price for a kilogram, in the user's currency, if known
 */
public record MagnetMaterial(
    String name,
    double remanence,
    double recoilPermeability,
    double remanenceCoefficient,
    OptionalDouble coercivity,
    double coercivityCoefficient,
    double kneeRatio,
    OptionalDouble maxTemperature,
    double density,
    OptionalDouble resistivity,
    double thermalConductivity,
    OptionalDouble price) {
  /** The remanence in T at a temperature. */
  public double remanenceAt(double temperature) {
    return remanence * (1 + remanenceCoefficient * (temperature - 20));
  }

  /** HcJ in A/m at a temperature, if the coercivity is known. */
  public OptionalDouble coercivityAt(double temperature) {
    double factor = Math.max(0, 1 + coercivityCoefficient * (temperature - 20));
    return coercivity.stream().map(value -> value * factor).findFirst();
  }

  /** The opposing field in A/m at which lasting loss of remanence sets in, if it is known. */
  public OptionalDouble kneeAt(double temperature) {
    return coercivityAt(temperature).stream().map(value -> value * kneeRatio).findFirst();
  }
}

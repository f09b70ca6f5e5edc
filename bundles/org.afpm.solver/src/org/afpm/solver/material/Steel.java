package org.afpm.solver.material;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A soft magnetic material.
 *
 * @param name as in its library
 * @param curve of the solid material, without a stacking factor
 * @param density in kg/m³
 * @param resistivity in Ω·m, if known
 * @param loss its loss coefficients, if it has loss data
 * @param thermalConductivity in W/(m·K), along the sheets
 * @param price for a kilogram, in the user's currency, if known
 */
public record Steel(
    String name,
    MagnetisationCurve curve,
    double density,
    OptionalDouble resistivity,
    Optional<LossCoefficients> loss,
    double thermalConductivity,
    OptionalDouble price) {
  /** The same steel as if it never saturated. */
  public Steel unsaturated() {
    return new Steel(
        name, curve.unsaturated(), density, resistivity, loss, thermalConductivity, price);
  }
}

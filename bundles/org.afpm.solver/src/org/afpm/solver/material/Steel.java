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
 * @param sheetThickness of the sheet that the loss data are for; empty for solid or pressed iron
 */
public record Steel(
    String name,
    MagnetisationCurve curve,
    double density,
    OptionalDouble resistivity,
    Optional<LossCoefficients> loss,
    double thermalConductivity,
    OptionalDouble price,
    OptionalDouble sheetThickness) {

  /** The steel of version 1.0, without a sheet thickness. */
  public Steel(
      String name,
      MagnetisationCurve curve,
      double density,
      OptionalDouble resistivity,
      Optional<LossCoefficients> loss,
      double thermalConductivity,
      OptionalDouble price) {
    this(
        name,
        curve,
        density,
        resistivity,
        loss,
        thermalConductivity,
        price,
        OptionalDouble.empty());
  }

  /** The same steel as if it never saturated. */
  public Steel unsaturated() {
    return new Steel(
        name,
        curve.unsaturated(),
        density,
        resistivity,
        loss,
        thermalConductivity,
        price,
        sheetThickness);
  }
}

package org.afpm.measure.materials;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.materials.BuiltInMaterials;
import org.afpm.materials.LossFit;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;
import org.afpm.model.material.SteelEntry;
import org.afpm.solver.material.LossCoefficients;

/** The loss fit against the makers' tables. */
public final class MaterialsValidation implements Validation {
  private static final double LEFT_OUT = 400;

  @Override
  public String title() {
    return "Steel loss fit";
  }

  @Override
  public String method() {
    return "Each built-in steel with a full loss table is fitted without its 400 Hz row, and the fit is compared with that row. Three terms with constant coefficients cannot follow the steep rise of the loss above 1.3 T, so the fit reads low there.";
  }

  @Override
  public List<Comparison> comparisons() {
    return Stream.of("NO20-1200H", "M235-35A", "M270-35A", "M400-50A")
        .flatMap(MaterialsValidation::leftOut)
        .toList();
  }

  private static Stream<Comparison> leftOut(String name) {
    SteelEntry steel = (SteelEntry) BuiltInMaterials.INSTANCE.find(name).orElseThrow();
    List<LossFit.Residual> table = LossFit.of(steel).orElseThrow().residuals();
    steel.getLosses().removeIf(curve -> curve.getFrequency() == LEFT_OUT);
    LossCoefficients fit = LossFit.of(steel).orElseThrow().coefficients();
    return table.stream()
        .filter(
            point ->
                point.frequency() == LEFT_OUT
                    && (point.fluxDensity() == 1 || point.fluxDensity() == 1.5))
        .map(
            point ->
                Comparison.of(
                    name + " at " + Decimals.brief(point.fluxDensity()) + " T and 400 Hz",
                    "three-term fit",
                    point.loss(),
                    fit.specificLoss(LEFT_OUT, point.fluxDensity()),
                    "W/kg"));
  }
}

package org.afpm.solver.leakage;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.afpm.solver.material.MagnetisationCurve.MU_0;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.circuit.GongValidation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.junit.jupiter.api.Test;

/** Gong's leakage coefficient against its paper. */
class GongTest {
  private static Result gong(String settings) {
    return Designs.runNoLoad(
        Designs.example("gong", "solver.id=mec solver.leakage=gong " + settings));
  }

  @Test
  void meetsThePapersTableAndItsPrintedEquations() {
    List<Comparison> rows = new GongValidation().comparisons();
    assertMet(rows);
    Samples printed = Samples.of(1.1831, 1.1656, 1.1633, 1.1024, 1.0909, 1.0892);
    for (int i = 0; i < printed.size(); i++) {
      assertEquals(printed.get(i), rows.get(i).value(), 6e-5);
    }
  }

  @Test
  void pathsAreTheClosedFormsOfEquations9To13() {
    Result result = gong("");
    double gap = 3e-3;
    double height = 4.3e-3;
    double logarithm = Math.log(1 + Math.PI * gap / height);
    double share = MU_0 * 0.9 / 4;
    assertWithin(
        1e-6,
        share * (gap + (41.5e-3 - height / Math.PI) * logarithm),
        result.value("gong.innerEnd"));
    assertWithin(
        1e-6,
        share * (-gap + (73.5e-3 + height / Math.PI) * logarithm),
        result.value("gong.outerEnd"));
    assertWithin(
        1e-6, MU_0 / Math.PI * (32e-3 - 2 * gap) * logarithm, result.value("gong.toRotor"));
  }

  @Test
  void endFactorScalesTheFluxLinkage() {
    Result result = gong("");
    double factor = result.value("endLeakageFactor");
    String key = "fluxLinkage.fundamental";
    assertWithin(1e-9, factor * gong("solver.leakage=none").value(key), result.value(key));
    assertWithin(2, gong("solver.leakage=radial-plane").value("endLeakageFactor"), factor);
  }

  @Test
  void saysWhereItsPathsDoNotHold() {
    assertTrue(gong("airGap=9").warnings().stream().anyMatch(text -> text.contains("a fifth")));
    assertThrows(InvalidInputException.class, () -> gong("rotor.yokeThickness=0"));
  }
}

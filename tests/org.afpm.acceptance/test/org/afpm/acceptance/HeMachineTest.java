package org.afpm.acceptance;

import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.afpm.measure.Designs;
import org.afpm.solver.data.Result;
import org.junit.jupiter.api.Test;

/** He's machine against independent slice solutions of the same assumed inputs. */
class HeMachineTest {
  private static final Result SLICES = Designs.run(Designs.example("he", "solver.leakage=none"));

  @Test
  void fluxLinkageAndTorqueMatchIndependentSlices() {
    assertWithin(1, 0.190, SLICES.value("fluxLinkage.fundamental"));
    assertWithin(1.5, 42.7, SLICES.value("torque.mean"));
  }

  @Test
  void coggingStandsStillUnderRefinement() {
    double cogging = SLICES.value("cogging.peakToPeak");
    assertTrue(cogging > 0.25 && cogging < 0.5, "cogging " + cogging);
    Result fine =
        Designs.runNoLoad(Designs.example("he", "solver.leakage=none slice-fem.refinement=3"));
    assertWithin(15, fine.value("cogging.peakToPeak"), cogging);
  }

  @Test
  void endFactorIsThatOfThePrintedEquations() {
    Result corrected =
        Designs.runNoLoad(Designs.example("he", "solver.leakage=he solver.slices=4"));
    assertEquals(0.99715, corrected.value("endLeakageFactor"), 5e-6);
  }
}

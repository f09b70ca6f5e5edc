package org.afpm.solver.fourier;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.fourier.FourierValidation;
import org.afpm.measure.fourier.SlottingValidation;
import org.afpm.physics.Simulation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The solver fourier on centred machines. */
class FourierTest {
  private static final String LINKAGE = "fluxLinkage.fundamental";
  private static final String IDEAL =
      " stator.material=linear:1000000 rotor.material=linear:1000000 solver.leakage=none ";

  private static List<String> warnings(String example, String settings) {
    Simulation simulation = Designs.ENGINE.prepare(Designs.example(example, settings), "fourier");
    return simulation
        .solve(
            SolveRequest.Scope.MEANS,
            List.of(simulation.machine().operation().current()),
            Progress.NONE)
        .extras()
        .warnings();
  }

  private static void assertWarns(String words, String example, String settings) {
    List<String> warnings = warnings(example, settings);
    assertTrue(warnings.stream().anyMatch(warning -> warning.contains(words)), warnings::toString);
  }

  @Test
  void theSlotlessFieldIsTheClosedForm() {
    Result result =
        Designs.runNoLoad(
            Designs.example("tak", IDEAL + "solver.id=fourier solver.slotting=none magnet.skew=0"));
    assertWithin(0.1, 0.9352, result.value("airGapFluxDensity.fundamental"));
  }

  @Test
  void bothMapsGiveCartersFactor() {
    assertMet(new SlottingValidation().comparisons());
  }

  @Test
  @Tag("slow")
  void randomLinearMachinesAgreeWithFiniteElements() {
    List<Comparison> worst =
        FourierValidation.worstOfRandom(
            "Random", "solver.saturation=none solver.leakage=none solver.slices=1", 6);
    assertMet(
        worst.stream()
            .map(
                row ->
                    row.within(
                        row.subject().contains("inductance")
                            ? 10
                            : row.subject().contains("Force") ? 5 : 2))
            .toList());
  }

  @Test
  void guosMachineAgreesWithFiniteElementsOnLoad() {
    String settings = "solver.slices=1 solver.leakage=none operation.currentAngle=30 ";
    Result ours = Designs.run(Designs.example("guo", settings));
    Result reference =
        Designs.run(
            Designs.example("guo", settings + "solver.id=slice-fem slice-fem.refinement=2.5"));
    for (String key :
        List.of(LINKAGE, "torque.mean", "axialForce", "voltage.phase", "powerFactor")) {
      assertWithin(1.5, reference.value(key), ours.value(key));
    }
    assertWithin(8, reference.value("cogging.peakToPeak"), ours.value("cogging.peakToPeak"));
    assertWithin(30, reference.value("loss.core"), ours.value("loss.core"));
    // The waveforms agree in sign and phase too: a quarter of a cogging period, and 40°, after the
    // start.
    assertWithin(15, at(reference, "cogging", 15), at(ours, "cogging", 15));
    assertWithin(2, at(reference, "backEmf.phaseB", 40), at(ours, "backEmf.phaseB", 40));
  }

  private static double at(Result result, String key, int degrees) {
    Samples values = result.series().get(key).y().values();
    return values.get(values.size() * degrees / 360);
  }

  @Test
  @Tag("slow")
  void everyContributionCombinesWithEveryOther() {
    double standard = Designs.run(Designs.example("guo", "")).value("torque.mean");
    for (String slotting : List.of("carter", "sc-slot", "sc-multi-slot", "none")) {
      for (String saturation : List.of("pchip", "none")) {
        for (String leakage : List.of("radial-plane", "he", "gong", "none")) {
          Result result =
              Designs.run(
                  Designs.example(
                      "guo",
                      "solver.slices=2 solver.slotting=%s solver.saturation=%s solver.leakage=%s"
                          .formatted(slotting, saturation, leakage)));
          assertWithin(leakage.equals("gong") ? 25 : 8, standard, result.value("torque.mean"));
          assertEquals(
              slotting.startsWith("sc-"), result.value("cogging.peakToPeak") > 0.01, slotting);
        }
      }
    }
  }

  @Test
  @Tag("slow")
  void thePublishedProductHoldsForNarrowOpeningsOnly() {
    assertWithin(
        2,
        Designs.runNoLoad(Designs.example("guo", "")).value(LINKAGE),
        Designs.runNoLoad(Designs.example("guo", "fourier.slots=product")).value(LINKAGE));
    assertWarns("slot openings take 42 %", "he", IDEAL + "fourier.slots=product");
    assertWarns("solver.slotting=carter", "he", IDEAL + "solver.slotting=carter");
  }

  @Test
  void aGapOfAThousandthOfTheSlotPitchStillSolves() {
    String settings = IDEAL + "solver.slices=1 airGap=0.02 magnet.thickness=0.05 ";
    Result product = Designs.runNoLoad(Designs.example("guo", settings + "fourier.slots=product"));
    Result mapped = Designs.runNoLoad(Designs.example("guo", settings));
    assertWithin(1, product.value(LINKAGE), mapped.value(LINKAGE));
    assertWithin(5, product.value("axialForce"), mapped.value("axialForce"));
  }

  @Test
  void skewByOneCoggingPeriodRemovesMostCogging() {
    double straight = Designs.runNoLoad(Designs.example("guo", "")).value("cogging.peakToPeak");
    assertTrue(
        Designs.runNoLoad(Designs.example("guo", "magnet.skew=20")).value("cogging.peakToPeak")
            < 0.15 * straight);
  }

  @Test
  void itSaysWhereItLeavesItsRange() {
    assertEquals(List.of(), warnings("guo", ""));
    assertEquals(List.of(), warnings("he", IDEAL));
    assertWarns("in the rotor yoke", "guo", "rotor.yokeThickness=2");
    assertWarns("On load, saturation", "guo", "operation.current=400");
    assertWarns("tips saturate", "guo", "stator.tipHeight=0.5");
    assertWarns("tips saturate", "guo", "stator.slotOpening=0.2");
    assertWarns("recoil permeability", "guo", "magnet.recoilPermeability=3");
    InvalidInputException refusal =
        assertThrows(
            InvalidInputException.class,
            () -> Designs.run(Designs.example("guo", "rotor.mounting=inset")));
    assertTrue(refusal.getMessage().contains("iron ribs"), refusal::getMessage);
  }
}

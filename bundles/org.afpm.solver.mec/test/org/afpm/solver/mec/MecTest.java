package org.afpm.solver.mec;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.afpm.measure.Designs;
import org.afpm.measure.circuit.CircuitValidation;
import org.afpm.measure.circuit.RandomDesigns;
import org.afpm.measure.circuit.Spreads;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The magnetic circuit against closed forms, 3D values and finite elements. */
class MecTest {
  private static final String LINKAGE = "fluxLinkage.fundamental";
  private static final String FIELD = "airGapFluxDensity.fundamental";
  private static final String IDEAL =
      " stator.material=linear:1000000 rotor.material=linear:1000000 solver.leakage=none";

  private static Result mec(String example, String settings) {
    return Designs.run(Designs.example(example, "solver.id=mec " + settings));
  }

  private static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(text -> text.contains(words));
  }

  @Test
  void meetsThe3dValues() {
    assertMet(new CircuitValidation().comparisons());
  }

  @Test
  void smoothStatorGivesThePlaneClosedForm() {
    assertWithin(0.02, 0.9352, mec("tak", "solver.slotting=none" + IDEAL).value(FIELD));
  }

  @Test
  void publishedCircuitIsEquation41() {
    // At Tak's mean radius, in mm and over μ0.
    double pitch = Math.PI * 185 / 20;
    double width = 0.8 * pitch;
    double magnet = 3 / (1.05 * width);
    double gap = 1.5 / (width + 3);
    double alpha = magnet * Math.log(1 + Math.PI * 1.5 / 3) / Math.PI;
    double beta = magnet * Math.log(1 + Math.PI * 1.5 / (pitch - width)) / Math.PI;
    double flat = 1.2 * width / (width + 3) / (1 + gap / magnet * (1 + 2 * alpha + 4 * beta));
    Result result = mec("tak", "mec.circuit=published solver.slotting=none" + IDEAL);
    assertWithin(
        0.02,
        4 / Math.PI * flat * Math.sin(Math.PI / 2 * (width + 3) / pitch),
        result.value(FIELD));
    assertTrue(warns(result, "published circuit"));
  }

  @Test
  void fluxConcentrationGrowsWithTheOpening() {
    String key = "mec.fluxConcentration";
    assertEquals(1, mec("tak", "solver.slotting=carter").value(key), 1e-9);
    double narrow = mec("tak", "").value(key);
    assertTrue(narrow > 1 && mec("tak", "stator.slotOpening=8").value(key) > narrow);
  }

  @Test
  void torqueOfLinearIronFollowsLinkageAndCurrent() {
    Result result = mec("tak", "magnet.skew=0 operation.currentAngle=40" + IDEAL);
    double q = 150 * Math.sqrt(2) * Math.cos(Math.toRadians(40));
    assertWithin(0.1, 1.5 * 10 * result.value(LINKAGE) * q, result.value("torque.mean"));
    assertWithin(0.01, result.value("inductance.d"), result.value("inductance.q"));
  }

  @Test
  @Tag("slow")
  void taksMachineAgreesWithFiniteElements() {
    Spreads.Pair pair = Spreads.Pair.of(Designs.example("tak", "solver.slices=3"), "mec");
    // An instant solver's end inductance is a closed form that is no part of the circuit.
    Spreads.Pair withoutEnds =
        Spreads.Pair.of(Designs.example("tak", "solver.slices=3 solver.leakage=none"), "mec");
    assertMet(
        List.of(
            pair.compare("Tak", LINKAGE).within(2),
            pair.compare("Tak", "torque.mean").within(5),
            withoutEnds.compare("Tak", "inductance.d").within(15),
            pair.compare("Tak", "loss.core").within(30)));
  }

  @Property(tries = 10, seed = "7", shrinking = ShrinkingMode.OFF)
  @net.jqwik.api.Tag("slow")
  void agreesWithFiniteElementsOrWarns(@ForAll long seed) {
    Design design = new RandomDesigns(seed).next("solver.slices=2 slice-fem.positions=3");
    Spreads.Pair pair = Spreads.Pair.of(design, "mec");
    assertMet(List.of(pair.compare("Seed " + seed, LINKAGE).within(pair.warned() ? 20 : 5)));
  }

  @Test
  void saturationLowersTheFluxAndIsNamed() {
    String thin = "rotor.yokeThickness=2.5 ";
    Result saturated = mec("he", thin);
    assertTrue(warns(saturated, "worst in the rotor yoke"));
    assertTrue(
        saturated.value(LINKAGE) < 0.9 * mec("he", thin + "solver.saturation=none").value(LINKAGE));
    assertFalse(warns(mec("gong", ""), "slice-fem"));
  }

  @Test
  void heavyCurrentSaturatesTheTeeth() {
    Result heavy = mec("tak", "operation.current=1500");
    assertTrue(heavy.value("torque.mean") < 8 * mec("tak", "").value("torque.mean"));
    assertTrue(warns(heavy, "on load"));
  }

  @Test
  void warnsOfEachLimit() {
    assertTrue(warns(mec("tak", "stator.tipHeight=0.8"), "tooth tips"));
    assertTrue(warns(mec("he", "innerDiameter=180 stator.slotWidth=19"), "openings take"));
    assertTrue(warns(mec("tak", "stator.material=linear:50"), "even without saturation"));
    assertTrue(warns(mec("he", "magnet.recoilPermeability=4"), "recoil"));
    assertTrue(warns(mec("he", "solver.slotting=none"), "smooth"));
  }

  @Test
  void refusesWhatItCannotTreat() {
    Map.of(
            "rotor.mounting=inset", "ribs",
            "eccentricity.kind=static eccentricity.offset=1", "centred",
            "mec.circuit=published magnet.arrangement=halbach", "axially magnetised")
        .forEach(
            (settings, reason) ->
                assertTrue(
                    assertThrows(InvalidInputException.class, () -> mec("he", settings))
                        .getMessage()
                        .contains(reason),
                    settings));
  }

  @Test
  void combinesWithEveryContribution() {
    double usual = mec("tak", "").value(LINKAGE);
    for (String slotting : List.of("carter", "sc-slot", "sc-multi-slot", "none")) {
      for (String leakage : List.of("radial-plane", "he", "gong", "none")) {
        for (String saturation : List.of("pchip", "none")) {
          String settings =
              "solver.slotting=%s solver.leakage=%s solver.saturation=%s"
                  .formatted(slotting, leakage, saturation);
          assertWithin(5, usual, mec("tak", settings).value(LINKAGE));
        }
      }
    }
  }
}

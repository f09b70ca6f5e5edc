package org.afpm.solver.subdomain;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.afpm.measure.Designs;
import org.afpm.measure.circuit.HalbachValidation;
import org.afpm.measure.circuit.NiValidation;
import org.afpm.measure.circuit.RandomDesigns;
import org.afpm.measure.circuit.SpreadValidation;
import org.afpm.measure.circuit.Spreads;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Inset and Halbach rotors, in the subdomain solution and in finite elements. */
class SubdomainTest {
  private static final String LINKAGE = "fluxLinkage.fundamental";
  private static final String FIELD = "airGapFluxDensity.fundamental";
  private static final String QUICK =
      SpreadValidation.LINEAR + " solver.slices=2 slice-fem.positions=3 ";

  private static Result subdomain(String example, String settings) {
    return Designs.run(Designs.example(example, "solver.id=subdomain " + settings));
  }

  private static boolean warns(Result result, String words) {
    return result.warnings().stream().anyMatch(text -> text.contains(words));
  }

  @Test
  void halbachRingsMatchTheClosedForm() {
    assertMet(new HalbachValidation().comparisons());
  }

  @Test
  @Tag("slow")
  void nisRotorsAgreeWithFiniteElements() {
    assertMet(new NiValidation().comparisons());
  }

  @Test
  void atEqualMagnetVolumeHatIsLastAndTIsAheadOfPlainMagnetsOnly() {
    Result t = subdomain("ni", "");
    Result conventional = subdomain("ni-conventional", "");
    Result hat = subdomain("ni-hat", "");
    Result plain = subdomain("ni-conventional", "magnet.arrangement=conventional");
    assertWithin(0.01, t.value("mass.magnets"), conventional.value("mass.magnets"));
    assertWithin(0.01, t.value("mass.magnets"), hat.value("mass.magnets"));
    for (String key : List.of(FIELD, "backEmf.fundamental", "torque.mean")) {
      assertTrue(conventional.value(key) > t.value(key), key);
      assertTrue(t.value(key) > plain.value(key) && plain.value(key) > hat.value(key), key);
    }
  }

  @Test
  @Tag("slow")
  void halbachWithoutAngleOrStepIsConventional() {
    for (String solver : List.of("subdomain", "slice-fem")) {
      String common =
          QUICK + "magnet.sideAngle=0 magnet.step=0 slice-fem.refinement=3 solver.id=" + solver;
      Result plain =
          Designs.runNoLoad(Designs.example("ni", common + " magnet.arrangement=conventional"));
      for (String arrangement : List.of("halbach", "halbach-hat", "halbach-t")) {
        Result pieces =
            Designs.runNoLoad(Designs.example("ni", common + " magnet.arrangement=" + arrangement));
        for (String key : List.of(FIELD, LINKAGE, "axialForce")) {
          assertWithin(
              solver.equals("subdomain") ? 1e-7 : 0.1, plain.value(key), pieces.value(key));
        }
      }
    }
  }

  /** With next to no remanence, all torque is the ribs'. */
  @Test
  @Tag("slow")
  void reluctanceTorqueAgreesWithFiniteElementsAndInductances() {
    String settings =
        QUICK
            + """
            topology=single-sided poles=8 stator.slots=48 outerDiameter=300 innerDiameter=160 airGap=1
            rotor.mounting=inset magnet.arcRatio=0.7 magnet.remanence=0.01 solver.leakage=none
            winding.turns=10 winding.parallelPaths=1 operation.current=100 operation.currentAngle=45
            """;
    Spreads.Pair pair =
        Spreads.Pair.of(Designs.create(settings + " slice-fem.positions=12"), "subdomain");
    assertMet(List.of(pair.compare("48/8", "torque.mean").within(5)));
    Result elements = pair.reference();
    double reluctance =
        6 * (elements.value("inductance.q") - elements.value("inductance.d")) * 100 * 100;
    double magnets = 6 * elements.value(LINKAGE) * 100;
    assertTrue(reluctance > 5 * magnets);
    assertWithin(3, reluctance + magnets, elements.value("torque.mean"));
  }

  @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
  @net.jqwik.api.Tag("slow")
  void agreesWithFiniteElementsOrWarns(@ForAll long seed) {
    Spreads.Pair pair = Spreads.Pair.of(new RandomDesigns(seed).nextInset(QUICK), "subdomain");
    double aim = pair.warned() ? 15 : 5;
    assertMet(
        List.of(
            pair.compare("Seed " + seed, LINKAGE).within(aim),
            pair.compare("Seed " + seed, FIELD).within(aim)));
  }

  @Test
  void fieldFallsTowardsTheEndsAndStandsStillUnderMoreStrips() {
    Result usual = subdomain("ni", "");
    FieldMap map = usual.maps().get("airGapFluxDensity.map");
    int rows = map.y().values().size();
    assertTrue(map.at(0, 0) < 0.8 * map.at(0, rows / 2));
    assertTrue(map.at(0, rows - 1) < 0.8 * map.at(0, rows / 2));
    assertWithin(0.05, subdomain("ni", "solver.slices=15").value(LINKAGE), usual.value(LINKAGE));
  }

  @Test
  void fieldOfATwoPoleRotorReachesTheAxis() {
    String settings =
        "topology=torus-nn outerDiameter=52 innerDiameter=26 poles=2 stator.slots=0 rotor.mounting=inset solver.id=subdomain";
    assertTrue(Designs.run(Designs.create(settings)).value(LINKAGE) > 0);
  }

  @Test
  void saysWhereItDoesNotHold() {
    assertFalse(warns(subdomain("ni", ""), "slice-fem"));
    assertTrue(warns(subdomain("ni", "stator.yokeThickness=1"), "saturates"));
    assertTrue(warns(subdomain("ni", "magnet.outerOverhang=2"), "overhang"));
    assertTrue(warns(subdomain("ni", "outerDiameter=58"), "so short"));
    assertThrows(
        InvalidInputException.class,
        () -> subdomain("he", "rotor.mounting=inset rotor.yokeThickness=0"));
    assertThrows(InvalidInputException.class, () -> subdomain("ni", "eccentricity.axialShift=0.1"));
  }
}

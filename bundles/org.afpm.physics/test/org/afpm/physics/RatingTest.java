package org.afpm.physics;

import static org.afpm.acceptance.SharedSettings.COARSE;
import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.afpm.measure.Designs;
import org.afpm.measure.rating.DriveValidation;
import org.afpm.measure.rating.LossValidation;
import org.afpm.model.design.Design;
import org.afpm.model.material.MagnetEntry;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Topology;
import org.afpm.solver.material.MagnetisationCurve;
import org.junit.jupiter.api.Test;

class RatingTest {
  @Test
  void lossesMatchClosedForms() {
    assertMet(new LossValidation().comparisons());
  }

  @Test
  void inductanceHeatAndEnvelopeMatchClosedForms() {
    assertMet(new DriveValidation().comparisons());
  }

  @Test
  void copperLossTakesTheRmsCurrent() {
    Result result =
        Designs.run(
            Designs.example(
                "metu",
                COARSE
                    + "winding.resistance=1.07 operation.current=2 operation.windingTemperature=20"));
    assertEquals(12.84, result.value("loss.copper"), 1e-9);
  }

  @Test
  void remanenceAndResistanceFollowTheirTemperatures() {
    Design cold =
        Designs.create(
            COARSE + "topology=coreless rotor.material=linear:10000 magnet.remanence=1.31");
    cold.getMaterials().stream()
        .filter(MagnetEntry.class::isInstance)
        .forEach(entry -> ((MagnetEntry) entry).setRemanenceCoefficient(-0.0012));
    Design warm =
        Designs.ENGINE.with(
            cold,
            Designs.settings("operation.magnetTemperature=100 operation.windingTemperature=120"));
    Result before = Designs.runNoLoad(cold);
    Result after = Designs.runNoLoad(warm);
    assertEquals(
        1.184,
        1.31 * after.value("fluxLinkage.fundamental") / before.value("fluxLinkage.fundamental"),
        5e-4);
    assertEquals(1.393, after.value("resistance") / before.value("resistance"), 1e-9);
  }

  @Property(tries = 14, seed = "7")
  void theLossesAddUpToInputMinusOutputAndToTheHeat(
      @ForAll Topology topology,
      @ForAll @DoubleRange(min = -180, max = 180) double angle,
      @ForAll @DoubleRange(min = 0, max = 2500) double speed) {
    String word = topology.name().toLowerCase(Locale.ROOT).replace('_', '-');
    Result result =
        Designs.run(
            Designs.create(
                COARSE
                    + "cooling.coupled=true topology=%s operation.currentAngle=%s operation.speed=%s"
                        .formatted(word, angle, speed)));
    double listed =
        result.scalars().keySet().stream()
            .filter(key -> key.startsWith("loss.") && !key.equals("loss.total"))
            .mapToDouble(result::value)
            .sum();
    assertWithin(1e-6, result.value("loss.total"), listed);
    assertWithin(1e-6, listed, result.value("power.input") - result.value("power.output"));
    assertWithin(0.05, listed, result.value("heat"));
  }

  @Test
  void theTerminalsCarryThePowerOfMotorAndGenerator() {
    for (int angle : List.of(20, 180)) {
      Result result =
          Designs.run(
              Designs.example(
                  "he",
                  COARSE
                      + "slice-fem.positions=12 operation.current=10 operation.currentAngle="
                      + angle));
      double terminals = 3 * result.value("voltage.phase") * 10 * result.value("powerFactor");
      assertWithin(0.2, result.value(angle == 20 ? "power.input" : "power.output"), terminals);
    }
  }

  @Test
  void theClosedFormOfTheEndsIsNearTheEndModelWithoutSaturation() {
    for (String settings :
        List.of(
            "topology=yasa",
            "topology=torus-nn",
            "topology=torus-nn stator.slots=0",
            "topology=coreless")) {
      Design design = Designs.create(COARSE + "stator.material=linear:5000 " + settings);
      double solved =
          Designs.run(Designs.ENGINE.with(design, Map.of("solver.leakage", "radial-plane")))
              .value("inductance.q");
      assertWithin(15, solved, Designs.run(design).value("inductance.q"));
    }
  }

  @Test
  void theShortCircuitCurrentLeavesNoVoltage() {
    Design design =
        Designs.create(
            COARSE + "topology=coreless rotor.material=linear:10000 operation.speed=1000");
    Result rated = Designs.run(design);
    double reactance =
        2 * Math.PI * Designs.machine(design).frequency() * rated.value("inductance.d");
    double angle = 180 - Math.toDegrees(Math.atan2(reactance, rated.value("resistance")));
    Result shorted =
        Designs.run(
            Designs.ENGINE.with(
                design,
                Designs.settings(
                    "operation.current="
                        + rated.value("shortCircuit.current")
                        + " operation.currentAngle="
                        + angle)));
    assertEquals(0, shorted.value("voltage.phase"), 0.01 * rated.value("backEmf.rms"));
  }

  @Test
  void theShortCircuitMarginIsThatOfARunAtItsPeakCurrent() {
    // Magnets that are given as hotter than they get are judged there, in both runs.
    Design design =
        Designs.example(
            "he",
            COARSE
                + "operation.magnetTemperature=150 magnet.tangentialSegments=4 magnet.radialSegments=4 winding.resistance=0.01 winding.strands=100");
    Result rated = Designs.run(design);
    String peak =
        "operation.currentAngle=90 operation.current="
            + rated.value("shortCircuit.peak") / Math.sqrt(2);
    double field =
        Designs.run(Designs.ENGINE.with(design, Designs.settings(peak)))
            .value("demagnetisation.field");
    double knee = Designs.machine(design).magnets().material().kneeAt(150).orElseThrow() / 1e3;
    assertWithin(4, field, knee * (1 - rated.value("demagnetisation.shortCircuitMargin") / 100));
  }

  @Test
  void theDemagnetisingFieldInASmoothGapIsThatOfTheLoadLine() {
    Design design =
        Designs.create(
            COARSE
                + "stator.slots=0 poles=4 magnet.arcRatio=0.5 magnet.thickness=2 airGap=1 operation.current=0 stator.material=linear:100000 rotor.material=linear:100000");
    Machine machine = Designs.machine(design);
    double loadLine =
        machine.remanence()
            / MagnetisationCurve.MU_0
            / (2 + machine.magnets().material().recoilPermeability());
    assertWithin(3, loadLine / 1e3, Designs.run(design).value("demagnetisation.field"));
  }

  @Test
  void theContinuousCurrentTakesTheWindingToItsLimit() {
    Design design = Designs.create(COARSE + "topology=coreless cooling.windingLimit=130");
    Result rated = Designs.run(design);
    Result limit =
        Designs.run(
            Designs.ENGINE.with(
                design,
                Designs.settings(
                    "cooling.coupled=true operation.current="
                        + rated.value("current.continuous"))));
    assertEquals(130, limit.value("temperature.hotSpot"), 1);
    assertWithin(1, limit.value("torque.shaft"), rated.value("torque.continuous"));
  }

  @Test
  void betterCoolingGivesMoreContinuousTorque() {
    List<Double> torques =
        Stream.of("natural", "forced-air", "liquid")
            .map(
                kind ->
                    Designs.run(
                            Designs.example(
                                "he", COARSE + "operation.speed=300 cooling.kind=" + kind))
                        .value("torque.continuous"))
            .toList();
    assertTrue(
        1.1 * torques.get(0) < torques.get(1) && 1.1 * torques.get(1) < torques.get(2),
        torques.toString());
  }

  @Test
  void aToothFluxOfKnownSizeGivesTheYokeItsCoreLoss() {
    Design design =
        Designs.create(
            COARSE
                + "stator.slots=0 poles=6 stator.yokeThickness=9 magnet.thickness=2 airGap=8 magnet.arcRatio=0.7 operation.current=0 outerDiameter=400 innerDiameter=380");
    Machine machine = Designs.machine(design);
    Result result = Designs.run(design);
    double peak =
        result.value("fluxPerPole") / (2 * 0.009 * 0.01 * machine.stator().stackingFactor());
    double sinusoid =
        machine.stator().steel().loss().orElseThrow().specificLoss(machine.frequency(), peak);
    assertWithin(
        10, result.value("mass.statorCore") * sinusoid, result.value("coreLoss.statorYoke"));
  }

  @Test
  void massesAndTurnLengthAreThoseOfTheShapes() {
    Result result = Designs.runNoLoad(Designs.example("he", COARSE + "winding.bendRadius=0"));
    double ring = Math.PI * (0.1 * 0.1 - 0.05 * 0.05);
    assertWithin(0.01, 7500 * 0.9 * ring * 0.007, result.value("mass.magnets"));
    assertWithin(
        0.1, 7600 * (ring * 0.023 - 24 * 0.01 * 0.015 * 0.05), result.value("mass.statorCore"));
    // A turn in the middle of a 5 mm coil is the tooth's outline plus a circle of 5 mm.
    assertWithin(
        0.3, 2 * 50 + 2 * Math.PI * 150 / 24 - 2 * 10 + 5 * Math.PI, result.value("turnLength"));
  }

  @Test
  void whatIsNotKnownIsLeftOutAndTheTotalsSaySo() {
    Result result =
        Designs.run(
            Designs.example(
                "he", COARSE + "stator.material=linear:3000 rotor.material=linear:3000"));
    assertFalse(result.scalars().containsKey("loss.core"));
    assertTrue(result.scalars().get("efficiency").label().contains("incomplete"));
    assertTrue(
        result.warnings().stream()
            .anyMatch(
                warning ->
                    warning.contains("stator core")
                        && warning.contains("linear:3000 has no loss data")));
  }

  @Test
  void aMachineAtRestWithoutCurrentHasNoEfficiency() {
    Result result =
        Designs.run(
            Designs.example(
                "he", COARSE + "operation.speed=0 operation.current=0 cooling.kind=natural"));
    assertEquals(0, result.value("loss.total"));
    assertEquals(25, result.value("temperature.winding"), 0.01);
    assertTrue(result.find("efficiency").isEmpty() && result.value("torque.continuous") > 0);
  }

  @Test
  void aPointThatRunsAwayHasNoTemperature() {
    Result result = Designs.run(Designs.example("he", COARSE + "operation.current=100"));
    assertTrue(result.find("temperature.winding").isEmpty());
    assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains("cannot last")));
  }
}

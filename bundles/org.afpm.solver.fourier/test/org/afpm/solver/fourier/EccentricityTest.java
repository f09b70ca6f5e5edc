package org.afpm.solver.fourier;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.afpm.engine.ContributionKind;
import org.afpm.measure.Designs;
import org.afpm.measure.circuit.RandomDesigns;
import org.afpm.measure.fourier.EccentricityValidation;
import org.afpm.model.design.Design;
import org.afpm.numerics.Harmonics;
import org.afpm.physics.Simulation;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Offset, tilt and unequal gaps in the solver fourier. */
class EccentricityTest {
  private static final String STATIC = "eccentricity.kind=static ";
  private static final String DYNAMIC = "eccentricity.kind=dynamic ";
  private static final String ONE_GAP =
      "topology=single-sided stator.yokeThickness=14 stator.slotDepth=15 solver.leakage=none ";

  private static Result guo(String settings) {
    return Designs.run(Designs.example("guo", "solver.slices=3 " + settings));
  }

  private static Samples curve(Result result, String key) {
    return result.series().get(key).y().values();
  }

  /** The fundamental of a coil's EMF in each of the three electrical periods of a revolution. */
  private static List<Complex> byPeriod(Result result, int coil) {
    Samples emf = curve(result, "coilBackEmf." + coil);
    int third = emf.size() / 3;
    return IntStream.range(0, 3)
        .mapToObj(
            period ->
                Harmonics.of(Samples.of(third, i -> emf.get(period * third + i))).coefficient(1))
        .toList();
  }

  @Test
  void aVanishingFaultGivesTheHealthyResult() {
    Result healthy = guo("magnet.skew=5");
    for (String fault :
        List.of(
            STATIC + "eccentricity.offset=1e-5",
            DYNAMIC
                + "eccentricity.offset=1e-5 eccentricity.tilt=1e-6 eccentricity.direction=70")) {
      Result result = guo("magnet.skew=5 " + fault);
      for (String key :
          List.of(
              "fluxLinkage.fundamental",
              "backEmf.thd",
              "torque.mean",
              "axialForce",
              "axialStiffness",
              "airGapFluxDensity.fundamental",
              "inductance.q")) {
        assertWithin(0.01, healthy.value(key), result.value(key));
      }
      assertWithin(0.5, healthy.value("cogging.peakToPeak"), result.value("cogging.peakToPeak"));
      assertWithin(0.01, healthy.value("backEmf.fundamental"), result.value("coilBackEmf.min"));
      assertEquals(0, result.value("unbalancedForce.peak"), 0.1);
    }
  }

  @Test
  void aStaticOffsetChangesTheCoilsAndKeepsThemConstant() {
    Result result = guo(STATIC + "eccentricity.offset=4");
    assertTrue(result.value("coilBackEmf.max") > 1.05 * result.value("coilBackEmf.min"));
    List<Complex> periods = byPeriod(result, 4);
    periods.forEach(own -> assertEquals(0, own.subtract(periods.get(0)).abs(), 1e-6));
  }

  @Test
  void aDynamicOffsetModulatesEveryCoilAlikeOnceARevolution() {
    Result result = guo(DYNAMIC + "eccentricity.offset=4");
    assertWithin(0.2, result.value("coilBackEmf.min"), result.value("coilBackEmf.max"));
    Harmonics emf = Harmonics.of(curve(result, "coilBackEmf.1"));
    assertTrue(
        emf.amplitude(2) > 0.04 * emf.amplitude(3) && emf.amplitude(4) > 0.04 * emf.amplitude(3));
    List<Complex> periods = byPeriod(result, 1);
    assertTrue(
        periods.stream().anyMatch(own -> Math.abs(own.abs() / periods.get(0).abs() - 1) > 0.03));
    assertTrue(
        periods.stream()
            .anyMatch(
                own -> Math.abs(own.divide(periods.get(0)).getArgument()) > Math.toRadians(5)));
  }

  @Test
  @Tag("slow")
  void offsetsAgreeWithThreeDimensionalReferences() {
    assertMet(EccentricityValidation.ironless());
    assertMet(EccentricityValidation.guo());
  }

  @Test
  @Tag("slow")
  void unequalGapsAgreeWithFiniteElements() {
    assertMet(EccentricityValidation.unequalGaps());
  }

  @Test
  void theUnbalancedForceOpposesTheOffset() {
    Result still = guo(STATIC + "eccentricity.offset=4 eccentricity.direction=90");
    assertWithin(3, -still.value("unbalancedForce.mean"), curve(still, "unbalancedForce.y").mean());
    Result turning = guo(DYNAMIC + "eccentricity.offset=4");
    assertWithin(
        5,
        -still.value("unbalancedForce.mean"),
        Harmonics.of(curve(turning, "unbalancedForce.x")).coefficient(1).getReal());
  }

  @Test
  void aTiltNarrowsTheGapInItsDirectionAndPullsItFurtherShut() {
    Result result = guo(ONE_GAP + STATIC + "eccentricity.tilt=0.3 eccentricity.direction=80");
    Samples coils = curve(result, "coilBackEmf.fundamental");
    assertEquals(coils.max(), coils.get(1));
    assertWithin(2, -0.3 * result.value("tiltStiffness"), result.value("tiltingMoment"));
    // Close to the tilt's crest, a coil feels what a shorter gap all round would give.
    double narrowing = 57.5 * Math.tan(Math.toRadians(0.3));
    double healthy = guo(ONE_GAP).value("backEmf.fundamental");
    assertWithin(
        15,
        guo(ONE_GAP + "airGap=" + (3 - narrowing)).value("backEmf.fundamental") - healthy,
        coils.max() - healthy);
    assertWithin(
        0.5,
        result.value("tiltingMoment"),
        guo(ONE_GAP + DYNAMIC + "eccentricity.tilt=0.3").value("tiltingMoment"));
  }

  @Test
  @Tag("slow")
  void gapsInSeriesPullLessAndACorelessStatorNotAtAll() {
    String shift = "eccentricity.axialShift=0.5 stator.material=linear:10000 ";
    double separateTeeth = guo(shift).value("axialForce.net");
    assertTrue(
        separateTeeth > 0
            && separateTeeth
                < 0.9
                    * guo(shift + "topology=torus-ns stator.yokeThickness=15")
                        .value("axialForce.net"));
    assertEquals(
        -separateTeeth, guo(shift + "eccentricity.axialShift=-0.5").value("axialForce.net"), 1e-6);
    assertEquals(
        0,
        Designs.runNoLoad(
                Designs.create("topology=coreless solver.id=fourier eccentricity.axialShift=0.2"))
            .value("axialForce.net"));
  }

  @Test
  void theCoilsOfAnyMachineAddUpToItsPhases() {
    RandomDesigns designs = new RandomDesigns(6);
    for (int i = 0; i < 6; i++) {
      Simulation simulation =
          Designs.ENGINE.prepare(
              designs.next(
                  (i % 2 == 0 ? STATIC : DYNAMIC)
                      + "solver.slices=2 eccentricity.offset=1 eccentricity.tilt=0.05 eccentricity.direction=33"),
              "fourier");
      Machine machine = simulation.machine();
      Sweep sweep =
          simulation
              .solve(SolveRequest.Scope.MEANS, List.of(), Progress.NONE)
              .noLoad()
              .orElseThrow();
      List<WindingLayout.Coil> coils = machine.winding().layout().coils();
      Complex sum =
          IntStream.range(0, sweep.coilLinkages().size())
              .filter(coil -> coils.get(coil % coils.size()).phase() == 1)
              .mapToObj(
                  coil -> Harmonics.of(sweep.coilLinkages().get(coil)).coefficient(sweep.periods()))
              .reduce(Complex.ZERO, Complex::add);
      Complex phase = Harmonics.of(sweep.fluxLinkage(1)).coefficient(sweep.periods());
      assertEquals(
          0,
          sum.divide(machine.currentPaths()).subtract(phase).abs(),
          1e-6 * phase.abs(),
          machine::toString);
    }
  }

  @Test
  void noOtherSolverIgnoresAFault() {
    for (String fault :
        List.of(
            STATIC + "eccentricity.offset=1",
            DYNAMIC + "eccentricity.tilt=0.1",
            "eccentricity.axialShift=0.2")) {
      Design design = Designs.example("guo", fault);
      for (String solver : Designs.ENGINE.contributions().ids(ContributionKind.SOLVER)) {
        boolean objects =
            Designs.ENGINE
                .contributions()
                .find(ContributionKind.SOLVER, solver)
                .orElseThrow()
                .objection(Designs.machine(design))
                .filter(reason -> reason.contains("fourier"))
                .isPresent();
        boolean treats =
            solver.equals("fourier") || solver.equals("fem3d") && !fault.contains("offset");
        assertEquals(!treats, objects, solver);
      }
    }
  }
}

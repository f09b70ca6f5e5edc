package org.afpm.solver.slicefem;

import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.afpm.measure.Designs;
import org.afpm.measure.field.ReferenceCase;
import org.afpm.model.design.Design;
import org.afpm.numerics.Harmonics;
import org.afpm.physics.Field;
import org.afpm.physics.Simulation;
import org.afpm.physics.map.EfficiencyMap;
import org.afpm.physics.map.MapResults;
import org.afpm.physics.map.Quadrant;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.Sweep;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the flux round the end turns does to saturated teeth. */
@Tag("slow")
class SlotLeakageTest {
  private static final ReferenceCase WOUND = ReferenceCase.onLoad().get(0);
  private static final String SATURATED = "flux round the end turns saturates";

  private static Field field(String settings) {
    Simulation simulation =
        Designs.ENGINE.prepare(Designs.create(WOUND.settings() + " " + settings));
    return simulation.field(
        SolveRequest.Scope.FULL,
        List.of(simulation.machine().operation().current()),
        Progress.NONE);
  }

  @Test
  void itBringsTheRippleToThatOfAnIndependentModel() {
    Field field = field("");
    Harmonics torque = field.torque(0, field.machine().operation().current());
    double reference = WOUND.expected().get("ripple");
    assertWithin(10, reference, torque.swing());
    assertTrue(
        torque.plus(field.endRipple(field.sweep(0).orElseThrow()).times(-1)).swing()
            > 1.3 * reference);
  }

  @Test
  void teethFarFromSaturationFeelNextToNothingOfIt() {
    Field field = field("magnet.remanence=0.4 operation.current=5");
    Sweep sweep = field.sweep(0).orElseThrow();
    assertTrue(
        field.endRipple(sweep).swing() < 0.02 * Harmonics.of(sweep.torque().orElseThrow()).swing());
    assertTrue(
        field("stator.material=linear:1000").sweep(0).orElseThrow().torqueByLeakage().isEmpty());
  }

  @Test
  void aRunAndAMapWarnWhereItChangesTheTorqueMuch() {
    Design design =
        Designs.create(
            WOUND.settings()
                + " solver.slices=2 slice-fem.refinement=0.4 operation.current=10 drive.maxCurrent=90");
    assertFalse(warned(Designs.run(design)));
    assertTrue(
        warned(Designs.run(Designs.ENGINE.with(design, Designs.settings("operation.current=90")))));
    assertTrue(
        warned(
            MapResults.of(
                EfficiencyMap.solve(
                    Designs.ENGINE.prepare(design), Quadrant.MOTOR, 4, 3, Progress.NONE))));
  }

  private static boolean warned(Result result) {
    return result.warnings().stream().anyMatch(text -> text.contains(SATURATED));
  }
}

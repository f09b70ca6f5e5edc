package org.afpm.solver.fem3d;

import static org.afpm.acceptance.Tolerance.assertMet;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afpm.measure.Designs;
import org.afpm.measure.field.ReferenceCase;
import org.afpm.measure.getdp.ReferenceTable;
import org.afpm.numerics.Harmonics;
import org.afpm.physics.Simulation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.Sweep;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Fem3dTest {
  private static final String SMALL =
      "topology=yasa poles=8 stator.slots=12 solver.id=fem3d solver.slices=2 fem3d.refinement=0.2 fem3d.positions=3 ";

  private static final String LINEAR = "stator.material=linear:1000 rotor.material=linear:1000 ";

  private static FieldSolution solve(String settings, Progress progress) {
    Simulation simulation = Designs.ENGINE.prepare(Designs.create(settings));
    return simulation.solve(
        SolveRequest.Scope.FULL, List.of(simulation.machine().operation().current()), progress);
  }

  /** A lap winding with Halbach magnets, and a saturated wound core with skew. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"torus-ns", "tak"})
  void itEqualsGetDpOnTheSameMesh(String machine) {
    assertMet(ReferenceTable.builtIn(machine, 0.7));
  }

  /** Newton's method diverges on this machine unless it guards the saturated points. */
  @Tag("slow")
  @Test
  void itsUncertaintyCoversAnIndependentModelOnLoad() {
    ReferenceCase machine = ReferenceCase.onLoad().get(0);
    Sweep sweep =
        solve(machine.settings() + " solver.id=fem3d fem3d.refinement=0.7", Progress.NONE)
            .loads()
            .get(0);
    Samples torque = Harmonics.of(sweep.torque().orElseThrow()).sample(720);
    assertWithin(0.5, machine.expected().get("torque.mean"), torque.mean());
    assertEquals(
        machine.expected().get("ripple"),
        torque.max() - torque.min(),
        sweep.torqueUncertainty().orElseThrow());
  }

  @Tag("slow")
  @Test
  void itMatchesAnIndependentModelAtNoLoad() {
    ReferenceCase gong =
        ReferenceCase.papers().stream()
            .filter(each -> each.name().startsWith("Gong"))
            .findFirst()
            .orElseThrow();
    assertMet(
        gong.with("fem3d.positions=1").against("fem3d").stream()
            .map(row -> row.within(1))
            .toList());
  }

  @Tag("slow")
  @Test
  void aToleranceRefinesUntilItIsMet() {
    FieldSolution solution = solve(SMALL + LINEAR + "fem3d.tolerance=10", Progress.NONE);
    Sweep sweep = solution.loads().get(0);
    assertTrue(solution.extras().value("fem3d.lastRefinement") > 0.2);
    assertTrue(
        sweep.torqueUncertainty().orElseThrow() <= 0.1 * sweep.torque().orElseThrow().mean());
  }

  @Tag("slow")
  @Test
  void theThreadsLeaveNoTraceInTheResult() {
    assertEquals(
        solve(SMALL, Progress.NONE).loads().get(0).torque(),
        solve(SMALL, Progress.NONE).loads().get(0).torque());
  }

  @Test
  void itCanBeCancelled() {
    AtomicBoolean begun = new AtomicBoolean();
    assertThrows(
        CancellationException.class,
        () -> solve(SMALL, Progress.of(share -> begun.set(share > 0), begun::get)));
  }

  @Test
  void aMeshBeyondTheHeapIsRefusedWithOneThatFits() {
    Memory memory = new Memory(Designs.machine(Designs.example("he", "")), 1L << 30);
    String message =
        assertThrows(InvalidInputException.class, () -> memory.require(2)).getMessage();
    Matcher advice =
        Pattern.compile("GB, but Java may use 1(\\.0)? GB. fem3d.refinement=([\\d.]+) would fit")
            .matcher(message);
    assertTrue(advice.find(), message);
    double refinement = Double.parseDouble(advice.group(2));
    assertTrue(memory.fits(refinement) && !memory.fits(refinement + 0.1));
  }
}

package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import org.afpm.physics.Run;
import org.afpm.project.RunFormat;
import org.afpm.solver.getdp.GetDpSolver;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.DesignSession;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** "Verify in 3D", from the menu to the comparison. */
@ExtendWith(CleanWorkbench.class)
class VerifyTest {
  private static final String COMMAND = "org.afpm.ui.verify";

  @Test
  void comparesTheStoredFastRunWithThe3dRun() {
    assumeTrue(new GetDpSolver().missingPrograms().isEmpty());
    DesignSession session = Ui.openExample("tak");
    session.set(
        "Simplify",
        Map.of(
            "magnet.skew", "0", "stator.material", "linear:1000", "rotor.material", "linear:1000"));
    Ui.execute(COMMAND);
    Shell dialog = Ui.dialog("Verify in 3D");
    List<Text> fields = Ui.all(dialog, Text.class).toList();
    fields.get(0).setText("9");
    Ui.label(dialog, "getdp.refinement is '9'");
    fields.get(0).setText("0.1");
    fields.get(1).setText("1");
    Ui.click(dialog, "Verify");

    Ui.waitUntil(
        "the comparison opens",
        () -> Ui.page().getActiveEditor().getEditorInput() instanceof ComparisonInput);
    ComparisonInput runs = (ComparisonInput) Ui.page().getActiveEditor().getEditorInput();
    Run fast = RunFormat.read(runs.first()).run();
    Run slow = RunFormat.read(runs.second()).run();
    assertEquals(List.of("slice-fem", "getdp"), List.of(fast.solver(), slow.solver()));
    assertEquals(3, slow.result().value("getdp.fields"));
    Ui.label(Ui.window(), "getdp 1.");
  }

  @Test
  void saysWhyAnEccentricRotorCannotBeVerified() {
    Ui.openExample("guo")
        .set("Tilt", Map.of("eccentricity.kind", "static", "eccentricity.offset", "1"));
    Ui.execute(COMMAND);
    Shell dialog = Ui.dialog("Verify in 3D");
    assertTrue(Ui.label(dialog, "centred rotor").getText().contains("getdp"));
    Ui.click(dialog, "OK");
  }
}

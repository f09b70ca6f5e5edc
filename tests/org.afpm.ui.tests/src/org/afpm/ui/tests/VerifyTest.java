package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.afpm.physics.Run;
import org.afpm.project.RunFormat;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.DesignSession;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** "Verify in 3D", from the menu to the comparison. */
@ExtendWith(CleanWorkbench.class)
class VerifyTest {
  private static final String NAME = "Verify in 3D";

  @Test
  void comparesTheStoredFastRunWithThe3dRun() {

    DesignSession session = Ui.openExample("tak");
    session.set(
        "Simplify",
        Map.of(
            "magnet.skew", "0", "stator.material", "linear:1000", "rotor.material", "linear:1000"));
    Shell form = Ui.analyse("verify", NAME);
    Ui.text(form, "refinement").setText("9");
    Ui.click(form, "Run");
    Shell again = Ui.dialog(NAME);
    Ui.label(again, "fem3d.refinement is '9'");
    Ui.text(again, "refinement").setText("0.1");
    Ui.text(again, "positions").setText("1");
    Ui.click(again, "Run");
    Ui.label(Ui.window(), "those of slice-fem from fem3d");
    Ui.click(Ui.window(), "Compare the Runs");

    Ui.waitUntil(
        "the comparison opens",
        () -> Ui.page().getActiveEditor().getEditorInput() instanceof ComparisonInput);
    ComparisonInput runs = (ComparisonInput) Ui.page().getActiveEditor().getEditorInput();
    Run fast = RunFormat.read(runs.first()).run();
    Run slow = RunFormat.read(runs.second()).run();
    assertEquals(List.of("slice-fem", "fem3d"), List.of(fast.solver(), slow.solver()));
    assertEquals(3, slow.result().value("fem3d.fields"));
    Ui.label(Ui.window(), "fem3d 1.");
  }

  @Test
  void saysWhyAnEccentricRotorCannotBeVerified() {
    Ui.openExample("guo")
        .set("Tilt", Map.of("eccentricity.kind", "static", "eccentricity.offset", "1"));
    Ui.click(Ui.analyse("verify", NAME), "Run");
    Shell dialog = Ui.dialog(NAME);
    assertTrue(Ui.label(dialog, "share one axis").getText().contains("fem3d"));
    Ui.click(dialog, "Cancel");
  }
}

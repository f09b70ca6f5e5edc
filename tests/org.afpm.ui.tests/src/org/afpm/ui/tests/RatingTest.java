package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.afpm.charts.Chart;
import org.afpm.project.RunFormat;
import org.afpm.project.RunStore;
import org.afpm.solver.machine.Machine;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class RatingTest {
  @Test
  void theWizardSizesAMachineAndOpensIt() {
    Ui.openExample("metu");
    Ui.execute("org.afpm.ui.sizing.wizard");
    Shell wizard = Ui.dialog("Size a Machine");
    Ui.text(wizard, "--torque").setText("2");
    Ui.text(wizard, "--speed").setText("3000");
    Ui.text(wizard, "--dc-voltage").setText("48");
    Ui.click(wizard, "Next");
    Ui.click(wizard, "Finish");
    Machine machine =
        ActiveDesign.of(Ui.folder().resolve("sized.afpm")).orElseThrow().machine().orElseThrow();
    assertEquals(48, machine.drive().dcVoltage());
    assertEquals(100 * Math.PI, machine.operation().speed(), 1e-9);
  }

  @Test
  void aMapIsStoredOpensWithoutSolvingAndNoticesAnEdit() {
    DesignSession session = Ui.openExample("metu");
    Shell form = Ui.analyse("map", "Efficiency map");
    Ui.text(form, "steps").setText("1");
    Ui.click(form, "Run");
    Ui.label(form, "“Steps” is '1'");
    Ui.text(form, "steps").setText("12");
    Ui.click(form, "Run");
    Chart map = Ui.chart("Efficiency");
    assertTrue(map.surface().orElseThrow().levels().size() > 3);
    assertEquals(12, map.surface().orElseThrow().map().x().values().size());
    assertTrue(
        Ui.all(Ui.window(), Label.class)
            .noneMatch(label -> label.getText().contains("has changed")));

    Path stored = Editors.file(Ui.page().getActiveEditor().getEditorInput());
    Ui.page().closeEditor(Ui.page().getActiveEditor(), false);
    Editors.open(stored);
    assertEquals(map, Ui.chart("Efficiency"));
    assertEquals(List.of(stored), RunStore.of(session.file()).files());

    session.set("Edit", Map.of("airGap", "1.2"));
    Ui.label(Ui.window(), "has changed since");
    Ui.click(Ui.window(), "Compute Again");
    Shell again = Ui.dialog("Efficiency map");
    assertEquals("12", Ui.text(again, "steps").getText());
  }

  @Test
  void aDriveCycleIsDrivenAndNoticesAnEditOfItsTable() throws IOException {
    Ui.openExample("metu");
    Files.writeString(
        Ui.folder().resolve("cycle.csv"),
        "time (s),speed (rpm),torque (Nm)\n0,0,0.1\n60,1500,0.1\n");
    Shell dialog = Ui.analyse("cycle", "Drive cycle");
    Ui.text(dialog, "table").setText("cycle.csv");
    Ui.click(dialog, "Run");
    assertTrue(Ui.chart("Electrical power").traces().get(0).y().max() > 0.1 * 1500 * Math.PI / 30);
    Path table = Ui.folder().resolve("cycle.csv");
    String driven = Files.readString(table);
    Files.writeString(table, driven + "70,0,0\n");
    Ui.activate();
    Label notice = Ui.label(Ui.window(), "cycle.csv has changed");
    Files.writeString(table, driven);
    Ui.page().getActiveEditor().setFocus();
    assertFalse(notice.isVisible());
  }

  @Test
  void anAnalysisIsComputedAgainByTheSolverThatWasChosen() {
    DesignSession session = Ui.openExample("he");
    session.set("Quick", Map.of("solver.id", "mec", "solver.slices", "1"));
    Shell form = Ui.analyse("skew", "Skew curves");
    Ui.text(form, "steps").setText("2");
    Combo solver = Ui.find(form, Combo.class, combo -> combo.getText().equals("mec"));
    solver.select(solver.indexOf("fourier"));
    solver.notifyListeners(SWT.Selection, new Event());
    Ui.click(form, "Run");
    Ui.label(Ui.window(), "fourier · ");
    Ui.click(Ui.window(), "Options…");
    Ui.click(Ui.dialog("Skew curves"), "Run");
    RunStore store = RunStore.of(session.file());
    Ui.waitUntil("both are open", () -> Ui.page().getEditorReferences().length == 3);
    assertEquals(
        List.of("fourier", "fourier"),
        store.files().stream().map(file -> RunFormat.read(file).run().solver()).toList());
  }

  @Test
  void findingsShowEvenIfTheyCannotBeStored() throws IOException {
    Ui.openExample("he").set("Quick", Map.of("solver.id", "mec"));
    Files.writeString(Ui.folder().resolve("runs"), "in the way");
    Ui.click(Ui.analyse("skew", "Skew curves"), "Run");
    Ui.label(Ui.window(), "was not stored");
    Ui.find(Ui.window(), Button.class, button -> button.getText().equals("Curves as CSV…"));
  }

  @Test
  void noAnalysisRunsOnAValueOtherThanTheFieldShows() {
    Ui.openExample("he");
    Ui.type("airGap", "1.2 kg");
    Shell form = Ui.analyse("skew", "Skew curves");
    Ui.click(form, "Run");
    assertTrue(Ui.label(form, "1.2 kg").getText().contains("airGap"));
  }
}

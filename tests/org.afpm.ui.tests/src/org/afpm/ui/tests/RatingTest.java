package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.afpm.solver.machine.Machine;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.forms.ParameterForm;
import org.afpm.ui.widgets.ChartCanvas;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class RatingTest {
  @Test
  void theWizardSizesAMachineAndOpensIt() {
    Ui.openExample("metu");
    Ui.execute("org.afpm.ui.sizing.wizard");
    Shell wizard = Ui.dialog("Size a Machine");
    field(wizard, "--torque").setText("2");
    field(wizard, "--speed").setText("3000");
    field(wizard, "--dc-voltage").setText("48");
    Ui.click(wizard, "Next");
    Ui.click(wizard, "Finish");
    Machine machine =
        ActiveDesign.of(Ui.folder().resolve("sized.afpm")).orElseThrow().machine().orElseThrow();
    assertEquals(48, machine.drive().dcVoltage());
    assertEquals(100 * Math.PI, machine.operation().speed(), 1e-9);
  }

  @Test
  void aMapShowsItsContoursAndNoticesAnEdit() {
    DesignSession session = Ui.openExample("metu");
    Ui.execute("org.afpm.ui.rating.motorMap");
    ChartCanvas canvas =
        Ui.find(
            Ui.window(),
            ChartCanvas.class,
            each -> each.chart().filter(chart -> chart.title().equals("Efficiency")).isPresent());
    assertTrue(canvas.chart().orElseThrow().surface().orElseThrow().levels().size() > 3);
    session.set("Edit", Map.of("airGap", "1.2"));
    Ui.label(Ui.window(), "has changed since");
  }

  @Test
  void aDriveCycleIsReadAndDriven() throws IOException {
    Ui.openExample("metu");
    Path cycle =
        Files.writeString(
            Ui.folder().resolve("cycle.csv"),
            "time (s),speed (rpm),torque (Nm)\n0,0,0.1\n60,1500,0.1\n");
    Ui.execute("org.afpm.ui.rating.cycle");
    Shell dialog = Ui.dialog("Drive Cycle");
    field(dialog, "cycle").setText(cycle.toString());
    Ui.click(dialog, "OK");
    ChartCanvas canvas =
        Ui.find(
            Ui.window(),
            ChartCanvas.class,
            each -> each.chart().filter(chart -> chart.title().equals("Speed")).isPresent());
    assertEquals(1500, canvas.chart().orElseThrow().traces().get(0).y().max(), 1);
  }

  private static Text field(Shell dialog, String key) {
    return Ui.find(dialog, Text.class, text -> key.equals(text.getData(ParameterForm.KEY)));
  }

  @Test
  void noAnalysisRunsOnAValueOtherThanTheFieldShows() {
    Ui.openExample("he");
    Ui.type("airGap", "1.2 kg");
    Ui.execute("org.afpm.ui.rating.skew");
    Ui.label(Ui.window(), "1.2 kg");
    assertEquals("org.afpm.ui.rating.analysis", Ui.page().getActiveEditor().getSite().getId());
  }
}

package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.afpm.charts.Chart;
import org.afpm.diagnosis.EmfModel;
import org.afpm.diagnosis.Probe;
import org.afpm.solver.Progress;
import org.afpm.ui.DesignSession;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class DiagnosisViewTest {
  private static final Map<String, String> FAULT =
      Map.of(
          "eccentricity.kind",
          "static",
          "eccentricity.offset",
          "4",
          "eccentricity.direction",
          "70");

  @AfterEach
  void hideTheView() {
    Ui.page().hideView(Ui.page().findView("org.afpm.ui.diagnosis.view"));
  }

  @Test
  void itFollowsTheDesignsOwnFault() throws PartInitException {
    DesignSession session = Ui.openExample("guo");
    Ui.page().showView("org.afpm.ui.diagnosis.view");
    Ui.label(Ui.window(), "its rotor is centred");
    session.set("Shift", FAULT);
    Chart chart = coilChart();
    assertEquals(
        List.of("Healthy", "Eccentric"),
        chart.traces().stream().map(trace -> trace.name()).toList());
    assertNotEquals(chart.traces().get(0).y(), chart.traces().get(1).y());
  }

  @Test
  void itDiagnosesAFileAndSaysWhyNot() throws IOException {
    DesignSession session = Ui.openExample("guo");
    EmfModel model =
        new EmfModel(
            session.engine().prepare(session.engine().with(session.design(), FAULT)),
            Progress.NONE);
    Files.writeString(
        Ui.folder().resolve("scope.csv"),
        model.record(Probe.advised(model.machine()), 100, 1, 2, 0.01, new Random(1)).csv());
    diagnose("coil1");
    Shell again = Ui.dialog("Diagnose eccentricity");
    Ui.label(again, "3 voltage columns, but 1");
    Ui.text(again, "probes").setText("");
    Ui.click(again, "Run");
    Ui.label(Ui.window(), "A static offset of");
    assertEquals(3, coilChart().traces().size());
  }

  private static void diagnose(String probes) {
    Shell dialog = Ui.analyse("diagnose", "Diagnose eccentricity");
    Ui.text(dialog, "traces").setText("scope.csv");
    Ui.text(dialog, "probes").setText(probes);
    Ui.click(dialog, "Run");
  }

  private static Chart coilChart() {
    return Ui.chart("Back-EMF of coil 1");
  }
}

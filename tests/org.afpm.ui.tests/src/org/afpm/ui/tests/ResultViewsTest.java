package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.afpm.charts.Chart;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Samples;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.ShownRun;
import org.afpm.ui.widgets.ChartCanvas;
import org.afpm.ui.widgets.TextTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class ResultViewsTest {
  private static void show(String view) throws PartInitException {
    Ui.page().showView("org.afpm.ui.results." + view, null, IWorkbenchPage.VIEW_VISIBLE);
  }

  private static Chart chart(Predicate<Chart> test) {
    return Ui.find(
            Ui.window(), ChartCanvas.class, canvas -> canvas.chart().filter(test).isPresent())
        .chart()
        .orElseThrow();
  }

  @Test
  void theViewsShowTheRunAndTheFieldFollowsTheSlider() throws PartInitException {
    show("figures");
    show("charts");
    ShownRun shown = Ui.solved(Ui.openExample("he"));
    List<String> torque =
        List.of(
            "Torque, mean", Decimals.format(shown.run().result().value("torque.mean"), 5), "N·m");
    Ui.find(Ui.window(), TextTable.class, table -> table.rows().contains(torque));
    Samples emf = shown.run().result().series().get("backEmf").y().values();
    assertEquals(
        3,
        chart(each -> each.traces().stream().anyMatch(trace -> trace.y().equals(emf)))
            .traces()
            .size());
    show("field");
    Chart before = chart(each -> each.title().startsWith("Flux density at Ø 150 mm"));
    Scale rotor =
        Ui.find(Ui.window(), Scale.class, each -> each.getToolTipText().contains("rotor"));
    // Half an electrical period later, the magnets and the currents have only changed their signs.
    rotor.setSelection(rotor.getMaximum() / 2);
    rotor.notifyListeners(SWT.Selection, new Event());
    Samples first = before.surface().orElseThrow().map().contours().orElseThrow();
    Samples second =
        chart(each -> each.surface().isPresent() && !each.equals(before))
            .surface()
            .orElseThrow()
            .map()
            .contours()
            .orElseThrow();
    assertEquals(
        0, Samples.of(first.size(), i -> first.get(i) + second.get(i)).rms(), 0.01 * first.rms());
    show("charts");
  }

  @Test
  void twoDesignsCompareSideBySide() {
    DesignSession first = Ui.openExample("he");
    DesignSession second = Ui.openExample("he");
    second.set("Widen the gap", Map.of("airGap", "1"));
    Editors.open(new ComparisonInput(first.file(), second.file()), ComparisonInput.EDITOR);
    Ui.find(
        Ui.window(),
        TextTable.class,
        table -> table.rows().equals(List.of(List.of("airGap", "0.5 mm", "1 mm"))));
    Ui.find(
        Ui.window(),
        TextTable.class,
        table ->
            table.rows().stream()
                .anyMatch(
                    row -> row.get(0).equals("Torque, mean (N·m)") && row.get(3).startsWith("-")));
    assertEquals("Back-EMF", chart(each -> each.traces().size() == 6).title());
  }

  @Test
  void theExportDialogWritesBesideTheDesign() throws IOException {
    Path design = Ui.openExample("he").file();
    Ui.window()
        .getDisplay()
        .timerExec(
            300,
            () -> {
              Shell dialog = Ui.dialog("Export");
              Ui.find(dialog, Text.class, text -> text.getText().endsWith("he.dxf"));
              Ui.click(dialog, "OK");
            });
    Ui.execute("org.afpm.ui.results.export");
    Ui.click(Ui.dialog("Export Finished"), "Close");
    assertTrue(Files.readString(design.resolveSibling("he.dxf")).contains("MAGNETS_NORTH"));
  }
}

package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.afpm.drawing.Cut;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.FieldScene;
import org.afpm.engine.Engine;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Setting;
import org.afpm.ui.forms.ParameterForm;
import org.afpm.ui.widgets.DrawingCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The field in the 3D view, and the live figures in 3D. */
@ExtendWith(CleanWorkbench.class)
class Window3dTest {
  private static final Map<String, String> OFFSET =
      Map.of("eccentricity.kind", "static", "eccentricity.offset", "1", "solver.id", "fourier");

  private static DesignSession open() {
    Design design =
        Engine.standard()
            .create(
                Map.of(
                    "topology",
                    "yasa",
                    "poles",
                    "8",
                    "stator.slots",
                    "12",
                    "solver.id",
                    "mec",
                    "solver.slices",
                    "2",
                    "fem3d.refinement",
                    "0.2",
                    "fem3d.positions",
                    "1"));
    return ActiveDesign.of(Editors.openNew(Ui.folder(), "small", design)).orElseThrow();
  }

  @AfterEach
  void restore() {
    Setting.LIVE_3D.set(false);
  }

  private static void showField() {
    ToolItem button =
        Ui.all(Ui.window(), ToolBar.class)
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(item -> item.getText().equals("Field"))
            .findFirst()
            .orElseThrow();
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }

  private static FieldScene scene(Predicate<FieldScene> test) {
    return Ui.find(
            Ui.window(),
            DrawingCanvas.class,
            canvas -> canvas.drawing().flatMap(Drawing::field).filter(test).isPresent())
        .drawing()
        .flatMap(Drawing::field)
        .orElseThrow();
  }

  private static void slide(String key, int to) {
    Scale slider =
        Ui.find(Ui.window(), Scale.class, each -> key.equals(each.getData(ParameterForm.KEY)));
    slider.setSelection(to);
    slider.notifyListeners(SWT.Selection, new Event());
  }

  private static void toggle(String text, boolean on) {
    Button button = Ui.find(Ui.window(), Button.class, each -> each.getText().equals(text));
    assertEquals(!on, button.getSelection());
    button.setSelection(on);
    button.notifyListeners(SWT.Selection, new Event());
  }

  private static void strip(String words) {
    Ui.find(
        Ui.window(),
        Canvas.class,
        canvas -> String.valueOf(canvas.getToolTipText()).contains(words));
  }

  @Test
  void theFieldFollowsItsControlsAndTheDesign() {
    DesignSession session = open();
    assertEquals("0.2", Ui.field("fem3d.refinement", Text.class).getText());
    Ui.field("airGap", Text.class);
    showField();
    scene(shown -> shown.caption().equals("fem3d on a coarse mesh, on load, rotor at 0°"));
    slide("field.angle", 20);
    FieldScene fine = scene(shown -> shown.caption().equals("fem3d, on load, rotor at 15°"));
    Ui.label(Ui.window(), "The field is up to date.");

    Combo cut =
        Ui.find(
            Ui.window(), Combo.class, each -> "field.cut".equals(each.getData(ParameterForm.KEY)));
    cut.select(Cut.Kind.ACROSS.ordinal());
    slide("field.position", 45);
    FieldScene across = scene(shown -> shown.cut().kind() == Cut.Kind.ACROSS);
    assertEquals(fine.solid().height().at(0.25), across.cut().position());
    assertEquals(fine.solid(), across.solid());

    Ui.type("airGap", "2");
    scene(FieldScene::stale);
    Ui.label(Ui.window(), "The picture is stale.");
    scene(
        shown ->
            !shown.stale() && shown.solid().height().length() > fine.solid().height().length());

    session.set("Offset", OFFSET);
    Ui.label(Ui.window(), "share one axis");
    scene(FieldScene::stale);
  }

  @Test
  void aStoppedFieldWaitsToBeSolvedAgain() {
    open();
    showField();
    Ui.waitUntil("the field is being solved", Jobs::busy);
    Jobs.cancelAll();
    Ui.label(Ui.window(), "The solve was stopped.");
    Ui.click(Ui.window(), "Solve");
    scene(shown -> !shown.stale());
  }

  @Test
  void theLiveFiguresGoOnTo3dWhenAskedAndAnEditCancelsThat() {
    DesignSession session = open();
    Ui.solved(session);
    toggle("Figures in 3D", true);
    assertTrue(Setting.LIVE_3D.isOn());
    strip("Figures from mec · up to date · fem3d is solving in 3D");
    Ui.type("airGap", "2");
    Ui.waitUntil("the solve in 3D ends", () -> !Jobs.busy());
    assertEquals("mec", session.latestRun().orElseThrow().run().solver());
    strip("Figures from fem3d, in 3D · up to date");
    assertEquals(
        "2", Parameters.DESIGN.get("airGap").text(session.latestRun().orElseThrow().design()));

    session.set("Offset", OFFSET);
    strip("Figures from fourier · up to date · not in 3D: ");
  }
}

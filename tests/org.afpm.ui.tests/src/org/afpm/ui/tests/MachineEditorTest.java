package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afpm.model.Parameters;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.design.MachineEditor;
import org.afpm.ui.design.ProblemMarkers;
import org.afpm.ui.design.start.Example;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class MachineEditorTest {
  private static String text(DesignSession session, String key) {
    return Parameters.DESIGN.get(key).text(session.design());
  }

  private static List<String> markers() {
    try {
      return Stream.of(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE))
          .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
          .map(marker -> marker.getAttribute(ProblemMarkers.KEY, ""))
          .toList();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void fieldsTakeCommasAndUnits() {
    DesignSession session = Ui.openExample("he");
    Ui.type("airGap", "0,8");
    assertEquals(0.8e-3, Parameters.DESIGN.get("airGap").si(session.design()), 1e-15);
    Ui.type("airGap", "0.04 in");
    assertEquals(1.016e-3, Parameters.DESIGN.get("airGap").si(session.design()), 1e-15);
    Ui.label(Ui.window(), "= 1.016 mm");
  }

  @Test
  void eachTypedValueIsOneUndoStep() {
    DesignSession session = Ui.openExample("he");
    IEditorPart editor = Ui.page().getActiveEditor();
    Ui.type("airGap", "0.75");
    Ui.type("winding.turns", "44");
    assertTrue(editor.isDirty());
    assertEquals("*he.afpm - AFPM Workbench", Ui.window().getText());

    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("30", Ui.field("winding.turns", Text.class).getText());
    assertEquals("0.75", text(session, "airGap"));
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("0.5", text(session, "airGap"));
    assertFalse(editor.isDirty());
    Ui.execute(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals("0.75", Ui.field("airGap", Text.class).getText());
  }

  @Test
  void undoingAnUnreadableValueKeepsTheEditBeforeIt() {
    DesignSession session = Ui.openExample("he");
    Ui.type("poles", "22");
    Ui.type("airGap", "wide");
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("0.5", Ui.field("airGap", Text.class).getText());
    assertEquals("22", text(session, "poles"));
  }

  @Test
  void eachEditorHasItsOwnUndoHistory() {
    DesignSession first = Ui.openExample("he");
    Ui.type("airGap", "0.7");
    DesignSession second = Ui.openExample("he");
    Ui.type("airGap", "0.9");
    Editors.open(first.file());
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("0.5", text(first, "airGap"));
    assertEquals("0.9", text(second, "airGap"));
  }

  @Test
  void anErrorShowsBesideItsFieldAndAsAMarker() {
    Ui.openExample("he");
    Ui.type("innerDiameter", "250");
    Ui.label(Ui.window(), "250 mm");
    Ui.waitUntil("the marker appears", () -> markers().contains("innerDiameter"));
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    Ui.waitUntil("the marker goes", () -> markers().isEmpty());
  }

  @Test
  void anUnreadableValueIsNeitherStoredNorSavedOver() throws IOException {
    DesignSession session = Ui.openExample("he");
    byte[] before = Files.readAllBytes(session.file());
    Ui.type("winding.turns", "44");
    Ui.type("airGap", "1.2 kg");
    assertEquals("0.5", text(session, "airGap"));
    Ui.label(Ui.window(), "unknown unit");
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    Ui.label(Ui.dialog("Save he.afpm"), "airGap");
    assertArrayEquals(before, Files.readAllBytes(session.file()));
  }

  @Test
  void onlyWhatAppliesToTheTopologyIsShown() {
    Ui.openExample("he");
    Supplier<List<String>> keys =
        () ->
            Ui.all(Ui.window(), Text.class)
                .map(input -> String.valueOf(input.getData(ParameterForm.KEY)))
                .toList();
    assertTrue(keys.get().contains("stator.slotWidth"));
    assertFalse(keys.get().contains("stator.thickness"));
    Ui.field("topology", Combo.class).setText("coreless");
    assertFalse(keys.get().contains("stator.slotWidth"));
    assertTrue(keys.get().contains("stator.thickness"));
  }

  @Test
  void everyFieldOfEveryExampleOpensWithoutAnEdit() {
    for (Example example : Example.all()) {
      DesignSession session = Ui.openExample(example.name());
      MachineEditor editor = (MachineEditor) Ui.page().getActiveEditor();
      Stream.of("poles", "winding.turns", "magnet.material", "operation.speed", "solver.id")
          .forEach(editor::reveal);
      assertEquals(List.of(), session.problems(), example.name());
      assertFalse(editor.isDirty(), example.name());
      Ui.page().closeEditor(editor, false);
    }
  }

  @Test
  void liveFiguresGoStaleAndThenFollowTheEdit() {
    DesignSession session = Ui.openExample("he");
    double emf = Ui.solved(session).run().result().value("backEmf.fundamental");
    Ui.type("operation.speed", "3000");
    assertTrue(session.latestRun().orElseThrow().stale().isPresent());
    Ui.find(
        Ui.window(),
        Canvas.class,
        canvas ->
            String.valueOf(canvas.getToolTipText()).startsWith("Stale figures from slice-fem"));
    assertEquals(
        2 * emf, Ui.solved(session).run().result().value("backEmf.fundamental"), 1e-6 * emf);
  }

  @Test
  void notesDoNotMakeFiguresStale() {
    DesignSession session = Ui.openExample("he");
    session.set("Solver", Map.of("solver.id", "mec"));
    Ui.solved(session);
    Ui.type("notes", "R&D sample");
    assertEquals("R&D sample", session.design().getNotes());
    assertEquals(Optional.empty(), session.latestRun().orElseThrow().stale());
  }
}

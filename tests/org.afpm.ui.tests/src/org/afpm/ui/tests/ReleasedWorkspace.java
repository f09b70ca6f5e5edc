package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.ui.ActiveDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The build runs this in a start of its own, on a copy of a workspace that release 1.0 left. */
@ExtendWith(CleanWorkbench.class)
class ReleasedWorkspace {
  @Test
  void itOpensWithItsEditorsAndViews() throws IOException {
    assertEquals("he.afpm - AFPM Workbench", Ui.window().getText());
    assertEquals("mec", Ui.solved(ActiveDesign.get().orElseThrow()).run().solver());
    Ui.label(Ui.window(), "its rotor is centred");
    assertEquals(
        List.of("MachineEditor", "RunEditor", "StudyEditor"),
        Stream.of(Ui.page().getEditorReferences())
            .map(editor -> editor.getEditor(true).getClass().getSimpleName())
            .sorted()
            .toList());
    assertEquals(
        List.of(
            "AnalysisView",
            "ChartsView",
            "FieldView",
            "FiguresView",
            "MaterialsView",
            "ProblemsView",
            "ProjectsView",
            "RunsView"),
        Stream.of(Ui.page().getViewReferences())
            .map(view -> view.getView(true).getClass().getSimpleName())
            .sorted()
            .toList());
    Ui.pause(500);
    Ui.assertNoLoggedFault();
  }
}

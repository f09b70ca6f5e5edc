package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.project.RunFormat;
import org.afpm.project.RunIndex;
import org.afpm.project.RunStore;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.ComparisonInput;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Jobs;
import org.afpm.ui.ShownRun;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The build runs this in a second start, on the workspace that {@link BeforeRestartTest} left. */
@ExtendWith(CleanWorkbench.class)
class AfterRestart {
  @Test
  void theWorkIsBackAndItsRunsCompare() throws PartInitException, IOException {
    assertEquals("front.afpm - AFPM Workbench", Ui.window().getText());
    assertNull(Ui.page().findViewReference("org.afpm.ui.problems"));
    Ui.find(
        Ui.window(), Text.class, text -> "winding.turns".equals(text.getData(ParameterForm.KEY)));
    DesignSession session = ActiveDesign.get().orElseThrow();
    assertEquals(2e-3, session.machine().orElseThrow().airGap(), 1e-15);

    List<Path> files =
        new RunIndex()
            .list(RunStore.of(session.file())).stream().map(RunIndex.Entry::file).toList();
    Editors.open(files.get(1));
    ShownRun older = ActiveDesign.get().flatMap(DesignSession::latestRun).orElseThrow();
    assertEquals(RunFormat.read(files.get(1)).run(), older.run());
    assertTrue(
        older.run().result().value("torque.mean")
            > RunFormat.read(files.get(0)).run().result().value("torque.mean"));
    Ui.click(Ui.window(), "Restore Input");
    assertEquals(1e-3, session.machine().orElseThrow().airGap(), 1e-15);

    ISelectionProvider history =
        Ui.page().showView("org.afpm.ui.runs").getSite().getSelectionProvider();
    Table table = ((TableViewer) history).getTable();
    Ui.waitUntil("both runs are listed", () -> table.getItemCount() == 2);
    history.setSelection(
        new StructuredSelection(Stream.of(table.getItems()).map(TableItem::getData).toList()));
    Ui.execute("org.afpm.ui.compare");
    assertEquals(
        new ComparisonInput(files.get(1), files.get(0)),
        Ui.page().getActiveEditor().getEditorInput());
    Ui.waitUntil("the comparison is loaded", () -> !Jobs.busy());
    Ui.pause(500);

    Ui.assertNoLoggedFault();
  }
}

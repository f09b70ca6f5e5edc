package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.afpm.project.RunStore;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Jobs;
import org.afpm.ui.design.start.Tile;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** A day's work, which it leaves open for {@link AfterRestart}. So it runs last. */
@Order(Integer.MAX_VALUE)
class BeforeRestartTest {
  @Test
  void createEditUndoRunAndSave() throws PartInitException {
    Ui.activate();
    Ui.page().closeAllEditors(false);
    Ui.execute("org.afpm.ui.newProject");
    Shell projectWizard = Ui.dialog("New Project");
    Ui.find(projectWizard, Text.class, Text::getEditable).setText("Hub motor");
    Ui.click(projectWizard, "Finish");

    Ui.activate();
    Ui.execute("org.afpm.ui.newMachine");
    Shell wizard = Ui.dialog("New Machine");
    Ui.find(wizard, Tile.class, tile -> tile.title().equals("YASA"))
        .notifyListeners(SWT.Selection, new Event());
    Ui.find(wizard, Text.class, text -> "outerDiameter".equals(text.getData(ParameterForm.KEY)))
        .setText("240");
    Ui.find(wizard, Text.class, text -> "name".equals(text.getData(ParameterForm.KEY)))
        .setText("front");
    Ui.click(wizard, "Finish");
    Ui.activate();
    DesignSession session = ActiveDesign.get().orElseThrow();
    assertTrue(session.file().endsWith("Hub motor/front.afpm"));

    Ui.type("airGap", "1");
    run(session, 1);
    Ui.type("airGap", "2");
    Ui.type("poles", "14");
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    run(session, 2);
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(Ui.page().getActiveEditor().isDirty());

    Ui.field("winding.turns", Text.class);
    Ui.page().hideView(Ui.page().findViewReference("org.afpm.ui.problems"));
  }

  /** The test harness would stop the workbench without the steps that keep its state. */
  @AfterAll
  static void quitAsAUserDoes() {
    Ui.page().saveAllEditors(false);
    assertTrue(PlatformUI.getWorkbench().close());
  }

  private static void run(DesignSession session, int count) {
    Ui.execute("org.afpm.ui.run");
    Ui.waitUntil(
        "the run is stored",
        () -> RunStore.of(session.file()).files().size() == count && !Jobs.busy());
  }
}

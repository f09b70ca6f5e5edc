package org.afpm.ui.design.start;

import java.io.UncheckedIOException;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Editors;
import org.eclipse.jface.wizard.Wizard;

/** Creates a machine from a topology and any of its main dimensions, or from an example. */
final class MachineWizard extends Wizard {
  private final MachinePage page = new MachinePage();

  MachineWizard() {
    setWindowTitle("New Machine");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      Design design = page.design();
      Editors.openNew(page.folder(), page.fileName(), design);
      return true;
    } catch (InvalidInputException | UncheckedIOException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}

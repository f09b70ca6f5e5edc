package org.afpm.ui.design.start;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.afpm.engine.Engine;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Editors;
import org.afpm.ui.Projects;
import org.eclipse.jface.wizard.Wizard;

/** From requirements to a checked design in an editor. */
final class SizingWizard extends Wizard {
  private final Optional<Path> folder = Projects.selectedFolder();
  private final RequirementsPage requirements = new RequirementsPage();
  private final SizedPage sized =
      new SizedPage(requirements, folder.map(Projects::engine).orElseGet(Engine::standard));

  SizingWizard() {
    setWindowTitle("Size a Machine");
    addPage(requirements);
    addPage(sized);
  }

  @Override
  public boolean performFinish() {
    try {
      Editors.openNew(folder.orElseGet(Projects::currentFolder), sized.fileName(), sized.design());
      return true;
    } catch (InvalidInputException | UncheckedIOException e) {
      sized.setErrorMessage(e.getMessage());
      return false;
    }
  }
}

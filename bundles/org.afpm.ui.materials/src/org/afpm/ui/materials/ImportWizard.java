package org.afpm.ui.materials;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.afpm.materials.LibraryFile;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Commands;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Shell;

/** Imports materials from a file or the clipboard, after a preview. */
final class ImportWizard extends Wizard {
  private final ImportPage page = new ImportPage();

  private ImportWizard() {
    setWindowTitle("Import Materials");
    addPage(page);
  }

  static void open(Shell parent) {
    Commands.open(parent, new ImportWizard());
  }

  @Override
  public boolean performFinish() {
    LibraryFile library = page.library();
    List<Material> materials = page.chosen();
    boolean replace = page.replaces();
    try {
      List<Material> stored =
          library.change(
              draft ->
                  materials.stream()
                      .map(
                          material -> {
                            draft.merge(material, replace);
                            return draft.get(material.getName());
                          })
                      .toList());
      Shelf.changed(library);
      MaterialsView.show(Optional.of(library.path()));
      if (stored.size() == 1) {
        new MaterialInput(Optional.of(library), stored.get(0)).open();
      }
      return true;
    } catch (InvalidInputException | UncheckedIOException e) {
      page.refuse(e.getMessage());
      return false;
    }
  }
}

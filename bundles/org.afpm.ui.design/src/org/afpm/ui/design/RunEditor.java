package org.afpm.ui.design;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.project.RunFormat;
import org.afpm.project.RunStore;
import org.afpm.project.StoredRun;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.Controls;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Projects;
import org.afpm.ui.ShownRun;
import org.afpm.ui.forms.Banner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** Shows a stored run without solving: its figures, and its input in read-only pages. */
public final class RunEditor extends MachineEditor {
  private StoredRun stored;

  @Override
  protected Design read(byte[] content, String name) {
    stored = RunFormat.read(content, name);
    return stored.design();
  }

  @Override
  Optional<StoredRun> storedRun() {
    return Optional.of(stored);
  }

  @Override
  protected void createContent(Composite parent) {
    Composite content = Controls.pile(parent);
    new Banner(content)
        .show(
            "Stored run of " + stored.source() + ", " + ShownRun.localTime(stored.time()),
            new Banner.Choice("Restore Input", this::restore),
            new Banner.Choice("Save as Design…", this::doSaveAs));
    Composite pages = Controls.fill(new Composite(content, SWT.NONE));
    pages.setLayout(new FillLayout());
    super.createContent(pages);
  }

  /** Saves the run's input as a design, which opens beside the run. */
  @Override
  public void saveAs(Path target) {
    try {
      ModelFormat.DESIGN.write(target, stored.design());
      Editors.open(target);
    } catch (InvalidInputException | UncheckedIOException e) {
      Errors.show("Save as Design", e);
    }
  }

  /**
   * Puts the input back into its design as one undoable edit, or into a new file if that is gone.
   */
  private void restore() {
    Path folder = RunStore.of(file()).designs();
    Path design =
        Projects.file(
            folder, stored.source().replaceFirst("\\.afpm$", ""), ModelFormat.DESIGN.extension());
    if (Files.exists(design)) {
      Editors.open(design);
      ActiveDesign.of(design)
          .ifPresent(session -> session.replace("Restore Input", stored.design()));
    } else {
      saveAs(design);
    }
  }
}

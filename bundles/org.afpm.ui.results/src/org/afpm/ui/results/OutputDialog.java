package org.afpm.ui.results;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.engine.Subject;
import org.afpm.exchange.Export;
import org.afpm.model.Problem;
import org.afpm.project.RunStore;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.ui.Controls;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.Errors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Projects;
import org.afpm.ui.Styles;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * Asks for options and a place, writes a design's files in the background, and offers to open them.
 */
abstract class OutputDialog extends Dialog {
  final DesignSession session;
  private final String title;
  private Text place;
  private Button noLoad;
  private Label fault;

  OutputDialog(Shell parent, DesignSession session, String title) {
    super(parent);
    this.session = session;
    this.title = title;
  }

  /** Adds the options to a grid of one column. */
  abstract void createOptions(Composite parent);

  /** What follows the design's name in the proposed file or folder; a file's has a dot. */
  abstract String suffix();

  /** The work for another thread, from the options as they are now. It may refuse them. */
  abstract Function<Progress, Export> work(Subject subject, Path target);

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    createOptions(area);
    noLoad = new Button(area, SWT.CHECK);
    noLoad.setText("&Without the working current");
    Composite row = Controls.wide(new Composite(area, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    new Label(row, SWT.NONE).setText("&To");
    place = Controls.wide(new Text(row, SWT.BORDER), 420);
    Controls.button(row, "&Browse…", this::browse);
    fault = Styles.error(new Label(area, SWT.WRAP));
    GridDataFactory.fillDefaults().hint(100, convertHeightInCharsToPixels(2)).applyTo(fault);
    propose();
    return area;
  }

  private void browse() {
    Optional.ofNullable(new DirectoryDialog(getShell()).open())
        .map(Path::of)
        .ifPresent(this::propose);
  }

  /** Proposes a name beside the design that is still free. */
  final void propose() {
    propose(RunStore.of(session.file()).designs());
  }

  private void propose(Path folder) {
    String stem = session.file().getFileName().toString().replaceFirst("\\.[^.]*$", "");
    boolean file = suffix().startsWith(".");
    place.setText(
        Projects.freeFile(folder, file ? stem : stem + suffix(), file ? suffix() : "").toString());
    place.setSelection(place.getCharCount());
  }

  @Override
  protected void okPressed() {
    try {
      Problem.refuse(session.problems());
      Path target = RunStore.of(session.file()).designs().resolve(place.getText().strip());
      Function<Progress, Export> work = work(session.subject(noLoad.getSelection()), target);
      if (!Files.exists(target)
          || MessageDialog.openConfirm(
              getShell(),
              title,
              Styles.literal(target + " exists. Files of the same name will be replaced."))) {
        Jobs.run(title, work, export -> finished(export, target));
        super.okPressed();
      }
    } catch (InvalidInputException | InvalidPathException e) {
      fault.setText(Styles.literal(e.getMessage()));
    }
  }

  private void finished(Export export, Path target) {
    Projects.refresh(target.getParent());
    Path opened =
        export.files().size() == 1 ? export.files().get(0) : export.files().get(0).getParent();
    String written =
        export.files().size() == 1
            ? "Wrote " + opened + "."
            : "Wrote " + export.files().size() + " files to " + opened + ".";
    String message =
        Stream.concat(Stream.of(written), export.notices().stream())
            .collect(Collectors.joining("\n\n"));
    MessageDialog done =
        new MessageDialog(
            Editors.page().getWorkbenchWindow().getShell(),
            title + " Finished",
            null,
            Styles.literal(message),
            MessageDialog.INFORMATION,
            0,
            "&Open",
            "&Close") {
          @Override
          protected void buttonPressed(int button) {
            super.buttonPressed(button);
            if (button == 0 && !Program.launch(opened.toString())) {
              Errors.show(
                  title,
                  new InvalidInputException("The system has no program to open " + opened + "."));
            }
          }
        };
    done.setBlockOnOpen(false);
    done.open();
  }
}

package org.afpm.ui.design.start;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Controls;
import org.afpm.ui.Editors;
import org.afpm.ui.Projects;
import org.afpm.ui.Styles;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates a project in the workspace, or makes one of a folder such as a git checkout. */
final class ProjectWizard extends Wizard {
  private final NamePage page = new NamePage();

  ProjectWizard() {
    setWindowTitle("New Project");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      IProject project = Projects.open(page.name.getText().strip(), page.location());
      BasicNewResourceWizard.selectAndReveal(project, Editors.page().getWorkbenchWindow());
      return true;
    } catch (InvalidInputException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }

  private static final class NamePage extends WizardPage {
    private Text name;
    private Text folder;

    NamePage() {
      super("project");
      setTitle("New project");
      setDescription("A project is a plain folder of designs, runs and material libraries.");
      setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
      Composite area = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).applyTo(area);
      new Label(area, SWT.NONE).setText("&Name");
      name = new Text(area, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(name);
      new Label(area, SWT.NONE).setText("F&older");
      folder = Controls.field(new Text(area, SWT.BORDER), SWT.DEFAULT);
      folder.setMessage("a new one in the workspace");
      Controls.button(area, "B&rowse…", this::browse);
      Label help = Styles.muted(new Label(area, SWT.WRAP));
      help.setText(
          "Choose a folder that exists, such as a git checkout, to work on its files where they are.");
      GridDataFactory.fillDefaults().span(3, 1).indent(0, 8).hint(420, SWT.DEFAULT).applyTo(help);
      Stream.of(name, folder).forEach(text -> text.addModifyListener(event -> validate()));
      setControl(area);
    }

    Optional<Path> location() {
      return Optional.of(folder.getText().strip()).filter(text -> !text.isEmpty()).map(Path::of);
    }

    private void browse() {
      String chosen = new DirectoryDialog(getShell()).open();
      if (chosen != null) {
        folder.setText(chosen);
        if (name.getText().isBlank()) {
          name.setText(new File(chosen).getName());
        }
      }
    }

    private void validate() {
      Optional<String> fault =
          name.getText().isBlank() ? Optional.empty() : fault(name.getText().strip());
      setErrorMessage(fault.orElse(null));
      setPageComplete(fault.isEmpty() && !name.getText().isBlank());
    }

    private Optional<String> fault(String wanted) {
      IWorkspace workspace = ResourcesPlugin.getWorkspace();
      IStatus status = workspace.validateName(wanted, IResource.PROJECT);
      if (!status.isOK()) {
        return Optional.of(status.getMessage());
      }
      if (workspace.getRoot().getProject(wanted).exists()) {
        return Optional.of("There is a project named " + wanted + " already.");
      }
      try {
        return location()
            .filter(path -> !path.isAbsolute())
            .map(path -> "The folder must be a full path.");
      } catch (InvalidPathException e) {
        return Optional.of("The folder is not a valid path: " + e.getReason() + ".");
      }
    }
  }
}

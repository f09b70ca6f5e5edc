package org.afpm.app;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.Product;
import org.afpm.ui.Styles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.keys.IBindingService;

/** Opens the About box and the list of shortcuts. */
public final class HelpHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    InfoDialog dialog =
        event.getCommand().getId().equals("org.afpm.app.about")
            ? new InfoDialog(shell, "About " + Product.NAME, HelpHandler::about)
            : new InfoDialog(shell, "Keyboard Shortcuts", HelpHandler::shortcuts);
    dialog.open();
    return null;
  }

  private static void about(Composite area) {
    Label logo = new Label(area, SWT.NONE);
    ResourceLocator.imageDescriptorFromBundle(HelpHandler.class, "icons/afpm.svg")
        .ifPresent(
            icon ->
                logo.setImage(
                    new LocalResourceManager(JFaceResources.getResources(), logo).create(icon)));
    GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).span(1, 3).applyTo(logo);
    Styles.title(new Label(area, SWT.NONE)).setText(Product.NAME);
    Styles.muted(new Label(area, SWT.NONE))
        .setText("Version " + Product.VERSION + " on Java " + Runtime.version().feature());
    Label text = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(400, SWT.DEFAULT).applyTo(text);
    text.setText(
        Styles.literal(
            "Design and analysis of axial-flux permanent-magnet machines.\n\nSolvers: "
                + String.join(", ", Contributions.installed().ids(ContributionKind.SOLVER))
                + "\nWorkspace: "
                + Platform.getLocation().toOSString()
                + "\n\nFree software under the Eclipse Public License 2.0. Built on the Eclipse platform and EMF."
                + " Charts are drawn with JFreeChart, under the LGPL."));
  }

  /** The product's own bindings as they are in force, and the platform's that matter here. */
  private static void shortcuts(Composite area) {
    IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    Stream.concat(
            Stream.of(commands.getDefinedCommands())
                .map(Command::getId)
                .filter(id -> id.startsWith("org.afpm."))
                .sorted(),
            Stream.of(
                IWorkbenchCommandConstants.FILE_SAVE,
                IWorkbenchCommandConstants.FILE_CLOSE,
                IWorkbenchCommandConstants.EDIT_UNDO,
                IWorkbenchCommandConstants.EDIT_REDO,
                IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR,
                IWorkbenchCommandConstants.WINDOW_NEXT_EDITOR))
        .forEach(
            id ->
                SafeRunner.run(
                    () -> {
                      String keys = bindings.getBestActiveBindingFormattedFor(id);
                      if (keys != null) {
                        new Label(area, SWT.NONE).setText(commands.getCommand(id).getName());
                        Styles.heading(new Label(area, SWT.NONE)).setText(keys);
                      }
                    }));
    new Label(area, SWT.NONE).setText("Step a Number's Last Digit");
    Styles.heading(new Label(area, SWT.NONE)).setText("Up, Down");
  }

  private static final class InfoDialog extends Dialog {
    private final String title;
    private final Consumer<Composite> content;

    InfoDialog(Shell parent, String title, Consumer<Composite> content) {
      super(parent);
      this.title = title;
      this.content = content;
      setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
      getShell().setText(title);
      Composite area = Styles.page((Composite) super.createDialogArea(parent));
      GridLayoutFactory.fillDefaults().numColumns(2).margins(24, 20).spacing(24, 8).applyTo(area);
      content.accept(area);
      return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
      createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }
  }
}

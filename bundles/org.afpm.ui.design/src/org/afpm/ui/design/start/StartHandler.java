package org.afpm.ui.design.start;

import org.afpm.ui.Icons;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the welcome page and the wizards. */
public final class StartHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    switch (event.getCommand().getId()) {
      case "org.afpm.ui.newMachine" -> open(shell, new MachineWizard());
      case "org.afpm.ui.newProject" -> open(shell, new ProjectWizard());
      default -> WelcomeEditor.open();
    }
    return null;
  }

  private static void open(Shell shell, Wizard wizard) {
    wizard.setDefaultPageImageDescriptor(Icons.WIZARD.descriptor());
    WizardDialog dialog = new WizardDialog(shell, wizard);
    dialog.setHelpAvailable(false);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }
}

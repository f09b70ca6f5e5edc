package org.afpm.ui.design.start;

import org.afpm.ui.Commands;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the welcome page and the wizards. */
public final class StartHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    switch (event.getCommand().getId()) {
      case "org.afpm.ui.newMachine" -> Commands.open(shell, new MachineWizard());
      case "org.afpm.ui.newProject" -> Commands.open(shell, new ProjectWizard());
      case "org.afpm.ui.sizing.wizard" -> Commands.open(shell, new SizingWizard());
      default -> WelcomeEditor.open();
    }
    return null;
  }
}

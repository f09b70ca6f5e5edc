package org.afpm.ui.design.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the sizing wizard. */
public final class SizingHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    WizardDialog dialog = new WizardDialog(HandlerUtil.getActiveShell(event), new SizingWizard());
    dialog.setHelpAvailable(false);
    dialog.setBlockOnOpen(false);
    dialog.open();
    return null;
  }
}

package org.afpm.ui.materials;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the import wizard. */
public final class ImportHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ImportWizard.open(HandlerUtil.getActiveShell(event));
    return null;
  }
}

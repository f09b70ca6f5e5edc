package org.afpm.ui.diagnosis;

import org.afpm.ui.Editors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.PartInitException;

/** Opens the view, and asks for the traces. */
public final class DiagnoseHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      ((EccentricityView) Editors.page().showView(EccentricityView.ID)).askForTraces();
    } catch (PartInitException e) {
      throw new ExecutionException("The view did not open", e);
    }
    return null;
  }
}

package org.afpm.ui.commands;

import org.afpm.ui.Jobs;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Cancels all runs and other long work. */
public final class StopHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Jobs.cancelAll();
    return null;
  }
}

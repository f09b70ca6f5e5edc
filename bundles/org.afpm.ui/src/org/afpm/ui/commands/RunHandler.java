package org.afpm.ui.commands;

import java.util.Objects;
import org.afpm.ui.ActiveDesign;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Runs the active design, with the solver that the command names or else with its own. */
public final class RunHandler extends AbstractHandler {

  @Override
  public Object execute(ExecutionEvent event) {
    ActiveDesign.get()
        .ifPresent(
            session ->
                session.run(
                    Objects.requireNonNullElse(
                        event.getParameter("solver"), session.design().getSolver().getId())));
    return null;
  }
}

package org.afpm.ui.analysis;

import java.util.Optional;
import org.afpm.ui.ActiveDesign;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the form of the analysis that the command names, or without one the menu of all. */
public final class AnalysisHandler extends AbstractHandler {
  static final String PARAMETER = "analysis";

  private final MenuManager choice = new MenuManager();

  public AnalysisHandler() {
    choice.add(new AnalysisMenu());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    String id = event.getParameter(PARAMETER);
    if (id == null) {
      choice.createContextMenu(HandlerUtil.getActiveShell(event)).setVisible(true);
    } else {
      ActiveDesign.get()
          .ifPresent(
              session -> AnalysisDialog.open(session, id, Optional.empty(), Optional.empty()));
    }
    return null;
  }

  @Override
  public void dispose() {
    choice.dispose();
  }
}

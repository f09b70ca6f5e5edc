package org.afpm.ui.forms;

import java.util.List;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.OperationHistoryActionHandler;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;

/** Undo and Redo for an editor that is in front, also while a view has the focus. */
public final class UndoCommands {
  private UndoCommands() {}

  /** Connects the commands to a document's undo history, until the owner is disposed. */
  public static void connect(IEditorPart editor, Control owner, ModelDocument<?> document) {
    IUndoContext context = document.undoContext();
    Expression inFront =
        new Expression() {
          @Override
          public EvaluationResult evaluate(IEvaluationContext state) {
            return EvaluationResult.valueOf(
                state.getVariable(ISources.ACTIVE_EDITOR_NAME) == editor);
          }

          @Override
          public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(ISources.ACTIVE_EDITOR_NAME);
          }
        };
    IWorkbenchPartSite site = editor.getSite();
    IHandlerService handlers = site.getWorkbenchWindow().getService(IHandlerService.class);
    for (OperationHistoryActionHandler action :
        List.of(new UndoActionHandler(site, context), new RedoActionHandler(site, context))) {
      IHandlerActivation activation =
          handlers.activateHandler(
              action.getActionDefinitionId(), new ActionHandler(action), inFront);
      owner.addDisposeListener(
          event -> {
            handlers.deactivateHandler(activation);
            action.dispose();
          });
    }
  }
}

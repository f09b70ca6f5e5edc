package org.afpm.ui.forms;

import java.util.function.Consumer;
import org.afpm.ui.Listeners;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;

/**
 * A model under edit. Each edit replaces it by a changed copy, so one that fails leaves no trace,
 * and undo is exact. Only the UI thread may use it.
 */
public final class ModelDocument<T extends EObject> {
  private static final int UNDO_LIMIT = 500;

  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  private final IUndoContext context = new ObjectUndoContext(this);
  private final Listeners listeners = new Listeners();
  private final Listeners jumpListeners = new Listeners();
  private T model;

  /** The step that further typing in the same field joins. */
  private Step typing;

  public ModelDocument(T model) {
    this.model = model;
    history.setLimit(context, UNDO_LIMIT);
  }

  /** The model of this moment, which nobody may change. */
  public T model() {
    return model;
  }

  /** Changes a copy, which then replaces the model as one step of the undo history. */
  public void edit(String label, Consumer<T> change) {
    replace(label, changed(change));
  }

  /** Replaces the model as one step of the undo history, unless the new one equals it. */
  public void replace(String label, T next) {
    endTyping();
    if (!EcoreUtil.equals(model, next)) {
      add(new Step(label, model, next));
      jumpTo(next);
    }
  }

  /** Calls the listener after each change, until the owner is disposed. */
  public void onChange(Control owner, Runnable listener) {
    listeners.add(owner, listener);
  }

  /** Frees the undo history. */
  public void dispose() {
    history.dispose(context, true, true, true);
  }

  /** Calls the listener before each change that was not typed, such as an undo. */
  void onJump(Control owner, Runnable listener) {
    jumpListeners.add(owner, listener);
  }

  /** An edit for one keystroke. All up to {@link #endTyping} are one step of the undo history. */
  public void type(String label, Consumer<T> change) {
    if (typing == null) {
      typing = new Step(label, model, model);
      add(typing);
    }
    // Starting from the step's beginning drops whatever half-typed values brought with them.
    T next = EcoreUtil.copy(typing.before);
    change.accept(next);
    typing.after = next;
    model = next;
    listeners.fire();
  }

  /** Ends a step of typing. One that changed nothing leaves the undo history. */
  public void endTyping() {
    if (typing != null && EcoreUtil.equals(typing.before, typing.after)) {
      history.replaceOperation(typing, new IUndoableOperation[0]);
    }
    typing = null;
  }

  /** Ends a step of typing, and keeps it although the model may be as it was. */
  void keepTyping() {
    typing = null;
  }

  IUndoContext undoContext() {
    return context;
  }

  private T changed(Consumer<T> change) {
    T copy = EcoreUtil.copy(model);
    change.accept(copy);
    return copy;
  }

  private void add(Step step) {
    step.addContext(context);
    history.add(step);
  }

  private IStatus jumpTo(T next) {
    typing = null;
    model = next;
    jumpListeners.fire();
    listeners.fire();
    return Status.OK_STATUS;
  }

  private final class Step extends AbstractOperation {
    private final T before;
    private T after;

    Step(String label, T before, T after) {
      super(label);
      this.before = before;
      this.after = after;
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      return jumpTo(after);
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return jumpTo(after);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      return jumpTo(before);
    }
  }
}

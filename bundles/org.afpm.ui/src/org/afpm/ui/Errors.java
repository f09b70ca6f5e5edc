package org.afpm.ui;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.afpm.engine.Mishaps;
import org.afpm.solver.InvalidInputException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Tells the user of a failure. Only faults of the program itself go to the error log. */
public final class Errors {
  private Errors() {}

  /** Opens a dialog, and returns without waiting for it to close. */
  public static void show(String title, Throwable failure) {
    show(title, report(failure));
  }

  /** Does work, and shows bad input or a failed save in a dialog. Tells whether it was done. */
  public static boolean attempt(String title, Runnable work) {
    try {
      work.run();
      return true;
    } catch (InvalidInputException | UncheckedIOException e) {
      show(title, e);
      return false;
    }
  }

  static void show(String title, String message) {
    MessageDialog dialog =
        new MessageDialog(
            PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
            title,
            null,
            LegacyActionTools.escapeMnemonics(message),
            MessageDialog.ERROR,
            0,
            IDialogConstants.OK_LABEL);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }

  /** The sentence for the user. */
  public static String message(Throwable failure) {
    return isWorded(failure) ? failure.getMessage() : Mishaps.describe(failure);
  }

  /** The sentence for the user, after logging a failure that was not foreseen. */
  public static String report(Throwable failure) {
    if (!isWorded(failure) && !(failure instanceof CancellationException)) {
      ILog.of(Errors.class).error("Unexpected failure", failure);
    }
    return message(failure);
  }

  private static boolean isWorded(Throwable failure) {
    return Mishaps.worded(failure) || failure instanceof CoreException;
  }
}

package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.afpm.ui.Jobs;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Tidies the workbench after each test, and fails the test if anything went to the error log. */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
  private static final int WATCHDOG_MILLISECONDS = 120_000;

  private final Runnable watchdog = this::closeStrayDialogs;
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, bundle) -> logged.add(status);

  @Override
  public void beforeEach(ExtensionContext context) {
    logged.clear();
    Platform.addLogListener(listener);
    Ui.activate();
    Display.getCurrent().timerExec(WATCHDOG_MILLISECONDS, watchdog);
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    try {
      Jobs.cancelAll();
      Stream.of(Ui.window().getShells())
          .filter(shell -> !shell.isDisposed() && shell.isVisible())
          .forEach(Shell::close);
      Ui.page().closeAllEditors(false);
      Ui.waitUntil("all jobs end", () -> !Jobs.busy());
      for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
        project.delete(true, true, null);
      }
      Ui.pause(100);
    } finally {
      Display.getCurrent().timerExec(-1, watchdog);
      Platform.removeLogListener(listener);
    }
    assertEquals(List.of(), logged, "the error log");
  }

  /** Fails a test that waits in a dialog which nobody will answer, and lets it go on. */
  private void closeStrayDialogs() {
    Display.getCurrent().timerExec(WATCHDOG_MILLISECONDS / 10, watchdog);
    for (Shell dialog : Ui.dialogs()) {
      if (!dialog.isDisposed()) {
        logged.add(Status.error("The test was stuck in the dialog " + dialog.getText()));
        dialog.close();
      }
    }
  }
}

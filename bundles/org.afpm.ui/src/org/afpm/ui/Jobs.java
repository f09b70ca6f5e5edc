package org.afpm.ui;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.afpm.solver.Progress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/**
 * Runs long work behind a progress bar. The work has a thread of its own, which a cancelled job
 * leaves behind: a solver that hangs holds up neither the job nor the workbench's exit.
 */
public final class Jobs {
  private static final int TICKS = 1000;
  private static final int POLL_MILLISECONDS = 100;

  private Jobs() {}

  /** Starts the work. Its result goes to the UI thread, and a failure to a dialog. */
  public static <T> Job run(String title, Function<Progress, T> work, Consumer<T> done) {
    return run(title, work, done, message -> Errors.show(title, message));
  }

  /** Starts the work. Its result, or the message of its failure, goes to the UI thread. */
  public static <T> Job run(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    Job job = new Work<>(title, work, done, failed);
    job.addJobChangeListener(IJobChangeListener.onDone(event -> onUiThread(Jobs::announce)));
    job.schedule();
    onUiThread(Jobs::announce);
    return job;
  }

  /** Calls the listener on the UI thread if the job is cancelled, and so gives no outcome. */
  public static void onCancel(Job job, Runnable listener) {
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (event.getResult().matches(IStatus.CANCEL)) {
                onUiThread(listener);
              }
            }));
  }

  public static boolean busy() {
    return Job.getJobManager().find(Jobs.class).length > 0;
  }

  public static void cancelAll() {
    Job.getJobManager().cancel(Jobs.class);
  }

  /** Runs the action on the UI thread later, unless the workbench has closed by then. */
  public static void onUiThread(Runnable action) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    // A display is disposed under this lock.
    synchronized (Device.class) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                action.run();
              }
            });
      }
    }
  }

  /** The same, unless a control is disposed by then. */
  public static void onUiThread(Control owner, Runnable action) {
    onUiThread(
        () -> {
          if (!owner.isDisposed()) {
            action.run();
          }
        });
  }

  /** Starts a thread that does not keep the program alive. */
  public static Thread detach(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void announce() {
    PlatformUI.getWorkbench()
        .getService(IEvaluationService.class)
        .requestEvaluation("org.afpm.ui.busy");
  }

  private static final class Work<T> extends Job {
    private final Function<Progress, T> work;
    private final Consumer<T> done;
    private final Consumer<String> failed;
    private volatile double fraction;
    private volatile boolean cancelled;

    Work(String title, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
      super(title);
      this.work = work;
      this.done = done;
      this.failed = failed;
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == Jobs.class;
    }

    @Override
    protected void canceling() {
      cancelled = true;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      Progress progress =
          Progress.of(share -> fraction = share, () -> cancelled || monitor.isCanceled());
      FutureTask<T> task = new FutureTask<>(() -> work.apply(progress));
      Thread thread = detach(getName(), task);
      monitor.beginTask(getName(), TICKS);
      try {
        for (int shown = 0; thread.isAlive() && !progress.cancelled(); ) {
          thread.join(POLL_MILLISECONDS);
          int step = Math.max(0, (int) (fraction * TICKS) - shown);
          monitor.worked(step);
          shown += step;
        }
        if (progress.cancelled()) {
          cancelled = true;
          return Status.CANCEL_STATUS;
        }
        T result = task.get();
        onUiThread(() -> deliver(result));
      } catch (ExecutionException e) {
        String message = Errors.report(e.getCause());
        onUiThread(() -> failed.accept(message));
      } catch (InterruptedException e) {
        cancelled = true;
        Thread.currentThread().interrupt();
        return Status.CANCEL_STATUS;
      }
      return Status.OK_STATUS;
    }

    private void deliver(T result) {
      try {
        done.accept(result);
      } catch (RuntimeException e) {
        failed.accept(Errors.report(e));
      }
    }
  }
}

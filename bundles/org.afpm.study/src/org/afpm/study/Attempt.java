package org.afpm.study;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.afpm.engine.Mishaps;
import org.afpm.io.Decimals;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;

/**
 * Work with a plug-in's code, which may fail in any way or never return. One thread runs it, and
 * another waits for it and gives it up at its time limit.
 */
final class Attempt<T> implements Runnable {
  static final int POLL_MILLIS = 100;

  private final FutureTask<T> task;
  private final Duration limit;
  private final Progress study;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile boolean abandoned;
  private volatile boolean outOfMemory;

  /** The time is counted in polls, so that a process or a computer that sleeps spends none. */
  private long polls;

  Attempt(Function<Progress, T> work, Duration limit, Progress study) {
    this.limit = limit;
    this.study = study;
    Progress own = Progress.cancelledWhen(() -> abandoned || study.cancelled());
    task =
        new FutureTask<>(
            () -> {
              own.checkCancelled();
              try {
                return work.apply(own);
              } catch (OutOfMemoryError e) {
                outOfMemory = true;
                throw e;
              }
            });
  }

  /** Does the work on a thread of its own, and returns its {@link #result}. */
  static <T> T alone(Function<Progress, T> work, Duration limit, Progress study) {
    Attempt<T> attempt = new Attempt<>(work, limit, study);
    Thread thread = new Thread(attempt, "Base design");
    thread.setDaemon(true);
    thread.start();
    try {
      while (!attempt.poll()) {
        attempt.tick();
      }
      return attempt.result();
    } finally {
      attempt.abandon();
    }
  }

  /** Only the first call does the work. */
  @Override
  public void run() {
    if (started.compareAndSet(false, true)) {
      Thread.interrupted(); // earlier work on this thread may have left the flag set
      task.run();
    }
  }

  boolean started() {
    return started.get();
  }

  boolean outOfMemory() {
    return outOfMemory;
  }

  /** Waits a moment, and tells whether the work has ended. It throws once the study is stopped. */
  boolean poll() {
    study.checkCancelled();
    try {
      task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException | CancellationException | TimeoutException | OutOfMemoryError e) {
      // The waiting thread must outlast work that has taken all memory.
      return task.isDone();
    }
  }

  /** Counts one poll against the limit, at which it gives the work up. */
  void tick() {
    if (started() && !task.isDone() && ++polls * POLL_MILLIS >= limit.toMillis()) {
      abandon();
    }
  }

  boolean overdue() {
    return task.isCancelled();
  }

  /** Java cannot end a thread, so work that heeds neither sign keeps its own. */
  void abandon() {
    task.cancel(true);
    abandoned = true;
  }

  /**
   * The value of work that has ended.
   *
   * @throws SolverException with the reason, for any failure but bad input and one of files
   */
  T result() {
    study.checkCancelled();
    if (overdue()) {
      throw new SolverException(
          "No result within the time limit of %s s."
              .formatted(Decimals.brief(limit.toMillis() / 1e3)));
    }
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      Throwable failure = e.getCause();
      throw Mishaps.worded(failure)
          ? (RuntimeException) failure
          : new SolverException(Mishaps.describe(failure), failure);
    }
  }
}

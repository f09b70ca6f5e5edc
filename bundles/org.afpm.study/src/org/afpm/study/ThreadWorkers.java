package org.afpm.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;

/** Threads of this machine. A solver's own parallel work stays within them. */
public final class ThreadWorkers implements Workers {
  /** The designs for each thread that may be solved ahead of a slow one. */
  private static final int AHEAD = 32;

  private static final int POLL_MILLIS = 100;

  private final ForkJoinPool pool;

  public ThreadWorkers(int threads) {
    pool = new ForkJoinPool(threads);
  }

  public static ThreadWorkers onAllCores() {
    return new ThreadWorkers(Runtime.getRuntime().availableProcessors());
  }

  @Override
  public void solve(
      RowSolver solver,
      Iterator<Candidate> candidates,
      Consumer<StudyRow> rows,
      Progress progress) {
    AtomicBoolean ended = new AtomicBoolean();
    Progress each = Progress.cancelledWhen(() -> ended.get() || progress.cancelled());
    Deque<Future<StudyRow>> running = new ArrayDeque<>();
    try {
      while (candidates.hasNext() || !running.isEmpty()) {
        while (candidates.hasNext() && running.size() < AHEAD * pool.getParallelism()) {
          Candidate candidate = candidates.next();
          FutureTask<StudyRow> task =
              new FutureTask<>(
                  () -> {
                    each.checkCancelled();
                    return solver.solve(candidate, each);
                  });
          running.add(task);
          pool.execute(task);
        }
        rows.accept(await(running.remove(), progress));
      }
    } finally {
      ended.set(true);
    }
  }

  /** The value of other threads' work. Cancelling does not wait for work that hangs. */
  public static <T> T await(Future<T> work, Progress progress) {
    while (true) {
      progress.checkCancelled();
      try {
        return work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        continue;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new SolverException(e.getCause().getMessage(), e.getCause());
      }
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}

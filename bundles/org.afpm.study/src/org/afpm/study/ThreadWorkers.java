package org.afpm.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;

/** Threads of this machine. A solver's own parallel work stays within them. */
public final class ThreadWorkers implements Workers {
  /** The designs for each thread that may be solved ahead of a slow one. */
  private static final int AHEAD = 32;

  private static final Consumer<Row> TICK = row -> row.attempt.tick();

  private volatile ForkJoinPool pool;

  private record Row(Candidate candidate, Attempt<StudyRow> attempt) {
    static Row of(Candidate candidate, RowSolver solver, Progress study) {
      return new Row(
          candidate,
          new Attempt<>(progress -> solver.solve(candidate, progress), solver.timeLimit(), study));
    }

    StudyRow outcome(RowSolver solver) {
      try {
        return attempt.result();
      } catch (SolverException e) {
        return solver.failed(candidate, e.getMessage());
      }
    }
  }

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
    Deque<Row> open = new ArrayDeque<>();
    int most = solver.oneAtATime() ? 1 : AHEAD * pool.getParallelism();
    try {
      while (candidates.hasNext() || !open.isEmpty()) {
        while (candidates.hasNext() && open.size() < most) {
          open.add(Row.of(candidates.next(), solver, progress));
          submit(open.getLast());
        }
        awaitEnd(open.getFirst(), open, true);
        Row row = open.remove();
        if (row.attempt.outOfMemory()) {
          row = alone(Row.of(row.candidate, solver, progress), open);
        }
        rows.accept(row.outcome(solver));
      }
    } finally {
      open.forEach(row -> row.attempt.abandon());
    }
  }

  /** The memory may have gone to another design, so a row fails only if it does so by itself. */
  private Row alone(Row again, Deque<Row> open) {
    renewPool();
    for (Row other : open) {
      if (other.attempt.started()) {
        awaitEnd(other, open, false);
      }
    }
    open.addFirst(again);
    submit(again);
    awaitEnd(again, open, false);
    open.remove();
    open.forEach(this::submit);
    return again;
  }

  /** Takes whether rows that have not started are to start meanwhile. */
  private void awaitEnd(Row awaited, Deque<Row> open, boolean goOn) {
    while (!awaited.attempt.poll()) {
      // It allocates nothing, since a row may be taking all memory just now.
      open.forEach(TICK);
    }
    if (awaited.attempt.overdue()) {
      renewPool();
      open.stream().filter(any -> goOn).forEach(this::submit);
    }
  }

  private void submit(Row row) {
    ForkJoinPool own = pool;
    own.execute(
        () -> {
          if (own == pool) {
            row.attempt.run();
          }
        });
  }

  /** The old pool ends what it has begun, starts nothing more, and keeps the threads that hang. */
  private void renewPool() {
    ForkJoinPool old = pool;
    pool = new ForkJoinPool(old.getParallelism());
    old.shutdown();
  }

  /** The value of other threads' work. Cancelling does not wait for work that hangs. */
  public static <T> T await(Future<T> work, Progress progress) {
    while (true) {
      progress.checkCancelled();
      try {
        return work.get(Attempt.POLL_MILLIS, TimeUnit.MILLISECONDS);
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

package org.afpm.numerics;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The value or the failure of work on another thread. A fork-join task would hand over a copy of
 * the exception, which loses its message.
 */
public final class Outcome<T> {
  private final T value;
  private final RuntimeException failure;

  private Outcome(T value, RuntimeException failure) {
    this.value = value;
    this.failure = failure;
  }

  public static <T> Outcome<T> of(Supplier<T> work) {
    try {
      return new Outcome<>(work.get(), null);
    } catch (RuntimeException e) {
      return new Outcome<>(null, e);
    }
  }

  /**
   * Does all the jobs on the threads of the caller's fork-join pool. They are started in their
   * order, so long ones belong first. After a failure no further job is started.
   */
  public static void inParallel(List<Runnable> jobs) {
    AtomicReferenceArray<RuntimeException> failures = new AtomicReferenceArray<>(jobs.size());
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
            try {
              jobs.get(i).run();
            } catch (RuntimeException e) {
              failures.set(i, e);
              next.set(jobs.size());
            }
          }
        };
    int threads = Math.min(jobs.size(), Runtime.getRuntime().availableProcessors());
    ForkJoinTask.invokeAll(
        IntStream.range(0, threads).mapToObj(i -> ForkJoinTask.adapt(worker)).toList());
    for (int i = 0; i < jobs.size(); i++) {
      if (failures.get(i) != null) {
        throw failures.get(i);
      }
    }
  }

  /** Returns the value, or throws the failure. */
  public T get() {
    if (failure != null) {
      throw failure;
    }
    return value;
  }
}

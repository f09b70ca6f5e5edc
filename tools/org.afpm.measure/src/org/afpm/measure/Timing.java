package org.afpm.measure;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Times work in a warm virtual machine. */
public final class Timing {
  /** Keeps the compiler from dropping work whose result nobody reads. */
  private static final AtomicInteger SINK = new AtomicInteger();

  private Timing() {}

  /** The median seconds of some runs, after running the work for the given warm-up time. */
  public static <T> double median(double warmUpSeconds, int runs, Supplier<T> work) {
    for (double spent = 0; spent < warmUpSeconds; ) {
      spent += once(work);
    }
    return DoubleStream.generate(() -> once(work)).limit(runs).sorted().toArray()[runs / 2];
  }

  /** The seconds of one run. */
  public static <T> double once(Supplier<T> work) {
    long start = System.nanoTime();
    SINK.addAndGet(System.identityHashCode(work.get()));
    return (System.nanoTime() - start) / 1e9;
  }
}

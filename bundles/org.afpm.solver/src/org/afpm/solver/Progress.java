package org.afpm.solver;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** The link from a long computation to whoever waits for it. Any thread may call it. */
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = cancelledWhen(() -> false);

  /** Reports the share that is done, from 0 to 1. */
  void report(double fraction);

  /** Whether the result is no longer wanted. */
  boolean cancelled();

  /** Call it at least every few tenths of a second: it ends a cancelled computation. */
  default void checkCancelled() {
    if (cancelled()) {
      throw new CancellationException();
    }
  }

  /** The progress of a step that covers the given stretch of this one. */
  default Progress part(double from, double to) {
    return of(fraction -> report(from + (to - from) * fraction), this::cancelled);
  }

  /** Shows nothing, and cancels once the condition holds. */
  static Progress cancelledWhen(BooleanSupplier condition) {
    return of(fraction -> {}, condition);
  }

  /** Passes reports to the listener, and cancels once the condition holds. */
  static Progress of(DoubleConsumer listener, BooleanSupplier condition) {
    return new Progress() {
      @Override
      public void report(double fraction) {
        listener.accept(fraction);
      }

      @Override
      public boolean cancelled() {
        return condition.getAsBoolean();
      }
    };
  }
}

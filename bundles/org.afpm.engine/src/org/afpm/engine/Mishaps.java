package org.afpm.engine;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.SolverException;

/** The words for failures of a solve that nobody has worded for the user. */
public final class Mishaps {
  private Mishaps() {}

  /** Whether a failure's own message is meant for the user. */
  public static boolean worded(Throwable failure) {
    return failure instanceof InvalidInputException
        || failure instanceof SolverException
        || failure instanceof UncheckedIOException;
  }

  /** Takes a failure of work that the user has not stopped. */
  public static String describe(Throwable failure) {
    if (failure instanceof CancellationException) {
      return "A solver or a model cancelled its work, although it was not asked to.";
    }
    return failure instanceof OutOfMemoryError
        ? "Out of memory. Give Java more, such as with AFPM_JAVA_OPTS=-Xmx8g."
        : "Unexpected failure: " + failure + ".";
  }
}

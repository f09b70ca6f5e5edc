package org.afpm.solver.data;

import java.util.Locale;
import java.util.Objects;

/**
 * One part of the verdict on a result.
 *
 * @param id the name for scripts, in the style of a figure's key. It never changes.
 * @param label two or three words for what is judged, such as "Hot spot"
 * @param status the outcome
 * @param message a full sentence with the figure and its limit, or with what is not known
 */
public record Check(String id, String label, Status status, String message) {
  /** The outcome of a check, from the best to the worst. */
  public enum Status {
    /** Within its limit. */
    PASS,
    /** The result does not hold what is needed to tell. */
    UNKNOWN,
    /** Beyond its limit. */
    FAIL;

    /** As files and JSON spell it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses a part that is missing. */
  public Check {
    Objects.requireNonNull(id);
    Objects.requireNonNull(label);
    Objects.requireNonNull(status);
    Objects.requireNonNull(message);
  }
}

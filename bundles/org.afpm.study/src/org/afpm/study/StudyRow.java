package org.afpm.study;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;

/**
 * One design of a study and what came of it.
 *
 * @param number counted from 1
 * @param settings the variables, then the parameters that holds adjusted, as {@code --set} takes
 *     them
 * @param readings the results; none for a design that was not solved
 * @param reason why the status is not {@code OK}
 * @param warnings those of the run, in one line
 */
public record StudyRow(
    long number,
    Map<String, String> settings,
    List<Reading> readings,
    Status status,
    String reason,
    String warnings)
    implements Serializable {

  /** What came of a design. */
  public enum Status {
    /** Solved, and within all constraints. */
    OK,
    /** Solved, but a constraint is broken or an objective is missing. */
    INFEASIBLE,
    /** No valid machine, or none that the solver can treat. */
    IMPOSSIBLE,
    /** The solver did not converge, or failed otherwise. */
    FAILED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One result. */
  public record Reading(StudyColumn column, double value) implements Serializable {}

  public StudyRow {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    readings = List.copyOf(readings);
  }

  /** The result or the numeric setting with this key. */
  public OptionalDouble find(String key) {
    String setting = settings.get(key);
    if (setting != null) {
      return Input.number(setting);
    }
    for (Reading reading : readings) {
      if (reading.column.key().equals(key)) {
        return OptionalDouble.of(reading.value);
      }
    }
    return OptionalDouble.empty();
  }

  /** The same, for a key that the row is known to have. */
  public double value(String key) {
    return find(key)
        .orElseThrow(
            () -> new NoSuchElementException("Row " + number + " has no " + key + ". " + reason));
  }

  /** Rows take one line each, so that a row cut off by a crash is easy to tell. */
  static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ").strip();
  }
}

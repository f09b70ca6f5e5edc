package org.afpm.study;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.io.Verdict;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;

/**
 * One design of a study and what came of it.
 *
 * @param number counted from 1
 * @param settings the variables, then the parameters that holds adjusted, as {@code --set} takes
 *     them
 * @param readings the results; none for a design that was not solved
 * @param reason why the status is not {@code OK}
 * @param warnings those of the run, its failed checks first, in one line
 */
public record StudyRow(
    long number,
    Map<String, String> settings,
    List<Reading> readings,
    Status status,
    String reason,
    String warnings)
    implements Serializable {

  /** The figure that counts a design's failed checks. */
  public static final String FAILED_CHECKS = "checks.failed";

  /** The figure that counts the checks which its result could not decide. */
  public static final String UNKNOWN_CHECKS = "checks.unknown";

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

  /** One result, which is incomplete if it lacks a part, such as a loss. */
  public record Reading(StudyColumn column, double value, boolean incomplete)
      implements Serializable {}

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

  /** The worst status of its checks; nothing for a row that has none. */
  public Optional<Check.Status> verdict() {
    return find(FAILED_CHECKS).stream()
        .mapToObj(
            failed ->
                failed > 0
                    ? Check.Status.FAIL
                    : find(UNKNOWN_CHECKS).orElse(0) > 0 ? Check.Status.UNKNOWN : Check.Status.PASS)
        .findFirst();
  }

  /** For a column of verdicts; empty for a design that was not solved. */
  public String verdictWord() {
    return readings.isEmpty() ? "" : verdict().map(Check.Status::word).orElse("not judged");
  }

  /** The keys of the results that lack a part. */
  public List<String> incomplete() {
    return readings.stream().filter(Reading::incomplete).map(each -> each.column.key()).toList();
  }

  /** A result's checks as figures, so that they can be stored, plotted and required like any. */
  static List<Reading> counts(Result result) {
    return result.checks().isEmpty()
        ? List.of()
        : List.of(
            count(FAILED_CHECKS, result, Check.Status.FAIL),
            count(UNKNOWN_CHECKS, result, Check.Status.UNKNOWN));
  }

  private static Reading count(String key, Result result, Check.Status status) {
    return new Reading(new StudyColumn(key, ""), Verdict.with(status, result).size(), false);
  }

  /** Rows take one line each, so that a row cut off by a crash is easy to tell. */
  static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}+", " ").strip();
  }
}

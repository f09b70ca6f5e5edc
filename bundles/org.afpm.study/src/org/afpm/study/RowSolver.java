package org.afpm.study;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.io.Spelling;
import org.afpm.io.Verdict;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;

/**
 * Turns candidates into rows. A row depends on its candidate alone, on whichever thread or machine.
 */
public final class RowSolver {
  private record Held(Criteria.Hold hold, double start, double target) {}

  private final StudyPlan plan;
  private final List<StudyColumn> inputs;
  private final List<String> figures;

  /**
   * The outermost search first. Those that need no solve are innermost, where they cost nothing.
   */
  private final List<Held> holds;

  /** The settings of the design that was solved last; at first those of the base design. */
  private volatile Map<String, String> proven = Map.of();

  /** Solves the base design, if a hold takes its value from there. */
  public RowSolver(StudyPlan plan, Progress progress) {
    this.plan = plan;
    inputs = plan.inputs();
    figures = plan.figures();
    holds =
        plan.criteria().holds().stream()
            .sorted(Comparator.comparing(hold -> Trial.needsNoSolve(hold.figure())))
            .map(
                hold ->
                    new Held(
                        hold,
                        start(hold),
                        hold.value()
                            .orElseGet(
                                () ->
                                    Attempt.alone(
                                        own -> ofBase(hold.figure(), own), timeLimit(), progress))))
            .toList();
  }

  public StudyInput input() {
    return plan.input();
  }

  /** Whether one process has room for only one row at a time. */
  boolean oneAtATime() {
    return plan.in3d();
  }

  Duration timeLimit() {
    return plan.timeLimit();
  }

  /** An impossible design gives a row with its reason. An {@link Attempt} words other failures. */
  StudyRow solve(Candidate candidate, Progress progress) {
    try {
      Trial trial = held(0, settings(candidate.values()), progress);
      StudyRow row = row(candidate.row(), trial);
      proven = trial.settings();
      return row;
    } catch (InvalidInputException e) {
      return empty(candidate, StudyRow.Status.IMPOSSIBLE, e.getMessage());
    } catch (UncheckedIOException e) {
      checkComputer(progress);
      return failed(candidate, e.getMessage());
    }
  }

  StudyRow failed(Candidate candidate, String reason) {
    return empty(candidate, StudyRow.Status.FAILED, reason);
  }

  /**
   * A full disk would fail every row for good, so it has to stop the study. It shows in that a
   * design which was solved before now fails with its files too.
   */
  private void checkComputer(Progress progress) {
    try {
      new Trial(plan, proven, progress).result();
    } catch (InvalidInputException | SolverException tellsNothing) {
      return;
    }
  }

  /**
   * Refuses a figure that the solver does not give, before a long study is spent on it. It tries
   * the base design and one from the middle of the variables, since a design may lack a result.
   */
  void checkFigures(Progress progress) {
    Set<String> missing = new LinkedHashSet<>();
    figures.forEach(figure -> missing.addAll(Trial.terms(figure)));
    Trial solved = null;
    for (List<String> values :
        List.of(
            List.<String>of(), plan.factors().stream().map(factor -> factor.at(0.6)).toList())) {
      Optional<Trial> trial = missing.isEmpty() ? Optional.empty() : probe(values, progress);
      trial.ifPresent(each -> missing.removeIf(key -> each.term(key).isPresent()));
      solved = trial.orElse(solved);
    }
    if (solved != null && !missing.isEmpty()) {
      throw unknown(missing.iterator().next(), solved);
    }
  }

  private Optional<Trial> probe(List<String> values, Progress progress) {
    try {
      return Attempt.alone(
          own -> {
            Optional<Trial> trial =
                Optional.of(new Trial(plan, settings(values), own)).filter(each -> !each.slow());
            trial.ifPresent(Trial::result);
            return trial;
          },
          timeLimit(),
          progress);
    } catch (InvalidInputException | SolverException | UncheckedIOException tellsNothing) {
      return Optional.empty();
    }
  }

  private InvalidInputException unknown(String key, Trial trial) {
    List<String> known = new ArrayList<>(trial.result().scalars().keySet());
    known.add(Trial.MAGNET_VOLUME);
    StudyRow.counts(trial.result()).forEach(count -> known.add(count.column().key()));
    return new InvalidInputException(
        "%s is no numeric parameter and no result of %s for this design%s.%s The results are %s."
            .formatted(
                Spelling.quote(key),
                plan.solver(),
                plan.noLoad() ? " at no load" : "",
                Spelling.hint(
                    key,
                    Stream.concat(known.stream(), Analyses.figures(plan.engine()).stream())
                        .toList()),
                String.join(", ", known)));
  }

  private double start(Criteria.Hold hold) {
    return hold.by()
        .value(plan.design(Map.of()), plan.engine())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    hold.by().key()
                        + " is auto, but must have a number from which to start holding "
                        + hold.figure()
                        + "."));
  }

  private double ofBase(String figure, Progress progress) {
    Trial base = new Trial(plan, Map.of(), progress);
    return base.figure(figure)
        .orElseThrow(
            () ->
                unknown(
                    Trial.terms(figure).stream()
                        .filter(key -> base.term(key).isEmpty())
                        .findFirst()
                        .orElse(figure),
                    base))
        .value();
  }

  private Map<String, String> settings(List<String> values) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      settings.put(inputs.get(i).key(), i < values.size() ? values.get(i) : "");
    }
    return settings;
  }

  private Trial held(int level, Map<String, String> settings, Progress progress) {
    if (level == holds.size()) {
      return new Trial(plan, settings, progress);
    }
    Held held = holds.get(level);
    Function<String, Trial> trials =
        value -> {
          progress.checkCancelled();
          Map<String, String> adjusted = new LinkedHashMap<>(settings);
          adjusted.put(held.hold.by().key(), value);
          return held(level + 1, adjusted, progress);
        };
    return new HoldSearch(held.hold, held.target, trials).from(held.start);
  }

  private StudyRow row(long number, Trial trial) {
    Map<String, StudyRow.Reading> readings = new LinkedHashMap<>();
    Result result = trial.result();
    StudyRow.counts(result).forEach(count -> readings.put(count.column().key(), count));
    result.scalars().forEach((key, scalar) -> readings.put(key, Trial.reading(key, scalar)));
    for (String figure : figures) {
      readings.computeIfAbsent(figure, key -> trial.figure(key).orElse(null));
    }
    readings.keySet().removeAll(trial.settings().keySet());
    String warnings = StudyRow.oneLine(String.join(" ", Verdict.sentences(result)));
    StudyRow row =
        new StudyRow(
            number,
            trial.settings(),
            List.copyOf(readings.values()),
            StudyRow.Status.OK,
            "",
            warnings);
    List<String> complaints = plan.criteria().complaints(row);
    return complaints.isEmpty()
        ? row
        : new StudyRow(
            number,
            row.settings(),
            row.readings(),
            StudyRow.Status.INFEASIBLE,
            String.join(" ", complaints),
            warnings);
  }

  private StudyRow empty(Candidate candidate, StudyRow.Status status, String reason) {
    return new StudyRow(
        candidate.row(),
        settings(candidate.values()),
        List.of(),
        status,
        StudyRow.oneLine(String.valueOf(reason)),
        "");
  }
}

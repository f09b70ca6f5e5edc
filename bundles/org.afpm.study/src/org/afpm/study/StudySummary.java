package org.afpm.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.afpm.model.study.StudyMethod;
import org.afpm.solver.data.Check;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;

/** What the rows of a study say together. It keeps sums and the front, not the rows. */
public final class StudySummary {
  /** Sensitivities cost the square of this for each row and result. */
  private static final int MOST_TERMS = 100;

  /** What is shown of a study that names no figure, as far as its solver gives it. */
  private static final List<String> USUAL =
      List.of(
          "torque.mean",
          "torque.ripple",
          "efficiency",
          "fluxLinkage.fundamental",
          "cogging.peakToPeak",
          "airGapFluxDensity.fundamental");

  /** The scatter of one result over the rows that have it. */
  public record Spread(
      StudyColumn column, long count, double mean, double deviation, double min, double max) {}

  /** The share of rows that are within all constraints, with its 95 % interval after Wilson. */
  public record Yield(double share, double low, double high) {}

  private record Sums(StudyColumn column, SummaryStatistics statistics, Regression regression) {}

  private final StudyPlan plan;
  private final List<Regression.Term> terms;
  private final ParetoFront front;
  private final Map<String, Sums> sums = new LinkedHashMap<>();
  private final long[] counts = new long[StudyRow.Status.values().length];
  private final Map<Check.Status, Long> verdicts = new EnumMap<>(Check.Status.class);

  /** For each result that lacks a part, the number of rows in which it does. */
  private final Map<String, Long> incomplete = new LinkedHashMap<>();

  private StudyRow firstUnsolved;
  private StudyRow firstWarned;
  private long warned;

  public StudySummary(StudyPlan plan) {
    this.plan = plan;
    // A search crowds its designs where they are best, which would bias a fit.
    List<Regression.Term> all = Regression.terms(plan.factors());
    terms = plan.optimizes() || all.size() > MOST_TERMS ? List.of() : all;
    front = new ParetoFront(plan.criteria().aims());
  }

  public void add(StudyRow row) {
    counts[row.status().ordinal()]++;
    if (row.readings().isEmpty()) {
      firstUnsolved = firstUnsolved == null ? row : firstUnsolved;
      return;
    }
    if (!row.warnings().isEmpty() && warned++ == 0) {
      firstWarned = row;
    }
    row.verdict().ifPresent(verdict -> verdicts.merge(verdict, 1L, Long::sum));
    row.incomplete().forEach(key -> incomplete.merge(key, 1L, Long::sum));
    front.add(row);
    double[] variables = terms.stream().mapToDouble(term -> term.of(row)).toArray();
    for (StudyRow.Reading reading : row.readings()) {
      Sums own =
          sums.computeIfAbsent(
              reading.column().key(),
              key -> new Sums(reading.column(), new SummaryStatistics(), new Regression(terms)));
      own.statistics.addValue(reading.value());
      own.regression.add(variables, reading.value());
    }
  }

  public StudyPlan plan() {
    return plan;
  }

  public long rows() {
    return LongStream.of(counts).sum();
  }

  public long count(StudyRow.Status status) {
    return counts[status.ordinal()];
  }

  /** Such as "12 designs: 10 ok, 2 impossible". */
  public String tally() {
    return rows()
        + (rows() == 1 ? " design" : " designs")
        + Stream.of(StudyRow.Status.values())
            .filter(status -> count(status) > 0)
            .map(status -> count(status) + " " + status.word())
            .collect(Collectors.joining(", ", rows() > 0 ? ": " : "", ""));
  }

  /** The number of rows whose worst check has this status. */
  public long count(Check.Status verdict) {
    return verdicts.getOrDefault(verdict, 0L);
  }

  /** Such as "Verdicts: 8 pass, 2 fail."; empty while no design is solved. */
  public String verdicts() {
    if (verdicts.isEmpty()) {
      return sums.isEmpty() ? "" : "Not judged: the rows have no checks.";
    }
    return verdicts.entrySet().stream()
        .map(each -> each.getValue() + " " + each.getKey().word())
        .collect(Collectors.joining(", ", "Verdicts: ", "."));
  }

  /** Whether a result lacks a part in any row. */
  public boolean incomplete(String key) {
    return incomplete.containsKey(key);
  }

  /** Sentences on why the best designs, or the limits that all were held to, may mislead. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    failures(front(), plan.solver()).ifPresent(cautions::add);
    for (String figure : plan.figures()) {
      if (incomplete(figure)) {
        cautions.add(
            "The study relies on %s, which is incomplete in %s of the rows: a part of it, such as a loss, is missing."
                .formatted(figure, incomplete.get(figure)));
      }
    }
    return cautions;
  }

  /** A sentence on those of some best designs that fail checks, if any does. */
  public static Optional<String> failures(List<StudyRow> best, String solver) {
    List<StudyRow> failing =
        best.stream().filter(row -> row.verdict().equals(Optional.of(Check.Status.FAIL))).toList();
    return failing.stream()
        .findFirst()
        .map(
            first ->
                "%s checks under %s. To rule out such designs, require %s to be at most 0."
                    .formatted(
                        best.size() == 1
                            ? "The best design, row " + first.number() + ", fails"
                            : "Of the %s best designs, %s fail%s"
                                .formatted(
                                    best.size(), failing.size(), failing.size() == 1 ? "s" : ""),
                        solver,
                        StudyRow.FAILED_CHECKS));
  }

  /**
   * Sentences on the rows that have no results or have warnings, each with the first as an example.
   */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (firstUnsolved != null) {
      long unsolved = count(StudyRow.Status.IMPOSSIBLE) + count(StudyRow.Status.FAILED);
      warnings.add(
          "No results in %s of the rows. Row %s: %s"
              .formatted(unsolved, firstUnsolved.number(), firstUnsolved.reason()));
    }
    if (firstWarned != null) {
      warnings.add(
          "Warnings in %s of the rows. Row %s: %s"
              .formatted(warned, firstWarned.number(), firstWarned.warnings()));
    }
    return warnings;
  }

  /**
   * The Pareto front from the best in the first objective; the best row if there is one objective.
   */
  public List<StudyRow> front() {
    return front.rows();
  }

  /** All results that a row has had. */
  public List<StudyColumn> results() {
    return sums.values().stream().map(Sums::column).toList();
  }

  /** A few results to show first: those that the study names, then the usual ones. */
  public List<StudyColumn> headline() {
    List<String> held = plan.criteria().holds().stream().map(Criteria.Hold::figure).toList();
    List<String> named = plan.figures().stream().filter(figure -> !held.contains(figure)).toList();
    List<StudyColumn> chosen =
        Stream.concat(named.stream(), USUAL.stream())
            .distinct()
            .filter(sums::containsKey)
            .limit(Math.max(4, named.size()))
            .map(key -> sums.get(key).column)
            .toList();
    return chosen.isEmpty()
        ? results().stream()
            .filter(
                column ->
                    !List.of(StudyRow.FAILED_CHECKS, StudyRow.UNKNOWN_CHECKS)
                        .contains(column.key()))
            .limit(4)
            .toList()
        : chosen;
  }

  /** Of one of the {@link #results}. */
  public Spread spread(String key) {
    Sums own = sums.get(key);
    SummaryStatistics all = own.statistics;
    return new Spread(
        own.column,
        all.getN(),
        all.getMean(),
        all.getStandardDeviation(),
        all.getMin(),
        all.getMax());
  }

  /** Nothing for a search, or where the rows do not decide it. */
  public Optional<Sensitivity> sensitivity(String key) {
    return Optional.ofNullable(sums.get(key)).flatMap(own -> own.regression.fit());
  }

  /** For a Monte Carlo study with constraints. */
  public Optional<Yield> yieldRate() {
    if (plan.method() != StudyMethod.MONTE_CARLO || !plan.constrained() || rows() == 0) {
      return Optional.empty();
    }
    int good = (int) count(StudyRow.Status.OK);
    ConfidenceInterval interval =
        new WilsonScoreInterval().createInterval((int) rows(), good, 0.95);
    return Optional.of(
        new Yield(
            good / (double) rows(),
            Math.max(0, interval.getLowerBound()),
            Math.min(1, interval.getUpperBound())));
  }
}

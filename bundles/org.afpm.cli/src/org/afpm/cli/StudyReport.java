package org.afpm.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.engine.Json;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Check;
import org.afpm.study.ResultFiles;
import org.afpm.study.Sensitivity;
import org.afpm.study.StudyColumn;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudyRunner;
import org.afpm.study.StudySummary;

/** What the command says of a study's rows: as tables, or as JSON. */
final class StudyReport {
  /** A sweep of at most so many rows is printed whole, and so many of a longer front. */
  private static final int LISTED = 25;

  private final StudyRunner.Finished finished;
  private final ResultFiles files;
  private final StudySummary summary;
  private final StudyPlan plan;
  private final Optional<String> stale;

  /** Takes why the rows are stale, if they are. */
  StudyReport(StudyRunner.Finished finished, ResultFiles files, Optional<String> stale) {
    this.stale = stale;
    this.finished = finished;
    this.files = files;
    summary = finished.summary();
    plan = summary.plan();
  }

  void print(Console console, boolean json, OptionalDouble seconds) {
    if (json) {
      console.json(json(seconds));
      return;
    }
    PrintWriter out = console.out();
    if (!plan.name().isBlank()) {
      out.println(plan.name().replaceAll("\\p{Cntrl}", " "));
    }
    out.println(
        summary.tally()
            + ". "
            + plan.method()
            + " with "
            + plan.solver()
            + (seconds.isPresent() ? " in " + Decimals.format(seconds.getAsDouble(), 3) + " s" : "")
            + (finished.resumed() > 0
                ? ", " + finished.resumed() + " of them from an earlier run."
                : "."));
    if (!summary.verdicts().isEmpty()) {
      out.println(summary.verdicts());
    }
    out.println("Results: " + files.rows());
    Output.printWarnings(console, cautions());
    if (!plan.optimizes()) {
      printSweep(out);
    }
    if (!plan.objectives().isEmpty()) {
      printFront(out);
    }
    if (summary.headline().stream().anyMatch(column -> summary.incomplete(column.key()))
        || finished.verified().stream()
            .anyMatch(row -> row.incomplete().stream().anyMatch(plan.figures()::contains))) {
      out.println(Output.MARK_MEANING);
    }
    Output.printWarnings(console, summary.warnings());
  }

  /** What has to be read before the figures. */
  private List<String> cautions() {
    return Stream.of(
            stale.stream(),
            summary.cautions().stream(),
            StudySummary.failures(finished.verified(), "the verifying solver").stream())
        .flatMap(Function.identity())
        .toList();
  }

  private String header(StudyColumn column) {
    return column.header() + (summary.incomplete(column.key()) ? Output.MARK : "");
  }

  private void printSweep(PrintWriter out) {
    out.println();
    if (summary.rows() <= LISTED) {
      List<StudyRow> rows = new ArrayList<>();
      files.read(plan, rows::add);
      rows(rows, summary.headline()).print(out);
    } else {
      Table table = new Table("lrrrr").row("", "mean", "deviation", "least", "greatest");
      for (StudyColumn column : summary.headline()) {
        StudySummary.Spread spread = summary.spread(column.key());
        table.row(
            header(column),
            Output.number(spread.mean()),
            Decimals.format(spread.deviation(), 3),
            Output.number(spread.min()),
            Output.number(spread.max()));
      }
      table.print(out);
    }
    summary
        .yieldRate()
        .ifPresent(
            rate ->
                out.printf(
                    Locale.ROOT,
                    "%nYield: %.1f %% (%.1f to %.1f %% with 95 %% confidence)%n",
                    100 * rate.share(),
                    100 * rate.low(),
                    100 * rate.high()));
    Table effects =
        new Table("llrrrr").row("Sensitivity of", "to", "slope", "% per %", "standardized", "R²");
    boolean any = false;
    for (StudyColumn column : summary.headline()) {
      Sensitivity fit = summary.sensitivity(column.key()).orElse(new Sensitivity(0, List.of()));
      for (Sensitivity.Effect effect : fit.effects()) {
        boolean first = effect == fit.effects().get(0);
        any = true;
        effects.row(
            first ? header(column) : "",
            effect.variable().header(),
            Decimals.brief(effect.slope()),
            effect.elasticity().isPresent() ? fixed(effect.elasticity().getAsDouble()) : "",
            fixed(effect.standardized()),
            first ? fixed(fit.explained()) : "");
      }
    }
    if (any) {
      out.println();
      effects.print(out);
    }
  }

  private void printFront(PrintWriter out) {
    List<StudyRow> front = summary.front();
    out.println();
    if (front.isEmpty()) {
      out.println("No design is within all constraints.");
      return;
    }
    List<StudyColumn> named =
        summary.headline().stream()
            .filter(column -> plan.figures().contains(column.key()))
            .toList();
    out.println(
        (plan.objectives().size() == 1
                ? "Best design: "
                : "Pareto front of "
                    + front.size()
                    + (front.size() > LISTED ? ", of which some follow: " : ": "))
            + files.front());
    rows(plan.spread(front, LISTED), named).print(out);
    front.stream()
        .filter(row -> row.verdict().equals(Optional.of(Check.Status.FAIL)))
        .findFirst()
        .ifPresent(row -> out.println("Row " + row.number() + ": " + row.warnings()));
    if (finished.verified().isEmpty()) {
      return;
    }
    out.println();
    out.println("Verified, with the change from " + plan.solver() + ": " + files.verified().rows());
    Table table = new Table("r".repeat(1 + 2 * named.size()) + "ll");
    table.row(
        Stream.of(
                Stream.of("row"),
                named.stream().flatMap(column -> Stream.of(column.header(), "change")),
                Stream.of("verdict"))
            .flatMap(Function.identity())
            .toList());
    for (StudyRow row : finished.verified()) {
      StudyRow screened =
          front.stream().filter(each -> each.number() == row.number()).findFirst().orElseThrow();
      List<String> cells = new ArrayList<>(List.of(Long.toString(row.number())));
      for (StudyColumn column : named) {
        double change =
            100 * (row.find(column.key()).orElse(Double.NaN) / screened.value(column.key()) - 1);
        cells.add(cell(row, column));
        cells.add(
            Double.isFinite(change)
                ? String.format(Locale.ROOT, "%+.2f %%", Math.abs(change) < 5e-3 ? 0 : change)
                : "");
      }
      cells.add(verdict(row));
      cells.add(row.reason());
      table.row(cells);
    }
    table.print(out);
  }

  private Table rows(List<StudyRow> rows, List<StudyColumn> results) {
    List<StudyColumn> columns = Stream.concat(plan.inputs().stream(), results.stream()).toList();
    Table table = new Table("r".repeat(1 + columns.size()) + "ll");
    table.row(
        Stream.of(Stream.of("row"), columns.stream().map(StudyColumn::header), Stream.of("verdict"))
            .flatMap(Function.identity())
            .toList());
    for (StudyRow row : rows) {
      List<String> cells = new ArrayList<>(List.of(Long.toString(row.number())));
      columns.forEach(column -> cells.add(cell(row, column)));
      cells.add(verdict(row));
      cells.add(row.status() == StudyRow.Status.OK ? "" : row.status().word());
      table.row(cells);
    }
    return table;
  }

  private static String verdict(StudyRow row) {
    return row.verdict().map(Output::word).orElse(row.verdictWord());
  }

  private static String cell(StudyRow row, StudyColumn column) {
    OptionalDouble value = row.find(column.key());
    return value.isPresent()
        ? Output.number(value.getAsDouble())
            + (row.incomplete().contains(column.key()) ? Output.MARK : "")
        : row.settings().getOrDefault(column.key(), "");
  }

  private static String fixed(double value) {
    return String.format(Locale.ROOT, "%.3f", Math.abs(value) < 5e-4 ? 0 : value);
  }

  private Json json(OptionalDouble seconds) {
    Json json =
        new Json()
            .put("method", plan.method().getLiteral())
            .put("solver", plan.solver())
            .put("seconds", seconds)
            .put("out", files.rows().toString())
            .put("rows", summary.rows())
            .put("resumed", finished.resumed());
    for (StudyRow.Status status : StudyRow.Status.values()) {
      json.put(status.word(), summary.count(status));
    }
    Json verdicts = new Json();
    for (Check.Status verdict : Check.Status.values()) {
      verdicts.put(verdict.word(), summary.count(verdict));
    }
    Json results = new Json();
    summary.results().forEach(column -> results.put(column.key(), result(column)));
    json.put("verdicts", verdicts)
        .put("stale", stale.isPresent())
        .put("warnings", Stream.concat(summary.warnings().stream(), cautions().stream()).toList())
        .put("results", results);
    summary
        .yieldRate()
        .map(
            rate ->
                new Json()
                    .put("share", rate.share())
                    .put("low", rate.low())
                    .put("high", rate.high()))
        .ifPresent(share -> json.put("yield", share));
    return json.put("front", summary.front(), StudyReport::row)
        .put("verified", finished.verified(), StudyReport::row);
  }

  private Json result(StudyColumn column) {
    StudySummary.Spread spread = summary.spread(column.key());
    Json json =
        new Json()
            .put("unit", column.unit().isEmpty() ? "1" : column.unit())
            .put("count", spread.count())
            .mark("incomplete", summary.incomplete(column.key()))
            .put("mean", spread.mean())
            .put("deviation", spread.deviation())
            .put("min", spread.min())
            .put("max", spread.max());
    summary
        .sensitivity(column.key())
        .ifPresent(
            fit -> json.put("explained", fit.explained()).put("sensitivities", effects(fit)));
    return json;
  }

  private static Json effects(Sensitivity fit) {
    Json effects = new Json();
    for (Sensitivity.Effect effect : fit.effects()) {
      effects.put(
          effect.variable().key(),
          new Json()
              .put("slope", effect.slope())
              .put("elasticity", effect.elasticity())
              .put("standardized", effect.standardized()));
    }
    return effects;
  }

  private static Json row(StudyRow row) {
    Json json =
        new Json()
            .put("row", row.number())
            .put("status", row.status().word())
            .put("reason", row.reason());
    row.verdict().ifPresent(verdict -> json.put("verdict", verdict.word()));
    Json parameters = new Json();
    // A setting that is a number takes the place of its text.
    row.settings().forEach((key, text) -> parameters.put(key, text).put(key, row.find(key)));
    Json results = new Json();
    row.readings().forEach(reading -> results.put(reading.column().key(), reading.value()));
    return json.put("incomplete", row.incomplete())
        .put("parameters", parameters)
        .put("results", results);
  }
}

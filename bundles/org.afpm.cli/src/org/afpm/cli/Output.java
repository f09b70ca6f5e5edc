package org.afpm.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.afpm.engine.ResultJson;
import org.afpm.io.Decimals;
import org.afpm.io.Verdict;
import org.afpm.physics.Run;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;
import picocli.CommandLine.Option;

/** The choice between a table for people and JSON for scripts. */
final class Output {
  /** Marks an incomplete figure where its label cannot say so. */
  static final String MARK = "*";

  static final String MARK_MEANING = MARK + " incomplete: a part, such as a loss, is missing";

  @Option(names = "--json", description = "Print one JSON value instead of a table.")
  private boolean json;

  boolean json() {
    return json;
  }

  /** Prints a result in the shape that all commands share. */
  void print(Console console, String title, Run run) {
    if (json) {
      console.json(ResultJson.of(run));
      return;
    }
    console.out().println(title.replaceAll("\\p{Cntrl}", " "));
    console.out().println();
    Result result = run.result();
    printChecks(console, result);
    Table table = new Table("lrll");
    result
        .scalars()
        .forEach(
            (key, scalar) ->
                table.row(
                    Verdict.label(scalar),
                    number(scalar.value()),
                    Verdict.marginAndUnit(scalar),
                    key));
    table.print(console.out());
    printWarnings(console, Verdict.otherWarnings(result));
  }

  /** The checks, then curves over the same positions as one table, then the warnings. */
  static void printCurves(Console console, Result result) {
    printChecks(console, result);
    Map<String, Axis> columns = new LinkedHashMap<>();
    result
        .series()
        .forEach(
            (key, curve) -> {
              columns.putIfAbsent(curve.x().label(), curve.x());
              columns.put(key, curve.y());
            });
    Table table = new Table("r".repeat(columns.size()));
    table.row(
        columns.entrySet().stream()
            .map(each -> each.getKey() + " (" + each.getValue().unit() + ")")
            .toList());
    int rows = columns.values().stream().mapToInt(axis -> axis.values().size()).min().orElse(0);
    IntStream.range(0, rows)
        .forEach(
            row ->
                table.row(
                    columns.values().stream()
                        .map(axis -> number(axis.values().get(row)))
                        .toList()));
    table.print(console.out());
    printWarnings(console, Verdict.otherWarnings(result));
  }

  /** The verdict and its checks, if the result has any. */
  static void printChecks(Console console, Result result) {
    if (!result.checks().isEmpty()) {
      printVerdict(console, "Verdict", result, any -> true);
      console.out().println();
    }
  }

  /** The verdict, and below it the chosen checks with the worst first. */
  static void printVerdict(
      Console console, String heading, Result result, Predicate<Check> chosen) {
    new Table("l").row(heading + ": " + Verdict.of(result)).print(console.out());
    Table checks = new Table("llll");
    Verdict.worstFirst(result).stream()
        .filter(chosen)
        .forEach(check -> checks.row("", word(check.status()), check.label(), check.message()));
    checks.print(console.out());
  }

  /** A failure stands out in capitals. */
  static String word(Check.Status status) {
    return status == Check.Status.FAIL ? status.name() : status.word();
  }

  static String number(Scalar scalar) {
    return number(scalar.value()) + Verdict.margin(scalar);
  }

  static void printWarnings(Console console, List<String> warnings) {
    if (!warnings.isEmpty()) {
      console.out().println();
    }
    warnings.forEach(warning -> console.out().println("Warning: " + warning));
  }

  static String number(double value) {
    return Decimals.format(value, 5);
  }
}

package org.afpm.cli;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Json;
import org.afpm.engine.Mishaps;
import org.afpm.engine.ResultJson;
import org.afpm.io.Decimals;
import org.afpm.io.Verdict;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;

/**
 * One design under every solver.
 *
 * @param runs the design's own solver first, which the others are measured against
 * @param skipped for each solver without a run, the reason
 */
record SolverComparison(List<Run> runs, Map<String, String> skipped) {
  static SolverComparison run(Afpm afpm, Design design, boolean noLoad) {
    String own = design.getSolver().getId();
    List<FieldSolver> solvers =
        new ArrayList<>(afpm.engine().contributions().of(ContributionKind.SOLVER));
    solvers.sort(Comparator.comparing(solver -> !solver.id().equals(own)));
    List<Run> runs = new ArrayList<>();
    Map<String, String> skipped = new LinkedHashMap<>();
    for (FieldSolver solver : solvers) {
      String id = solver.id();
      if (solver.speed() == FieldSolver.Speed.SLOW && !id.equals(own)) {
        skipped.put(id, id + " may take minutes, so it runs only when it is named.");
        continue;
      }
      try {
        Simulation simulation = afpm.engine().prepare(design, id);
        runs.add(afpm.console().withProgress(id, progress -> simulation.run(noLoad, progress)));
      } catch (InvalidInputException | SolverException e) {
        skipped.put(id, e.getMessage());
      } catch (UncheckedIOException e) {
        skipped.put(id, id + ": " + e.getMessage());
      } catch (CancellationException | OutOfMemoryError e) {
        skipped.put(id, id + ": " + Mishaps.describe(e));
      }
    }
    if (runs.isEmpty()) {
      throw new InvalidInputException(String.join("\n", skipped.values()));
    }
    return new SolverComparison(runs, skipped);
  }

  void print(Console console, String title, boolean json) {
    if (json) {
      console.json(json());
      return;
    }
    console
        .out()
        .println(
            title.replaceAll("\\p{Cntrl}", " ") + ": differences are from " + runs.get(0).solver());
    console.out().println();
    printChecks(console);
    Table table = new Table("ll" + "r".repeat(2 * runs.size()));
    table.row(cells("", "", Run::solver, run -> ""));
    Map<String, Scalar> all = new LinkedHashMap<>();
    runs.forEach(run -> run.result().scalars().forEach(all::putIfAbsent));
    all.forEach(
        (key, scalar) ->
            table.row(
                cells(
                    key,
                    Verdict.unit(scalar),
                    run ->
                        Optional.ofNullable(run.result().scalars().get(key))
                            .map(
                                each ->
                                    Output.number(each) + (each.incomplete() ? Output.MARK : ""))
                            .orElse("–"),
                    run ->
                        difference(run, key).stream()
                            .mapToObj(each -> String.format(Locale.ROOT, "%+.1f %%", each))
                            .findFirst()
                            .orElse(""))));
    table.row(cells("seconds", "s", run -> Decimals.format(run.seconds(), 2), run -> ""));
    table.print(console.out());
    if (runs.stream()
        .anyMatch(run -> run.result().scalars().values().stream().anyMatch(Scalar::incomplete))) {
      console.out().println(Output.MARK_MEANING);
    }
    Output.printWarnings(console, warnings(Verdict::otherWarnings));
  }

  /** Each solver's verdict, and below it the checks that it does not pass. */
  private void printChecks(Console console) {
    for (Run run : runs) {
      Output.printVerdict(
          console,
          "Verdict of " + run.solver(),
          run.result(),
          check -> check.status() != Check.Status.PASS);
    }
    console.out().println();
  }

  /** The first run in the usual shape, with all runs and their differences beside it. */
  private Json json() {
    return new Json(ResultJson.of(runs.get(0)))
        .put("warnings", warnings(Result::warnings))
        .put("runs", runs, this::json)
        .put("skipped", skipped);
  }

  private Json json(Run run) {
    Json differences = new Json();
    run.result().scalars().keySet().forEach(key -> differences.put(key, difference(run, key)));
    return new Json(ResultJson.of(run)).put("differences", differences);
  }

  private List<String> warnings(Function<Result, List<String>> chosen) {
    List<String> warnings = new ArrayList<>(skipped.values());
    runs.forEach(
        run ->
            chosen
                .apply(run.result())
                .forEach(warning -> warnings.add(run.solver() + ": " + warning)));
    return warnings;
  }

  private List<String> cells(
      String key, String unit, Function<Run, String> value, Function<Run, String> difference) {
    List<String> cells = new ArrayList<>(List.of(key, unit, value.apply(runs.get(0))));
    runs.stream()
        .skip(1)
        .forEach(run -> cells.addAll(List.of(value.apply(run), difference.apply(run))));
    return cells;
  }

  /** In percent of the first run's value. */
  private OptionalDouble difference(Run run, String key) {
    double base = runs.get(0).result().find(key).orElse(0);
    return run.result().find(key).stream()
        .filter(value -> base != 0)
        .map(value -> 100 * (value - base) / Math.abs(base))
        .findFirst();
  }
}

package org.afpm.physics;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.afpm.solver.Configured;
import org.afpm.solver.Evaluation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;

/** Lets the evaluations add to a finished run. None can change what the run holds, or stop it. */
final class Evaluations {
  private Evaluations() {}

  static Result of(Simulation simulation, Result run, Progress progress) {
    Result all = run;
    for (Configured<Evaluation> each : simulation.evaluations()) {
      Evaluation.Request request =
          new Evaluation.Request(simulation.machine(), run, each.options());
      all =
          joined(
              all,
              each.contribution(),
              evaluated(each.contribution(), request, Progress.cancelledWhen(progress::cancelled)));
    }
    return all;
  }

  private static Result evaluated(
      Evaluation evaluation, Evaluation.Request request, Progress progress) {
    try {
      Admission.require(evaluation, request.machine());
      return Simulation.guarded(evaluation, () -> evaluation.evaluate(request, progress));
    } catch (InvalidInputException | SolverException | UncheckedIOException e) {
      String reason = Objects.toString(e.getMessage(), e.toString());
      String text =
          reason.startsWith(evaluation.id()) ? reason : evaluation.id() + " failed: " + reason;
      return Result.builder()
          .check(new Check(evaluation.id(), evaluation.name(), Check.Status.UNKNOWN, text))
          .warning(text)
          .build();
    }
  }

  private static Result joined(Result run, Evaluation evaluation, Result added) {
    Result.Builder all = Result.builder().add(run);
    Consumer<String> taken =
        key ->
            all.warning(
                "The run has %s already, so that of %s is left out."
                    .formatted(key, evaluation.id()));
    addNew(run.scalars(), added.scalars(), all::scalar, taken);
    addNew(run.series(), added.series(), all::series, taken);
    addNew(run.maps(), added.maps(), all::map, taken);
    added.warnings().forEach(all::warning);
    // Of two checks with one id the worse stays, so none is lost or overruled.
    added.checks().stream()
        .filter(
            check -> run.check(check.id()).filter(own -> own.status() == check.status()).isEmpty())
        .forEach(all::check);
    return all.build();
  }

  private static <T> void addNew(
      Map<String, T> present,
      Map<String, T> added,
      BiConsumer<String, T> add,
      Consumer<String> taken) {
    added.forEach(
        (key, value) -> {
          if (present.containsKey(key)) {
            taken.accept(key);
          } else {
            add.accept(key, value);
          }
        });
  }
}

package org.afpm.sizing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.engine.Engine;
import org.afpm.io.Decimals;
import org.afpm.physics.Checks;
import org.afpm.physics.rating.Caveats;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;

/**
 * A design whose full torque is a short overload. Its file and its figures hold that point, as it
 * was asked for. But a run takes its point as lasting, so the heat is judged by a second run at the
 * lasting current.
 */
final class Overload {
  private static final List<String> THERMAL_CHECKS =
      Stream.of(Checks.HOT_SPOT, Checks.MAGNET_TEMPERATURE).map(Checks::id).toList();

  private static final List<String> LASTING_FIGURES =
      List.of("torque.shaft", "efficiency", "temperature.hotSpot", "temperature.magnet");

  private final Trial trial;
  private final String current;
  private final Result lasting;

  Overload(Engine engine, Trial trial, Progress progress) {
    this.trial = trial;
    current = Decimals.format(trial.lastingCurrent(), 4);
    lasting =
        engine
            .prepare(engine.with(trial.fitted().design(), Map.of("operation.current", current)))
            .run(false, progress)
            .result();
  }

  /** The run at the full torque, with each check made at the current that it is about. */
  Result result() {
    Result full = trial.run().result();
    Result.Builder result =
        Result.builder()
            .warning(note())
            .add(new Result(full.scalars(), full.series(), full.maps(), full.warnings()))
            .scalar("operation.current@lasting", "Lasting current", Decimals.parse(current), "A");
    for (String key : LASTING_FIGURES) {
      Scalar own = lasting.scalars().get(key);
      if (own != null) {
        result.scalar(key + "@lasting", Caveats.qualified(own, "at the lasting current"));
      }
    }
    full.checks().stream().map(this::retold).forEach(result::check);
    return result.build();
  }

  /** For whoever opens the design. */
  String note() {
    String failing =
        trial.run().result().checks().stream()
            .filter(check -> check.status() == Check.Status.FAIL)
            .filter(check -> retold(check).status() != Check.Status.FAIL)
            .map(check -> '"' + check.label() + '"')
            .collect(Collectors.joining(", "));
    return "The working point is a short overload, and only %s A are meant to last. A run takes its working point as lasting%s; set operation.current=%s to judge the lasting one."
        .formatted(current, failing.isEmpty() ? "" : ", and so fails " + failing, current);
  }

  private Check retold(Check check) {
    if (THERMAL_CHECKS.contains(check.id())) {
      Check own = lasting.check(check.id()).orElseThrow();
      return new Check(
          own.id(),
          own.label(),
          own.status(),
          "%s That is at the lasting current of %s A.".formatted(own.message(), current));
    }
    if (check.id().equals(Checks.DEMAGNETISATION.id()) && trial.margin().isPresent()) {
      return Checks.DEMAGNETISATION.passesIf(
          !trial.demagnetises(),
          "At the full current the margin is %s %%, from a cold start up to magnets at their lasting %s °C. They warm further during an overload."
              .formatted(
                  Decimals.format(100 * trial.margin().getAsDouble(), 3),
                  Decimals.brief(trial.hottestMagnets())));
    }
    return check;
  }
}

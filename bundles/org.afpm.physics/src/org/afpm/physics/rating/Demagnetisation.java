package org.afpm.physics.rating;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.physics.Checks;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.material.MagnetMaterial;

/**
 * The magnets' margin against their knee, at the worst of three temperatures: the working one, the
 * steady one, and that of a cold start. Rare-earth magnets are weakest when hot, and ferrite when
 * cold.
 */
public final class Demagnetisation {
  /** In percent. Where heat takes the knee towards 0, the margin would fall without bound. */
  private static final double LEAST_MARGIN = -100;

  /** The field and the knee in A/m at a temperature. */
  private record Stress(double temperature, double field, double knee) {
    double margin() {
      return Math.max(LEAST_MARGIN, 100 * (1 - field / Math.max(knee, Double.MIN_NORMAL)));
    }

    String describe(String when) {
      return (margin() < 0
              ? "At %s °C the magnets would lose remanence for good %s: the field reaches %s kA/m, and their knee is at %s kA/m."
              : "At %1$s °C, their worst case, the magnets see %3$s kA/m %2$s, and their knee is at %4$s kA/m.")
          .formatted(
              Decimals.format(temperature, 3),
              when,
              Decimals.format(field / 1e3, 3),
              Decimals.format(knee / 1e3, 3));
    }
  }

  private final Machine machine;
  private final MagnetMaterial grade;
  private final double hot;

  /** Takes the magnets' steady temperature, or their limit where they have none. */
  public Demagnetisation(Machine machine, double hot) {
    this.machine = machine;
    this.hot = hot;
    grade = machine.magnets().material();
  }

  /**
   * Adds the margin at the working current, and its check.
   *
   * @param warm the field between the working and the hot temperature
   * @param cold gives the same towards a cold start, which may take a solution
   * @param doubt why a margin that holds may not, if the hot temperature is not sure
   */
  void addOnLoad(
      Result.Builder result, LoadModel warm, Supplier<LoadModel> cold, Optional<String> doubt) {
    double working = machine.operation().magnetTemperature();
    OptionalDouble field = warm.demagnetisingField(working);
    field.ifPresent(
        own -> result.scalar("demagnetisation.field", "Demagnetising field", own / 1e3, "kA/m"));
    if (grade.coercivity().isEmpty()) {
      result.check(withoutKnee());
    } else if (field.isPresent()) {
      Stress worst =
          worst(
              Stream.of(
                  stress(working, field.getAsDouble()),
                  stress(hot, warm.demagnetisingField(hot).orElseThrow())));
      double start = machine.cooling().coldStartTemperature();
      // No part of the field grows faster than the remanence, so most grades need no cold solution.
      if (stress(start, field.getAsDouble() * Math.max(1, growth(start))).margin()
          < worst.margin()) {
        worst =
            worst(
                Stream.of(
                    worst, stress(start, cold.get().demagnetisingField(start).orElseThrow())));
      }
      judge(result, worst, "on load", doubt);
    }
  }

  /**
   * Adds the margin and its check for a drive's working points.
   *
   * @param field the greatest of them all over the magnets' temperature, if the solver gives it
   * @param where they lie, in words
   */
  public void add(Result.Builder result, DoubleFunction<OptionalDouble> field, String where) {
    worst(field)
        .ifPresentOrElse(
            worst -> judge(result, worst, where, Optional.empty()),
            () ->
                result.check(
                    grade.coercivity().isEmpty()
                        ? withoutKnee()
                        : Checks.DEMAGNETISATION.unknown(
                            "The solver does not give the field in the magnets.")));
  }

  /** How a field, given over the magnets' temperature, would harm them, if it would. */
  Optional<String> damage(DoubleFunction<OptionalDouble> field, String when) {
    return worst(field).filter(worst -> worst.margin() < 0).map(worst -> worst.describe(when));
  }

  private Optional<Stress> worst(DoubleFunction<OptionalDouble> field) {
    return Stream.of(
            machine.operation().magnetTemperature(), hot, machine.cooling().coldStartTemperature())
        .filter(any -> grade.coercivity().isPresent())
        .flatMap(
            temperature ->
                field.apply(temperature).stream().mapToObj(own -> stress(temperature, own)))
        .min(Comparator.comparingDouble(Stress::margin));
  }

  private static void judge(
      Result.Builder result, Stress worst, String when, Optional<String> doubt) {
    result
        .scalar("demagnetisation.margin", "Demagnetisation margin " + when, worst.margin(), "%")
        .scalar(
            "demagnetisation.temperature",
            "Magnet temperature for that margin",
            worst.temperature,
            "°C");
    String message = worst.describe(when);
    if (worst.margin() >= 0 && doubt.isPresent()) {
      result.check(Checks.DEMAGNETISATION.unknown(message + " " + doubt.get()));
    } else {
      Checks.DEMAGNETISATION.judge(result, worst.margin() >= 0, message);
    }
  }

  private Check withoutKnee() {
    return Checks.DEMAGNETISATION.unknown(
        grade.name() + " has no coercivity, so its knee is not known.");
  }

  /**
   * Takes the field at the working temperature. The current follows the remanence, and so does all
   * of it.
   */
  void addInShortCircuit(Result.Builder result, double field) {
    worst(temperature -> OptionalDouble.of(field * growth(temperature)))
        .ifPresent(
            worst -> {
              result.scalar(
                  "demagnetisation.shortCircuitMargin",
                  "Demagnetisation margin in a short circuit",
                  worst.margin(),
                  "%");
              if (worst.margin() < 0) {
                result.warning(worst.describe("in a short circuit"));
              }
            });
  }

  private double growth(double temperature) {
    return grade.remanenceAt(temperature) / machine.remanence();
  }

  private Stress stress(double temperature, double field) {
    return new Stress(temperature, field, grade.kneeAt(temperature).orElseThrow());
  }

  private static Stress worst(Stream<Stress> cases) {
    return cases.min(Comparator.comparingDouble(Stress::margin)).orElseThrow();
  }
}

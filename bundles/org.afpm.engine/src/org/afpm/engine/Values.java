package org.afpm.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.afpm.io.Decimals;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;

/** Reads a design's range-checked parameters by key. One that does not apply reads as 0. */
final class Values {
  private final Design design;
  private final List<Problem> problems = new ArrayList<>();

  Values(Design design) {
    this.design = design;
  }

  Design design() {
    return design;
  }

  boolean applies(String key) {
    return Parameters.DESIGN.applies(Parameters.DESIGN.get(key), design);
  }

  /** The SI value; empty where it is automatic or does not apply. */
  OptionalDouble given(String key) {
    Parameter parameter = Parameters.DESIGN.get(key);
    return applies(key) && !parameter.isAuto(design)
        ? OptionalDouble.of(parameter.si(design))
        : OptionalDouble.empty();
  }

  double si(String key) {
    return given(key).orElse(0);
  }

  int count(String key) {
    return (int) si(key);
  }

  String text(String key) {
    return Parameters.DESIGN.get(key).text(design);
  }

  boolean is(String key, String word) {
    return applies(key) && text(key).equals(word);
  }

  /** Notes a problem unless the condition holds. The demand follows "but" in the message. */
  boolean require(boolean condition, String key, Supplier<String> demand) {
    if (!condition) {
      reject(key, demand.get());
    }
    return condition;
  }

  /** Requires a length to be under a limit, for the reason that follows it in the message. */
  boolean requireBelow(String key, double value, double limit, String reason) {
    return require(
        value < limit, key, () -> "must be below " + Decimals.millimetres(limit) + ", " + reason);
  }

  /** Requires a length not to pass a limit. */
  boolean requireAtMost(String key, double value, double limit, String reason) {
    return require(
        value <= limit * (1 + 1e-9),
        key,
        () -> "must be at most " + Decimals.millimetres(limit) + ", " + reason);
  }

  void reject(String key, String demand) {
    problems.add(Parameters.DESIGN.get(key).problem(design, demand));
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }
}

package org.afpm.solver.data;

import java.util.OptionalDouble;

/**
 * One finite figure.
 *
 * @param label its name for people
 * @param value in its unit
 * @param unit {@code 1} for a plain number
 * @param uncertainty by how much the value may be off in either direction, in its unit, if known
 * @param incomplete whether a part of it is known to be missing, as a loss is from an efficiency
 */
public record Scalar(
    String label, double value, String unit, OptionalDouble uncertainty, boolean incomplete) {
  /** Refuses NaN, infinity and a negative uncertainty. */
  public Scalar {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(label + " is " + value);
    }
    if (!Double.isFinite(uncertainty.orElse(0)) || uncertainty.orElse(0) < 0) {
      throw new IllegalArgumentException(label + " has an uncertainty of " + uncertainty.orElse(0));
    }
  }

  /** A complete figure without a stated uncertainty. */
  public Scalar(String label, double value, String unit) {
    this(label, value, unit, OptionalDouble.empty(), false);
  }

  /** The same figure with an uncertainty in its own unit. */
  public Scalar within(double margin) {
    return new Scalar(label, value, unit, OptionalDouble.of(margin), incomplete);
  }

  /** The same figure with a part missing, which its label then says too. */
  public Scalar asIncomplete() {
    return incomplete ? this : new Scalar(label + ", incomplete", value, unit, uncertainty, true);
  }
}

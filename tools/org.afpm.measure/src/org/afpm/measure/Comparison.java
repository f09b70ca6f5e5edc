package org.afpm.measure;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One of our values beside an outside one.
 *
 * @param subject the machine and the quantity
 * @param solver the method that gave our value
 * @param aim the greatest error in percent that we aim at, if there is an aim
 * @param claim the row of the README that it counts towards
 */
public record Comparison(
    String subject,
    String solver,
    double reference,
    double value,
    String unit,
    OptionalDouble aim,
    Optional<Claim> claim) {
  /** A comparison without an aim. */
  public static Comparison of(
      String subject, String solver, double reference, double value, String unit) {
    return new Comparison(
        subject, solver, reference, value, unit, OptionalDouble.empty(), Optional.empty());
  }

  public Comparison within(double percent) {
    return new Comparison(
        subject, solver, reference, value, unit, OptionalDouble.of(percent), claim);
  }

  public Comparison towards(Claim row) {
    return new Comparison(subject, solver, reference, value, unit, aim, Optional.of(row));
  }

  /** In percent of the reference. */
  public double error() {
    return 100 * (value / reference - 1);
  }

  public boolean missed() {
    return aim.isPresent() && !(Math.abs(error()) <= aim.getAsDouble());
  }
}

package org.afpm.solver.data;

/** One finite figure. The unit of a plain number is {@code 1}. */
public record Scalar(String label, double value, String unit) {
  /** Refuses NaN and infinity. */
  public Scalar {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(label + " is " + value);
    }
  }
}

package org.afpm.solver.data;

/** Finite values of one quantity. The unit of plain numbers is {@code 1}. */
public record Axis(String label, String unit, Samples values) {
  /** Refuses NaN and infinity. */
  public Axis {
    if (!values.finite()) {
      throw new IllegalArgumentException(label + " has a value that is not finite");
    }
  }
}

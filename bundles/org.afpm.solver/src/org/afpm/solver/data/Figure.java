package org.afpm.solver.data;

/** A scalar as it is known before anything is solved. The unit of plain numbers is {@code 1}. */
public record Figure(String key, String label, String unit) {
  /** The scalar with a value in its unit. */
  public Scalar of(double value) {
    return new Scalar(label, value, unit);
  }
}

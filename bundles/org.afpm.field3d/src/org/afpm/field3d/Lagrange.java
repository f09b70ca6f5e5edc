package org.afpm.field3d;

import org.afpm.numerics.GaussRule;

/** The three quadratic polynomials that are 1 at one of three nodes, and 0 at the others. */
public record Lagrange(double first, double second, double third) {
  /** Through the ends and the middle of 0 to 1. */
  public static final Lagrange EVEN = new Lagrange(0, 0.5, 1);

  public static final Lagrange GAUSS =
      new Lagrange(GaussRule.of(3).point(0), GaussRule.of(3).point(1), GaussRule.of(3).point(2));

  public double[] values(double at) {
    return scaled(
        (at - second) * (at - third), (at - first) * (at - third), (at - first) * (at - second));
  }

  public double[] slopes(double at) {
    return scaled(2 * at - second - third, 2 * at - first - third, 2 * at - first - second);
  }

  private double[] scaled(double a, double b, double c) {
    return new double[] {
      a / ((first - second) * (first - third)),
      b / ((second - first) * (second - third)),
      c / ((third - first) * (third - second))
    };
  }
}

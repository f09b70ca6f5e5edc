package org.afpm.numerics;

/**
 * The hierarchical shape functions on the interval from 0 to 1. Function 0 is 1 at the left end and
 * function 1 at the right; each further one is an integrated Legendre polynomial of its own degree
 * and vanishes at both. Leaving any of the latter out keeps a finite-element space continuous.
 */
public final class Lobatto {
  private Lobatto() {}

  public static double value(int function, double at) {
    if (function < 2) {
      return function == 0 ? 1 - at : at;
    }
    double t = 2 * at - 1;
    return (legendre(function, t) - legendre(function - 2, t)) / Math.sqrt(4 * function - 2);
  }

  public static double slope(int function, double at) {
    if (function < 2) {
      return function == 0 ? -1 : 1;
    }
    return Math.sqrt(4 * function - 2) * legendre(function - 1, 2 * at - 1);
  }

  /** The integral over a part of the interval. */
  public static double integral(int function, double from, double to) {
    return GaussRule.of(function / 2 + 1).integrate(from, to, at -> value(function, at));
  }

  private static double legendre(int degree, double t) {
    double before = 0;
    double current = 1;
    for (int n = 0; n < degree; n++) {
      double next = ((2 * n + 1) * t * current - n * before) / (n + 1);
      before = current;
      current = next;
    }
    return current;
  }
}

package org.afpm.numerics;

import java.util.Arrays;
import org.afpm.solver.data.Samples;

/**
 * The shape-preserving cubic of Fritsch and Butland (1984), with the end slopes of Moler's pchip.
 * Commons Math has no monotone interpolation.
 */
public final class Pchip {
  private final double[] x;
  private final double[] y;
  private final double[] slope;

  /** The polynomial {@code a·t³ + b·t² + c·t + d} in the distance t from an interval's start. */
  public record Cubic(double a, double b, double c, double d) {}

  /** Takes at least two points with rising x. */
  public Pchip(Samples xs, Samples ys) {
    x = xs.toArray();
    y = ys.toArray();
    int last = x.length - 1;
    slope = new double[x.length];
    for (int i = 1; i < last; i++) {
      if (secant(i - 1) * secant(i) > 0) {
        double before = 2 * width(i) + width(i - 1);
        double after = width(i) + 2 * width(i - 1);
        slope[i] = (before + after) / (before / secant(i - 1) + after / secant(i));
      }
    }
    slope[0] = last == 1 ? secant(0) : endSlope(0, 1);
    slope[last] = last == 1 ? secant(0) : endSlope(last - 1, last - 2);
  }

  private Pchip(double[] x, double[] y, double[] slope) {
    this.x = x;
    this.y = y;
    this.slope = slope;
  }

  /** The same curve with other slopes at its two ends. */
  public Pchip withEndSlopes(double first, double last) {
    double[] changed = slope.clone();
    changed[0] = first;
    changed[changed.length - 1] = last;
    return new Pchip(x, y, changed);
  }

  /** The polynomial between a point and the next. */
  public Cubic piece(int interval) {
    double width = width(interval);
    double left = slope[interval];
    double right = slope[interval + 1];
    return new Cubic(
        (left + right - 2 * secant(interval)) / (width * width),
        (3 * secant(interval) - 2 * left - right) / width,
        left,
        y[interval]);
  }

  /** The value; outside the points, that of the nearest piece. */
  public double value(double at) {
    int interval = interval(at);
    Cubic piece = piece(interval);
    double t = at - x[interval];
    return ((piece.a * t + piece.b) * t + piece.c) * t + piece.d;
  }

  public double slope(double at) {
    int interval = interval(at);
    Cubic piece = piece(interval);
    double t = at - x[interval];
    return (3 * piece.a * t + 2 * piece.b) * t + piece.c;
  }

  private int interval(double at) {
    int found = Arrays.binarySearch(x, at);
    return Math.max(0, Math.min(x.length - 2, found < 0 ? -found - 2 : found));
  }

  private double width(int interval) {
    return x[interval + 1] - x[interval];
  }

  private double secant(int interval) {
    return (y[interval + 1] - y[interval]) / width(interval);
  }

  /** The three-point slope, limited so that the end piece stays monotone. */
  private double endSlope(int end, int next) {
    double estimate =
        ((2 * width(end) + width(next)) * secant(end) - width(end) * secant(next))
            / (width(end) + width(next));
    if (estimate * secant(end) <= 0) {
      return 0;
    }
    boolean overshoots =
        secant(end) * secant(next) < 0 && Math.abs(estimate) > 3 * Math.abs(secant(end));
    return overshoots ? 3 * secant(end) : estimate;
  }
}

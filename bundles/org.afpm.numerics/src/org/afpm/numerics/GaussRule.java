package org.afpm.numerics;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.EigenDecomposition;

/** A Gauss–Legendre rule on the interval from 0 to 1. */
public final class GaussRule {
  private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();
  private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

  private final GaussIntegrator rule;

  private GaussRule(GaussIntegrator rule) {
    this.rule = rule;
  }

  /** The rule that is exact up to the degree {@code 2·points - 1}. */
  public static GaussRule of(int points) {
    return RULES.computeIfAbsent(points, count -> new GaussRule(FACTORY.legendre(count, 0, 1)));
  }

  /**
   * A rule that passes without a step from that of one point fewer, at a share of 0, to that of so
   * many points, at 1. It is the Gauss rule of Legendre's Jacobi matrix with its last coupling
   * weakened (Golub and Welsch, 1969), and as exact as the smaller rule all the way.
   */
  public static GaussRule growing(int points, double share) {
    if (share >= 1 || points == 1) {
      return of(points);
    }
    double[] couplings = new double[points - 1];
    Arrays.setAll(couplings, i -> (i + 1) / Math.sqrt(4.0 * (i + 1) * (i + 1) - 1));
    couplings[points - 2] *= Math.sqrt(share);
    EigenDecomposition jacobi = new EigenDecomposition(new double[points], couplings);
    double[] places = new double[points];
    double[] weights = new double[points];
    // The eigenvalues fall.
    Arrays.setAll(places, i -> (1 - jacobi.getRealEigenvalue(i)) / 2);
    Arrays.setAll(weights, i -> Math.pow(jacobi.getEigenvector(i).getEntry(0), 2));
    return new GaussRule(new GaussIntegrator(places, weights));
  }

  public int size() {
    return rule.getNumberOfPoints();
  }

  public double point(int index) {
    return rule.getPoint(index);
  }

  public double weight(int index) {
    return rule.getWeight(index);
  }

  public double integrate(double from, double to, DoubleUnaryOperator function) {
    return (to - from) * mean(from, to, function);
  }

  public double mean(double from, double to, DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += weight(i) * function.applyAsDouble(from + (to - from) * point(i));
    }
    return sum;
  }
}

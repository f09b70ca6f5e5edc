package org.afpm.numerics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss–Legendre rule on the interval from 0 to 1. */
public final class GaussRule {
  private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();
  private static final Map<Integer, GaussRule> RULES = new ConcurrentHashMap<>();

  private final GaussIntegrator rule;

  private GaussRule(int points) {
    rule = FACTORY.legendre(points, 0, 1);
  }

  /** The rule that is exact up to the degree {@code 2·points - 1}. */
  public static GaussRule of(int points) {
    return RULES.computeIfAbsent(points, GaussRule::new);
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

package org.afpm.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;

/** The sums from which the sensitivity of one result follows, in memory that does not grow. */
final class Regression {
  /** A result that varies less than this, relative to its mean, is constant but for rounding. */
  private static final double NOISE = 1e-11;

  /** A numeric variable, or with a word the question whether a variable has that word. */
  record Term(StudyColumn variable, Optional<String> word) {
    double of(StudyRow row) {
      return word.isEmpty()
          ? row.value(variable.key())
          : row.settings().get(variable.key()).equals(word.get()) ? 1 : 0;
    }

    StudyColumn column() {
      return word.map(each -> new StudyColumn(variable.key() + "=" + each, "")).orElse(variable);
    }
  }

  private final List<Term> terms;
  private final StorelessCovariance covariance;
  private final double[] sums;
  private long count;

  Regression(List<Term> terms) {
    this.terms = terms;
    covariance = new StorelessCovariance(terms.size() + 1);
    sums = new double[terms.size() + 1];
  }

  static List<Term> terms(List<Factor> factors) {
    List<Term> terms = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor.words().isEmpty()) {
        terms.add(new Term(factor.input().column(), Optional.empty()));
      }
      factor.words().stream()
          .skip(1)
          .forEach(word -> terms.add(new Term(factor.input().column(), Optional.of(word))));
    }
    return terms;
  }

  void add(double[] variables, double result) {
    double[] all = Arrays.copyOf(variables, sums.length);
    all[terms.size()] = result;
    covariance.increment(all);
    Arrays.setAll(sums, i -> sums[i] + all[i]);
    count++;
  }

  /** Nothing if the result is constant, or the rows cannot tell the variables apart. */
  Optional<Sensitivity> fit() {
    int y = terms.size();
    if (count < 2) {
      return Optional.empty();
    }
    int[] moving = IntStream.range(0, y).filter(this::varies).toArray();
    if (moving.length == 0 || !varies(y)) {
      return Optional.empty();
    }
    double[][] among =
        IntStream.of(moving).mapToObj(i -> correlations(i, moving)).toArray(double[][]::new);
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(among), 1e-9).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealVector withResult = new ArrayRealVector(correlations(y, moving));
    RealVector standardized = solver.solve(withResult);
    List<Sensitivity.Effect> effects = new ArrayList<>();
    for (int k = 0; k < moving.length; k++) {
      int i = moving[k];
      double slope = standardized.getEntry(k) * deviation(y) / deviation(i);
      boolean relative = terms.get(i).word.isEmpty() && offZero(i) && offZero(y);
      effects.add(
          new Sensitivity.Effect(
              terms.get(i).column(),
              slope,
              relative ? OptionalDouble.of(slope * sums[i] / sums[y]) : OptionalDouble.empty(),
              standardized.getEntry(k)));
    }
    return Optional.of(new Sensitivity(Math.min(1, standardized.dotProduct(withResult)), effects));
  }

  private double[] correlations(int i, int[] others) {
    return IntStream.of(others)
        .mapToDouble(j -> covariance.getCovariance(i, j) / (deviation(i) * deviation(j)))
        .toArray();
  }

  private double deviation(int i) {
    return Math.sqrt(covariance.getCovariance(i, i));
  }

  private boolean varies(int i) {
    return deviation(i) > NOISE * Math.abs(sums[i] / count);
  }

  /** A percentage of a mean that is lost in its own scatter would say nothing. */
  private boolean offZero(int i) {
    return Math.abs(sums[i] / count) > 0.5 * deviation(i);
  }
}

package org.afpm.materials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.io.Decimals;
import org.afpm.model.material.LossCurve;
import org.afpm.model.material.SteelEntry;
import org.afpm.solver.material.LossCoefficients;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Bertotti's three terms fitted to a steel's loss table. The fit minimises the relative errors, so
 * that the small losses at 50 Hz count as much as the large ones, and keeps each term at 0 or more.
 * A point's weight is its flux density: little of a machine's loss arises at 0.1 T, and tables give
 * that loss to one digit.
 *
 * @param residuals one for each tabulated point above zero
 * @param warnings what the table could not settle
 */
public record LossFit(
    LossCoefficients coefficients, List<Residual> residuals, List<String> warnings) {
  /** Frequencies or flux densities that lie closer than this ratio tell no more than one. */
  private static final double LEAST_SPREAD = 1.5;

  private static final double LEAST_EXPONENT = 1;
  private static final double MOST_EXPONENT = 3;
  private static final double EXPONENT_STEP = 0.25;
  private static final double POOR_FIT = 0.15;

  /** A tabulated loss beside the fitted one, both in W/kg. */
  public record Residual(double frequency, double fluxDensity, double loss, double fitted) {
    /** As a share of the tabulated loss. */
    public double error() {
      return fitted / loss - 1;
    }
  }

  /** Empty for a steel without a loss above zero. Takes an entry without damage. */
  public static Optional<LossFit> of(SteelEntry steel) {
    List<Residual> points = new ArrayList<>();
    for (LossCurve curve : steel.getLosses()) {
      for (int i = 0; i < curve.getLoss().size(); i++) {
        if (curve.getFluxDensity().get(i) > 0 && curve.getLoss().get(i) > 0) {
          points.add(
              new Residual(
                  curve.getFrequency(), curve.getFluxDensity().get(i), curve.getLoss().get(i), 0));
        }
      }
    }
    if (points.isEmpty()) {
      return Optional.empty();
    }
    List<String> warnings = new ArrayList<>();
    OptionalDouble eddy = OptionalDouble.empty();
    if (!spreads(points, Residual::frequency)) {
      eddy = OptionalDouble.of(classicalEddy(steel, points));
      warnings.add(
          "One frequency ("
              + Decimals.brief(points.get(0).frequency)
              + " Hz, or those close to it) cannot separate the loss terms. "
              + (eddy.getAsDouble() > 0
                  ? "The eddy loss is computed from the sheet's thickness and resistivity, and the rest is taken as hysteresis."
                  : "All of the loss is taken as hysteresis, which gives too little at higher frequencies. Add another frequency, or the sheetThickness and resistivity."));
    }
    Terms terms = new Terms(points, eddy);
    boolean exponentKnown = spreads(points, Residual::fluxDensity);
    if (!exponentKnown) {
      warnings.add(
          "Its loss is known at one flux density only, so hysteresis is taken to grow with B².");
    }
    LossCoefficients fitted = terms.best(exponentKnown ? terms.exponent() : 2);
    List<Residual> residuals =
        points.stream()
            .map(
                point ->
                    new Residual(
                        point.frequency,
                        point.fluxDensity,
                        point.loss,
                        fitted.specificLoss(point.frequency, point.fluxDensity)))
            .toList();
    if (rms(residuals) > POOR_FIT) {
      warnings.add(
          "The three loss terms miss its table by %s %% rms. Check the table, or keep only the frequencies near the machine's."
              .formatted(Math.round(100 * rms(residuals))));
    }
    return Optional.of(new LossFit(fitted, residuals, List.copyOf(warnings)));
  }

  /** The root mean square of the relative errors, weighted as in the fit. */
  public double rmsError() {
    return rms(residuals);
  }

  /** The formula and its error in one line. */
  public String describe() {
    return "Loss in W/kg = %s·f·B^%s + %s·(f·B)² + %s·(f·B)^1.5, with an error of %s %% rms"
        .formatted(
            Decimals.brief(coefficients.hysteresis()),
            Decimals.format(coefficients.exponent(), 3),
            Decimals.brief(coefficients.eddy()),
            Decimals.brief(coefficients.excess()),
            String.format(Locale.ROOT, "%.1f", 100 * rmsError()));
  }

  private static double rms(List<Residual> residuals) {
    return Math.sqrt(
        residuals.stream()
                .mapToDouble(point -> point.fluxDensity * point.error() * point.error())
                .sum()
            / residuals.stream().mapToDouble(Residual::fluxDensity).sum());
  }

  private static boolean spreads(List<Residual> points, ToDoubleFunction<Residual> value) {
    DoubleSummaryStatistics range = points.stream().mapToDouble(value).summaryStatistics();
    return range.getMax() > (LEAST_SPREAD - 1e-9) * range.getMin();
  }

  /** π²d²/(6·resistivity·density), but no more than the tabulated loss leaves room for. */
  private static double classicalEddy(SteelEntry steel, List<Residual> points) {
    if (steel.getSheetThickness() == null || steel.getResistivity() == null) {
      return 0;
    }
    double density =
        Objects.requireNonNullElse(steel.getDensity(), MaterialSnapshots.STEEL_DENSITY);
    double classical =
        Math.pow(Math.PI * steel.getSheetThickness(), 2) / (6 * steel.getResistivity() * density);
    return points.stream()
        .mapToDouble(point -> point.loss / Math.pow(point.frequency * point.fluxDensity, 2))
        .reduce(classical, Math::min);
  }

  /** For one exponent the problem is linear. Takes the eddy term if that is not to be fitted. */
  private record Terms(List<Residual> points, OptionalDouble eddy) {
    /** The subsets of hysteresis, eddy and excess loss, the simplest first. */
    private static final int[][] SUBSETS = {{0}, {1}, {2}, {0, 1}, {0, 2}, {1, 2}, {0, 1, 2}};

    double exponent() {
      double start =
          DoubleStream.iterate(LEAST_EXPONENT, at -> at <= MOST_EXPONENT, at -> at + EXPONENT_STEP)
              .mapToObj(at -> Map.entry(at, misfit(at)))
              .min(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      SearchInterval near =
          new SearchInterval(
              Math.max(LEAST_EXPONENT, start - EXPONENT_STEP),
              Math.min(MOST_EXPONENT, start + EXPONENT_STEP),
              start);
      return new BrentOptimizer(1e-8, 1e-10)
          .optimize(
              MaxEval.unlimited(),
              new UnivariateObjectiveFunction(this::misfit),
              GoalType.MINIMIZE,
              near)
          .getPoint();
    }

    private double misfit(double exponent) {
      LossCoefficients loss = best(exponent);
      return points.stream()
          .mapToDouble(
              point ->
                  point.fluxDensity
                      * Math.pow(
                          loss.specificLoss(point.frequency, point.fluxDensity) / point.loss - 1,
                          2))
          .sum();
    }

    /** Non-negative least squares: with three unknowns, each set of active ones can be tried. */
    LossCoefficients best(double exponent) {
      double[][] normal = new double[3][3];
      double[] right = new double[3];
      for (Residual point : points) {
        double rate = point.frequency * point.fluxDensity;
        double[] row = {
          point.frequency * Math.pow(point.fluxDensity, exponent) / point.loss,
          rate * rate / point.loss,
          rate * Math.sqrt(rate) / point.loss
        };
        for (int i = 0; i < 3; i++) {
          right[i] += point.fluxDensity * row[i] * (1 - eddy.orElse(0) * row[1]);
          for (int j = 0; j < 3; j++) {
            normal[i][j] += point.fluxDensity * row[i] * row[j];
          }
        }
      }
      double[] best = new double[3];
      double mostGain = 0;
      for (int[] active : eddy.isPresent() ? Arrays.copyOf(SUBSETS, 1) : SUBSETS) {
        double[] terms = solve(normal, right, active);
        double gain = terms[0] * right[0] + terms[1] * right[1] + terms[2] * right[2];
        if (gain > mostGain * (1 + 1e-12) && terms[0] >= 0 && terms[1] >= 0 && terms[2] >= 0) {
          best = terms;
          mostGain = gain;
        }
      }
      return new LossCoefficients(best[0], exponent, eddy.orElse(best[1]), best[2]);
    }

    /** Zeros if the active terms cannot be told apart. The columns are scaled to length 1. */
    private static double[] solve(double[][] normal, double[] right, int[] active) {
      RealMatrix matrix = new Array2DRowRealMatrix(active.length, active.length);
      RealVector vector = new ArrayRealVector(active.length);
      double[] length =
          IntStream.of(active).mapToDouble(term -> Math.sqrt(normal[term][term])).toArray();
      for (int i = 0; i < active.length; i++) {
        vector.setEntry(i, right[active[i]] / length[i]);
        for (int j = 0; j < active.length; j++) {
          matrix.setEntry(i, j, normal[active[i]][active[j]] / (length[i] * length[j]));
        }
      }
      double[] terms = new double[3];
      DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
      if (solver.isNonSingular()) {
        RealVector solution = solver.solve(vector);
        for (int i = 0; i < active.length; i++) {
          terms[active[i]] = solution.getEntry(i) / length[i];
        }
      }
      return terms;
    }
  }
}

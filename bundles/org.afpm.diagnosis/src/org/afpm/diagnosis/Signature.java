package org.afpm.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * How one kind of fault changes the EMFs: five solutions on a circle in its plane, which fix a
 * quadratic.
 */
final class Signature {
  private static final int DIRECTIONS = 5;
  private static final int TRIED_DIRECTIONS = 12;
  private static final int MOST_TRIALS = 400;

  /** A fault counts as seen where it moves χ² by this much: five standard errors. */
  private static final double SEEN = 25;

  final Fault fault;

  /** The greatest size that is searched. */
  final double range;

  private final EmfModel model;
  private final double radius;
  private final List<EmfModel.Waveforms> solutions;

  Signature(Fault fault, EmfModel model) {
    this.fault = fault;
    this.model = model;
    range = fault.range(model.machine());
    radius = range / 3;
    solutions =
        IntStream.range(0, DIRECTIONS)
            .mapToObj(
                i ->
                    model.at(
                        fault.at(Harmonics.turn(2 * Math.PI * i / DIRECTIONS).multiply(radius))))
            .toList();
  }

  /** The lines at any point of the fault's plane. */
  Function<Complex, Complex[]> quadratic(Evidence evidence) {
    Complex[] healthy = evidence.lines(model.healthy());
    List<Complex[]> sampled = solutions.stream().map(evidence::lines).toList();
    return point -> {
      double size = point.abs() / radius;
      Complex[] lines = healthy.clone();
      for (int i = 0; i < DIRECTIONS; i++) {
        double angle = point.getArgument() - 2 * Math.PI * i / DIRECTIONS;
        double weight =
            (2 * size * Math.cos(angle) + size * size * (1 + 2 * Math.cos(2 * angle))) / DIRECTIONS;
        Complex[] own = sampled.get(i);
        Arrays.setAll(
            lines, line -> lines[line].add(own[line].subtract(healthy[line]).multiply(weight)));
      }
      return lines;
    };
  }

  /** The lines at a point, from the solver itself. */
  Complex[] exact(Evidence evidence, Complex point) {
    return evidence.lines(model.at(fault.at(point)));
  }

  /**
   * The least size that would show in every direction, given a healthy machine's evidence. Nothing
   * if none would.
   */
  OptionalDouble detectionLimit(Evidence healthy) {
    Function<Complex, Complex[]> lines = quadratic(healthy);
    DoubleUnaryOperator margin =
        size ->
            IntStream.range(0, TRIED_DIRECTIONS)
                    .mapToDouble(
                        i ->
                            healthy.misfit(
                                lines.apply(
                                    Harmonics.turn(2 * Math.PI * i / TRIED_DIRECTIONS)
                                        .multiply(size))))
                    .min()
                    .orElseThrow()
                - SEEN;
    return margin.applyAsDouble(range) <= 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            new BrentSolver(1e-3, 1e-6 * range)
                .solve(MOST_TRIALS, margin::applyAsDouble, 0, range));
  }
}

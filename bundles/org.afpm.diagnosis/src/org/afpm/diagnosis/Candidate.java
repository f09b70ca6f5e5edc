package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Vectors;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * A fault that fits the evidence better than any near it.
 *
 * @param point its size and direction
 * @param lines the model's, at that point
 * @param misfit χ²
 * @param alongError the size's standard error
 * @param acrossError that at right angles to it, in the same unit
 */
record Candidate(
    Signature signature,
    Complex point,
    List<Complex> lines,
    double misfit,
    double alongError,
    double acrossError) {
  private static final int RINGS = 10;
  private static final int SPOKES = 24;
  private static final int MOST_CANDIDATES = 4;
  private static final int MOST_CORRECTIONS = 8;

  /**
   * The best fits of one kind of fault, the best first. Symmetry may give several that are equally
   * good.
   */
  static List<Candidate> search(Signature signature, Evidence evidence) {
    Function<Complex, Complex[]> lines = signature.quadratic(evidence);
    // Along each spoke the best ring; the spokes that beat their neighbours start a search each.
    List<Complex> best =
        IntStream.range(0, SPOKES)
            .mapToObj(
                spoke ->
                    IntStream.rangeClosed(1, RINGS)
                        .mapToObj(
                            ring ->
                                Harmonics.turn(2 * Math.PI * spoke / SPOKES)
                                    .multiply(signature.range * ring * ring / (RINGS * RINGS)))
                        .min(
                            Comparator.comparingDouble(
                                point -> evidence.misfit(lines.apply(point))))
                        .orElseThrow())
            .toList();
    Samples misfits = Samples.of(SPOKES, spoke -> evidence.misfit(lines.apply(best.get(spoke))));
    List<Candidate> found = new ArrayList<>();
    IntStream.range(0, SPOKES)
        .filter(
            spoke ->
                misfits.get(spoke)
                    <= Math.min(
                        misfits.get((spoke + 1) % SPOKES),
                        misfits.get((spoke + SPOKES - 1) % SPOKES)))
        .boxed()
        .sorted(Comparator.comparingDouble(misfits::get))
        .limit(MOST_CANDIDATES)
        .map(spoke -> descend(signature, evidence, lines, best.get(spoke)))
        .forEach(
            own -> {
              if (found.stream()
                  .noneMatch(
                      other -> other.point.subtract(own.point).abs() < 0.01 * signature.range)) {
                found.add(own);
              }
            });
    return found.stream().sorted(Comparator.comparingDouble(Candidate::misfit)).toList();
  }

  Fault fault() {
    return signature.fault;
  }

  /**
   * Moves the quadratic onto the solver's own lines at this point and fits again, until the point
   * stays put.
   */
  Candidate refined(Evidence evidence) {
    Function<Complex, Complex[]> quadratic = signature.quadratic(evidence);
    Candidate current = this;
    for (int step = 0; step < MOST_CORRECTIONS; step++) {
      Complex from = current.point;
      Complex[] exact = signature.exact(evidence, from);
      Complex[] rough = quadratic.apply(from);
      current =
          descend(
              signature,
              evidence,
              point -> {
                Complex[] lines = quadratic.apply(point);
                Arrays.setAll(lines, i -> lines[i].add(exact[i]).subtract(rough[i]));
                return lines;
              },
              from);
      if (current.point.subtract(from).abs() < 0.002 * from.abs()) {
        break;
      }
    }
    return current;
  }

  private static Candidate descend(
      Signature signature, Evidence evidence, Function<Complex, Complex[]> lines, Complex start) {
    double range = signature.range;
    Function<double[], Complex> inRange =
        at -> new Complex(at[0], at[1]).multiply(range / Math.max(1, Math.hypot(at[0], at[1])));
    double[] found =
        new SimplexOptimizer(new SimpleValueChecker(1e-9, 1e-7, 300))
            .optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                new NelderMeadSimplex(2, 0.02),
                new InitialGuess(
                    new double[] {start.getReal() / range, start.getImaginary() / range}),
                new ObjectiveFunction(
                    at ->
                        evidence.misfit(lines.apply(inRange.apply(at)))
                            + Math.max(0, Math.hypot(at[0], at[1]) - 1)))
            .getPoint();
    Complex point = inRange.apply(found);
    double[] centre = evidence.residuals(lines.apply(point));
    double step = 1e-4 * range;
    Complex outwards = Harmonics.turn(point.getArgument()).multiply(step);
    double[] along = evidence.residuals(lines.apply(point.add(outwards)));
    double[] across = evidence.residuals(lines.apply(point.add(outwards.multiply(Complex.I))));
    Vectors.add(along, -1, centre);
    Vectors.add(across, -1, centre);
    double determinant =
        Math.max(
            Double.MIN_NORMAL,
            Vectors.dot(along, along) * Vectors.dot(across, across)
                - Math.pow(Vectors.dot(along, across), 2));
    return new Candidate(
        signature,
        point,
        List.of(lines.apply(point)),
        Vectors.dot(centre, centre),
        Math.min(range, step * Math.sqrt(Vectors.dot(across, across) / determinant)),
        Math.min(range, step * Math.sqrt(Vectors.dot(along, along) / determinant)));
  }
}

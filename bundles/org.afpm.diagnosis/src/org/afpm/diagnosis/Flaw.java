package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * Something that is no eccentricity, as an explanation of the traces: one part of a model's misfit
 * is taken to be real.
 *
 * @param beside the eccentricity that explains the rest, if one is needed
 * @param logOdds against the healthy machine
 */
record Flaw(Misfit misfit, Optional<Candidate> beside, double logOdds) {
  /**
   * The share of the prior that lies within the error of a size that is known only roughly, where
   * each of the four powers of e between the tolerance and a gross fault is as likely.
   */
  private static final double SCALE_PRIOR = 0.25;

  /** Each part of the misfit of a model. */
  static List<Flaw> of(
      Evidence evidence, Complex[] lines, Optional<Candidate> beside, double modelLogOdds) {
    List<Misfit> parts = evidence.misfits(lines);
    List<Flaw> flaws = new ArrayList<>();
    for (Misfit part : parts) {
      long alike = parts.stream().filter(other -> other.kind() == part.kind()).count();
      flaws.add(
          new Flaw(
              part,
              beside,
              modelLogOdds
                  + logBayesFactor(part.chiSquare(), part.freedom(), part.limit())
                  - Math.log(Misfit.Kind.values().length * alike)));
    }
    return flaws;
  }

  /** The trace that is at fault, if it is one. */
  Optional<Probe> probe() {
    return misfit.trace().map(Misfit.Trace::probe);
  }

  /**
   * The Bayes factor of some free values of unknown common size, which take so much off χ². Only a
   * size that reaches the least χ² counts: anything less is health.
   */
  static double logBayesFactor(double chiSquare, double freedom, double least) {
    double shortfall = Math.max(0, Math.sqrt(least) - Math.sqrt(chiSquare));
    return (chiSquare - shortfall * shortfall) / 2
        - freedom / 2 * (1 + Math.log(Math.max(least, chiSquare) / freedom))
        + Math.log(SCALE_PRIOR);
  }
}

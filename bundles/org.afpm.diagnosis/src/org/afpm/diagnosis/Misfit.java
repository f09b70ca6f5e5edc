package org.afpm.diagnosis;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * One part of what a model leaves unexplained. Each part is judged on its own: in the sum of all,
 * one bad coil would vanish among the many lines that fit.
 *
 * @param trace where the part is of one trace
 * @param chiSquare what is left of χ² once the model's own error is allowed for
 * @param freedom the χ² that noise and tolerance give on average
 * @param limit the χ² that they reach at most
 */
record Misfit(Kind kind, Optional<Trace> trace, double chiSquare, double freedom, double limit) {
  /** The chance with which noise alone may make one part look wrong. */
  private static final double FALSE_ALARM = 1e-5;

  /** What does not fit. */
  enum Kind {
    /** The amplitude of one trace, as from shorted turns or a probe's gain. */
    AMPLITUDE,
    /** The phase of one trace, as from a probe's delay or a misplaced coil. */
    PHASE,
    /** Both, as from shorted turns that carry a large current. */
    AMPLITUDE_AND_PHASE,
    /** The fundamentals of all traces together, as from unequal gaps or unequal coils. */
    SPREAD,
    /** The sidebands, as from a weak magnet. */
    SIDEBANDS
  }

  /** A probe, with its fundamental over the one that the other probes lead one to expect. */
  record Trace(Probe probe, Complex ratio) {}

  /** A part of so many independent values. */
  Misfit(Kind kind, Optional<Trace> trace, double chiSquare, double freedom) {
    this(kind, trace, chiSquare, freedom, limit(freedom));
  }

  /** The χ² that so many independent values reach by chance. */
  static double limit(double freedom) {
    return new ChiSquaredDistribution(freedom).inverseCumulativeProbability(1 - FALSE_ALARM);
  }

  boolean withinNoise() {
    return chiSquare <= limit;
  }
}

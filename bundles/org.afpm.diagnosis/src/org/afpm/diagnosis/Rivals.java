package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Whether the best of health and the eccentricities is any good: it must fit the traces within
 * their noise, and be likelier than the {@link Flaw}s, which beforehand are as likely as health.
 */
final class Rivals {
  /** A size and a direction. */
  private static final int VALUES_OF_A_FAULT = 2;

  private final List<Flaw> flaws = new ArrayList<>();
  private final boolean fits;
  private final double probability;

  /**
   * Takes the eccentricity that was found, if any.
   *
   * @param kinds the number of kinds of eccentricity that were tried
   */
  Rivals(Observation observation, Optional<Candidate> best, int kinds) {
    Evidence evidence = observation.evidence;
    Complex[] healthy = evidence.lines(observation.model.healthy());
    flaws.addAll(Flaw.of(evidence, healthy, Optional.empty(), 0));
    Complex[] fitted = best.map(own -> own.lines().toArray(Complex[]::new)).orElse(healthy);
    double own = 0;
    if (best.isPresent()) {
      double explained = Math.max(0, evidence.misfit(healthy) - evidence.excess(fitted));
      own =
          Flaw.logBayesFactor(explained, VALUES_OF_A_FAULT, Misfit.limit(VALUES_OF_A_FAULT))
              - Math.log(kinds);
      flaws.addAll(Flaw.of(evidence, fitted, best, own));
    }
    flaws.sort(Comparator.comparingDouble(Flaw::logOdds).reversed());
    fits = evidence.misfits(fitted).stream().allMatch(Misfit::withinNoise);
    double most = Math.max(Math.max(0, own), likeliest().logOdds());
    double others = weight(flaws.stream(), most);
    probability =
        others / (others + Math.exp(-most) + (best.isPresent() ? Math.exp(own - most) : 0));
  }

  /** That there is a flaw. */
  double probability() {
    return probability;
  }

  /** Whether the model fits, and no flaw is likelier. */
  boolean beaten() {
    return fits && probability < 0.5;
  }

  /** Whether the model fits within noise and tolerance, however well a flaw does. */
  boolean fits() {
    return fits;
  }

  Flaw likeliest() {
    return flaws.get(0);
  }

  /** The share of the flaws' probability that falls to the trace of the likeliest. */
  double shareOfItsTrace() {
    double most = likeliest().logOdds();
    return weight(flaws.stream().filter(own -> own.probe().equals(likeliest().probe())), most)
        / weight(flaws.stream().filter(own -> own.probe().isPresent()), most);
  }

  private static double weight(Stream<Flaw> some, double most) {
    return some.mapToDouble(own -> Math.exp(own.logOdds() - most)).sum();
  }
}

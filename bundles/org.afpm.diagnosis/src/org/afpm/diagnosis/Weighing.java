package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * The probability of health and of each fault that would show. Beforehand, health is as likely as
 * all faults together, and a fault is equally likely anywhere in its range. Laplace's approximation
 * gives each one's evidence.
 */
final class Weighing {
  /**
   * The share of the deviation from health, as χ², that a fault may leave unexplained for the
   * model's own error.
   */
  private static final double MODEL_ERROR = 0.2;

  /** The chance with which noise alone may make a right explanation look wrong. */
  private static final double FALSE_ALARM = 1e-4;

  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<Fault, Double> probabilities = new EnumMap<>(Fault.class);
  private final double healthyMisfit;
  private final double noiseLimit;
  private final double inflation;
  private final double healthy;

  Weighing(Observation observation, List<Signature> signatures, Visibility visibility) {
    Evidence evidence = observation.evidence;
    healthyMisfit = evidence.misfit(evidence.lines(observation.model.healthy()));
    noiseLimit =
        new ChiSquaredDistribution(evidence.freedom())
            .inverseCumulativeProbability(1 - FALSE_ALARM);
    for (Signature signature : signatures) {
      if (visibility.limits().containsKey(signature.fault)) {
        for (Candidate rough : Candidate.search(signature, evidence)) {
          candidates.add(
              healthyMisfit - rough.misfit() > Math.max(10, healthyMisfit / 4)
                  ? rough.refined(evidence)
                  : rough);
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::misfit));
    double least =
        Math.min(healthyMisfit, candidates.isEmpty() ? healthyMisfit : candidates.get(0).misfit());
    // Where even the best explanation misses by more than the errors allow, the errors are taken to
    // be that much larger.
    inflation = Math.max(1, least / evidence.freedom());
    double own = Math.exp((least - healthyMisfit) / (2 * inflation));
    for (Candidate candidate : candidates) {
      double limit = visibility.limits().get(candidate.fault());
      double area =
          Math.min(limit * limit, 2 * inflation * candidate.alongError() * candidate.acrossError())
              / Math.pow(candidate.signature().range, 2);
      probabilities.merge(
          candidate.fault(),
          area
              * Math.exp((least - candidate.misfit()) / (2 * inflation))
              / visibility.limits().size(),
          Double::sum);
    }
    double total = own + probabilities.values().stream().mapToDouble(Double::doubleValue).sum();
    probabilities.replaceAll((fault, weight) -> weight / total);
    healthy = own / total;
  }

  double healthy() {
    return healthy;
  }

  Map<Fault, Double> probabilities() {
    return probabilities;
  }

  /** The best fit of the likeliest fault, unless health is likelier than a fault of any kind. */
  Optional<Candidate> best() {
    return probabilities.keySet().stream()
        .max(Comparator.comparingDouble(probabilities::get))
        .filter(any -> healthy < 0.5)
        .flatMap(fault -> candidates.stream().filter(own -> own.fault() == fault).findFirst());
  }

  /** Another fault of the same kind, well apart from the best, that fits nearly as well. */
  Optional<Candidate> twin(Candidate best) {
    return candidates.stream()
        .filter(
            own ->
                own.fault() == best.fault()
                    && own.misfit() < best.misfit() + 6 * inflation
                    && own.point().subtract(best.point()).abs() > best.point().abs() / 3)
        .findFirst();
  }

  /** The factor on a candidate's standard errors. */
  double errorFactor() {
    return Math.sqrt(inflation);
  }

  /** Whether the likeliest explanation accounts for the traces. */
  boolean explained() {
    return best()
        .map(own -> own.misfit() < noiseLimit + MODEL_ERROR * healthyMisfit)
        .orElse(healthyMisfit < noiseLimit);
  }
}

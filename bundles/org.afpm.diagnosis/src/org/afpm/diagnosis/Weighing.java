package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The probability of health and of each fault that would show. Beforehand, health is as likely as
 * all faults together, and a fault is equally likely anywhere in its range. Laplace's approximation
 * gives each one's evidence. The {@link Rivals} then take their share from all.
 */
final class Weighing {
  private final List<Candidate> candidates = new ArrayList<>();
  private final Map<Fault, Double> probabilities = new EnumMap<>(Fault.class);
  private final double inflation;
  private final double healthy;
  private final Rivals rivals;

  Weighing(Observation observation, List<Signature> signatures, Visibility visibility) {
    Evidence evidence = observation.evidence;
    double healthyMisfit = evidence.misfit(evidence.lines(observation.model.healthy()));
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
    rivals = new Rivals(observation, best(), visibility.limits().size());
  }

  double healthy() {
    return healthy * (1 - rivals.probability());
  }

  Map<Fault, Double> probabilities() {
    Map<Fault, Double> shares = new EnumMap<>(probabilities);
    shares.replaceAll((fault, share) -> share * (1 - rivals.probability()));
    return shares;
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

  /** What else than an eccentricity the traces could show. */
  Rivals rivals() {
    return rivals;
  }
}

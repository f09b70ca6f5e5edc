package org.afpm.diagnosis;

import org.afpm.io.Decimals;
import org.apache.commons.math3.complex.Complex;

/** Puts the likeliest {@link Flaw} into sentences. */
final class FlawWording {
  private final Observation observation;
  private final Weighing weighing;
  private final Flaw flaw;

  FlawWording(Observation observation, Weighing weighing) {
    this.observation = observation;
    this.weighing = weighing;
    flaw = weighing.rivals().likeliest();
  }

  /** Where the flaw is the verdict. */
  String unexplained() {
    if (flaw.beside().isPresent()) {
      return "A %s fits only a part of the traces. Beside it, %s"
          .formatted(flaw.beside().get().fault().label(), finding());
    }
    return "This is no healthy machine, or a probe is at fault: "
        + finding()
        + weighing
            .best()
            .filter(any -> weighing.rivals().fits())
            .map(
                own ->
                    " A %s of %s fits too, but is less likely; traces of more coils would tell."
                        .formatted(own.fault().label(), own.fault().describe(own.point().abs())))
            .orElse("");
  }

  /** Where it is the less likely explanation. */
  String doubt() {
    return "But it may be that " + finding();
  }

  private String finding() {
    Misfit misfit = flaw.misfit();
    if (misfit.kind() == Misfit.Kind.SIDEBANDS) {
      return "the EMF varies over a revolution in a way that no offset or tilt gives. Look for a weak, broken or misplaced magnet, and for a speed that is not even.";
    }
    if (misfit.trace().isEmpty() || weighing.rivals().shareOfItsTrace() < Report.LEAST_SURE) {
      Evidence evidence = observation.evidence;
      Complex[] lines =
          flaw.beside()
              .map(own -> own.lines().toArray(Complex[]::new))
              .orElse(evidence.lines(observation.model.healthy()));
      return "the traces differ by more than the tolerance allows, and %s is furthest off. Check the probes' order and gains, and look for shorted turns, unequal gaps, or two faults at once."
          .formatted(evidence.worst(lines).label());
    }
    Complex ratio = misfit.trace().get().ratio();
    String amplitude =
        "%s %% too %s"
            .formatted(
                Decimals.format(100 * Math.abs(ratio.abs() - 1), 2),
                ratio.abs() < 1 ? "low" : "high");
    String phase =
        "%s electrical degrees %s"
            .formatted(
                Decimals.format(Math.abs(Math.toDegrees(ratio.getArgument())), 2),
                ratio.getArgument() < 0 ? "behind" : "ahead");
    return misfit.trace().get().probe().label()
        + " is "
        + switch (misfit.kind()) {
          case AMPLITUDE ->
              amplitude + ". Check its probe's gain, and look for shorted or miscounted turns.";
          case PHASE -> phase + ". Check its probe's delay, and the coil's place.";
          default -> amplitude + " and " + phase + ". Check its probe, and look for shorted turns.";
        };
  }
}

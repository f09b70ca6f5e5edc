package org.afpm.diagnosis;

import java.util.List;
import java.util.Optional;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.afpm.solver.machine.Eccentricity;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathUtils;

/** Puts the weighing into a verdict, figures and sentences. */
final class Report {
  /** Below this probability a finding is given with its rival. */
  static final double LEAST_SURE = 0.95;

  private final Observation observation;
  private final Visibility visibility;
  private final Weighing weighing;
  private final int polePairs;
  private final Result.Builder result = Result.builder();

  Report(Observation observation, Visibility visibility, Weighing weighing) {
    this.observation = observation;
    this.visibility = visibility;
    this.weighing = weighing;
    polePairs = observation.model.machine().polePairs();
  }

  Diagnosis diagnosis() {
    Optional<Candidate> found = weighing.best().filter(any -> weighing.rivals().beaten());
    Eccentricity fault = found.map(own -> own.fault().at(own.point())).orElse(Eccentricity.NONE);
    EmfModel.Waveforms fitted = observation.model.at(fault);
    Complex[] lines = observation.evidence.lines(fitted);
    Evidence.Alignment alignment = observation.evidence.align(lines);
    FlawWording wording = new FlawWording(observation, weighing);
    Diagnosis.Verdict verdict;
    String summary;
    if (found.isPresent()) {
      verdict = fault.dynamic() ? Diagnosis.Verdict.DYNAMIC : Diagnosis.Verdict.STATIC;
      summary = describe(found.get(), alignment);
    } else if (!weighing.rivals().beaten()) {
      verdict = Diagnosis.Verdict.UNEXPLAINED;
      summary = wording.unexplained();
    } else if (visibility.conclusive()) {
      verdict = Diagnosis.Verdict.HEALTHY;
      result.scalar("confidence", "Confidence", 100 * weighing.healthy(), "%");
      summary =
          "Healthy, with a confidence of %s. A static offset of %s or a dynamic one of %s would have shown.%s"
              .formatted(
                  percent(weighing.healthy()),
                  limit(Fault.STATIC_OFFSET),
                  limit(Fault.DYNAMIC_OFFSET),
                  reach());
    } else {
      verdict = Diagnosis.Verdict.UNDETERMINED;
      summary =
          "No fault shows, but these traces could hide one."
              + (visibility.hidesAny() ? " " + visibility.advice() : "");
    }
    if (weighing.rivals().beaten() && weighing.rivals().probability() > 1 - LEAST_SURE) {
      summary += " " + wording.doubt();
    }
    List<Diagnosis.Overlay> overlays = observation.overlays(fitted, alignment);
    addFigures(alignment);
    addCurves(overlays);
    visibility.notes().forEach(result::warning);
    observation.notes(alignment).forEach(result::warning);
    return new Diagnosis(
        verdict, found.map(Candidate::fault), fault, summary, result.build(), overlays);
  }

  /** What a verdict of health says about single coils. */
  private String reach() {
    boolean someCoils =
        observation.probes().stream().allMatch(probe -> probe.kind() == Probe.Kind.COIL)
            && observation.probes().size() < Probe.coils(observation.model.machine()).size();
    return observation.evidence.amplitudeLimit().stream()
            .mapToObj(
                limit ->
                    " So would a trace that is %s %% off."
                        .formatted(Decimals.format(100 * limit, 2)))
            .findFirst()
            .orElse("")
        + (someCoils ? " The coils that were not measured are not judged." : "");
  }

  /** Adds the fault's figures and doubts, and returns it in words. */
  private String describe(Candidate found, Evidence.Alignment alignment) {
    Fault fault = found.fault();
    double size = found.point().abs();
    double direction = degrees(found.point().getArgument());
    double confidence = weighing.probabilities().get(fault);
    String key = fault.tilt() ? "eccentricity.tilt" : "eccentricity.offset";
    result
        .scalar(key, fault.tilt() ? "Tilt" : "Offset", fault.shown(size), fault.unit())
        .scalar(
            key + ".error",
            (fault.tilt() ? "Tilt" : "Offset") + ", standard error",
            fault.shown(weighing.errorFactor() * found.alongError()),
            fault.unit())
        .scalar("eccentricity.direction", "Direction", direction, "deg")
        .scalar(
            "eccentricity.direction.error",
            "Direction, standard error",
            Math.toDegrees(Math.min(Math.PI, weighing.errorFactor() * found.acrossError() / size)),
            "deg");
    String where = "towards %s° from the first tooth".formatted(Math.round(direction) % 360);
    if (fault.dynamic()) {
      double atStart = degrees(found.point().getArgument() + alignment.start());
      result.scalar(
          "eccentricity.directionAtStart",
          "Direction in the stator at the first sample",
          atStart,
          "deg");
      where =
          "%s° ahead of a north magnet; at the first sample it pointed %s° from the first tooth"
              .formatted(
                  Decimals.format(direction % (360.0 / polePairs), 3), Math.round(atStart) % 360);
    }
    result.scalar("confidence", "Confidence", 100 * confidence, "%");
    addDoubts(found, confidence);
    String doubt =
        weighing.twin(found).isPresent()
            ? " That is for its kind: a second direction fits as well."
            : "";
    return "A %s of %s, %s. The confidence is %s.%s"
        .formatted(fault.label(), fault.describe(size), where, percent(confidence), doubt);
  }

  private void addDoubts(Candidate found, double confidence) {
    weighing
        .twin(found)
        .ifPresent(
            twin ->
                result.warning(
                    "A direction of %s° fits these traces as well. %s"
                        .formatted(
                            Math.round(degrees(twin.point().getArgument())) % 360,
                            visibility.advice())));
    if (confidence < LEAST_SURE) {
      result.warning(
          "Another explanation fits nearly as well; see the probabilities. Traces of more coils would tell them apart.");
    }
    if (found.point().abs() > 0.99 * found.signature().range) {
      result.warning("The fault is at the end of the range that is searched, and may be larger.");
    }
    if (!observation.tellsSense()) {
      result.warning(
          "These traces do not show the sense of rotation. The direction holds if the rotor turned towards rising coil numbers.");
    }
  }

  private void addFigures(Evidence.Alignment alignment) {
    if (weighing.rivals().beaten() && (visibility.conclusive() || weighing.best().isPresent())) {
      result.scalar(
          "probability.healthy", "Probability of no fault", 100 * rounded(weighing.healthy()), "%");
      weighing
          .probabilities()
          .forEach(
              (fault, share) ->
                  result.scalar(
                      "probability." + fault.key(),
                      "Probability of a " + fault.label(),
                      100 * rounded(share),
                      "%"));
      result.scalar(
          "probability.other",
          "Probability of a flaw in a coil, probe or magnet",
          100 * rounded(weighing.rivals().probability()),
          "%");
    }
    observation
        .evidence
        .amplitudeLimit()
        .ifPresent(
            limit ->
                result.scalar(
                    "detectionLimit.amplitude",
                    "Least error of one trace that shows",
                    100 * limit,
                    "%"));
    visibility
        .limits()
        .forEach(
            (fault, limit) ->
                result.scalar(
                    "detectionLimit." + fault.key(),
                    "Least " + fault.label() + " that shows",
                    fault.shown(limit),
                    fault.unit()));
    observation
        .signals
        .speed()
        .ifPresent(
            speed ->
                result.scalar("speed", "Speed at the first sample", speed * 30 / Math.PI, "rpm"));
    observation
        .level(alignment)
        .ifPresent(
            level -> result.scalar("backEmf.level", "EMF over that of the design", level, "1"));
    result.scalar("revolutions", "Revolutions used", observation.signals.revolutions(), "1");
  }

  private void addCurves(List<Diagnosis.Overlay> overlays) {
    Axis channels = new Axis("Trace", "1", Samples.of(overlays.size(), i -> i + 1));
    result
        .series(
            "amplitudeChange",
            Series.bars(
                "Fundamental against the healthy one",
                channels,
                new Axis(
                    "Change of amplitude",
                    "%",
                    Samples.of(overlays.size(), i -> overlays.get(i).amplitudeChange()))))
        .series(
            "phaseChange",
            Series.bars(
                "Phase against the healthy one",
                channels,
                new Axis(
                    "Change of phase",
                    "deg",
                    Samples.of(overlays.size(), i -> overlays.get(i).phaseChange()))));
  }

  private String limit(Fault fault) {
    return fault.describe(visibility.limits().get(fault));
  }

  /** Digits far down a tail mean nothing. */
  private static double rounded(double probability) {
    return Math.round(1e5 * probability) / 1e5;
  }

  private static String percent(double probability) {
    return probability > 0.999 ? "over 99.9 %" : Decimals.format(100 * probability, 3) + " %";
  }

  private static double degrees(double angle) {
    return Math.toDegrees(MathUtils.normalizeAngle(angle, Math.PI));
  }
}

package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Eccentricity;

/**
 * What a recording says about the rotor.
 *
 * @param fault the kind that was found, where the verdict is static or dynamic
 * @param eccentricity its size and direction; none for the other verdicts
 * @param summary one or two sentences for people
 * @param result the figures, the deviation of each trace, and warnings
 */
public record Diagnosis(
    Verdict verdict,
    Optional<Fault> fault,
    Eccentricity eccentricity,
    String summary,
    Result result,
    List<Overlay> overlays) {
  /**
   * The share by which sound coils, probes and magnets are taken to differ, unless the user knows
   * better.
   */
  public static final double USUAL_TOLERANCE = 0.005;

  /** The greatest tolerance that a user may give. */
  public static final double MOST_TOLERANCE = 0.2;

  /** The answer in a word. */
  public enum Verdict {
    /** No fault shows, and one would. */
    HEALTHY,
    /** A fault that stands still. */
    STATIC,
    /** A fault that turns with the rotor. */
    DYNAMIC,
    /** No fault shows, but these traces could hide one. */
    UNDETERMINED,
    /** The traces are not those of a healthy machine, and no one eccentricity explains them. */
    UNEXPLAINED;

    /** As scripts read it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One channel over its first revolution, in V, with the models at its speed, level and start
   * angle.
   *
   * @param degrees the angle that the rotor has turned through
   * @param amplitudeChange of the fundamental against the healthy one, in percent
   * @param phaseChange likewise, in electrical degrees
   */
  public record Overlay(
      Probe probe,
      Samples degrees,
      Samples measured,
      Samples healthy,
      Samples fitted,
      double amplitudeChange,
      double phaseChange) {}

  /**
   * Fits each kind of fault to a recording, and weighs them against a healthy machine.
   *
   * @param tolerance see {@link #USUAL_TOLERANCE}
   */
  public static Diagnosis of(
      EmfModel model, Recording recording, double tolerance, Progress progress) {
    Observation observation = new Observation(model, recording, tolerance, progress);
    List<Signature> signatures = new ArrayList<>();
    for (Fault fault : Fault.values()) {
      progress.report((fault.ordinal() + 1.0) / (Fault.values().length + 2));
      if (!fault.cancels(model.machine())) {
        signatures.add(new Signature(fault, model));
      }
    }
    Visibility visibility = new Visibility(observation, signatures);
    return new Report(observation, visibility, new Weighing(observation, signatures, visibility))
        .diagnosis();
  }
}

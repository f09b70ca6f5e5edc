package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.afpm.io.Decimals;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.complex.Complex;

/** A recording brought into the design's conventions, beside the model that is to explain it. */
final class Observation {
  /** Past this, a wrong probe factor or a wrong design is likelier than warm or strong magnets. */
  private static final double MOST_LEVEL_ERROR = 1.3;

  final EmfModel model;
  final Demodulation signals;
  final Evidence evidence;

  private final Recording recording;
  private final double tolerance;
  private final int polePairs;
  private final List<Harmonics> healthy;
  private final Wiring wiring;
  private final List<Harmonics> measured;
  private final Samples scatter;

  Observation(EmfModel model, Recording recording, double tolerance, Progress progress) {
    this.model = model;
    this.recording = recording;
    this.tolerance = tolerance;
    polePairs = model.machine().polePairs();
    signals = new Demodulation(recording, polePairs, progress);
    healthy = probes().stream().map(model.healthy()::of).toList();
    List<Harmonics> raw = IntStream.range(0, healthy.size()).mapToObj(signals::harmonics).toList();
    wiring = Wiring.find(raw, healthy, polePairs);
    measured =
        IntStream.range(0, raw.size()).mapToObj(i -> wiring.corrected(i, raw.get(i))).toList();
    scatter = Samples.of(raw.size(), signals::scatter);
    evidence = new Evidence(probes(), measured, scatter, tolerance, model);
  }

  List<Probe> probes() {
    return recording.probes();
  }

  /** What a healthy machine would show at some probes, with this recording's noise. */
  Evidence ifHealthy(List<Probe> probes) {
    return Evidence.ofHealthy(
        probes,
        Samples.of(measured.size(), i -> scatter.get(i) / measured.get(i).amplitude(polePairs))
            .rms(),
        tolerance,
        model);
  }

  /** The measured EMF over that of the model, if the speed is known. */
  OptionalDouble level(Evidence.Alignment alignment) {
    return signals.speed().stream().map(speed -> alignment.gain() / speed).findFirst();
  }

  /** Whether the traces show in which sense the rotor turned. */
  boolean tellsSense() {
    return Wiring.tellsSense(healthy, polePairs);
  }

  /** Each channel over its first revolution, beside the healthy machine and the fitted one. */
  List<Diagnosis.Overlay> overlays(EmfModel.Waveforms fitted, Evidence.Alignment alignment) {
    Samples turned = signals.firstAngles();
    Samples angles = turned.map(angle -> alignment.start() + (wiring.backwards() ? -angle : angle));
    Complex turn = Harmonics.turn(polePairs * alignment.start()).multiply(alignment.gain());
    return IntStream.range(0, measured.size())
        .mapToObj(
            i -> {
              Probe probe = probes().get(i);
              double gain = wiring.sign(i) * alignment.gain();
              Complex ratio =
                  measured
                      .get(i)
                      .coefficient(polePairs)
                      .divide(healthy.get(i).coefficient(polePairs).multiply(turn));
              return new Diagnosis.Overlay(
                  probe,
                  turned.map(Math::toDegrees),
                  signals.firstRevolution(i),
                  angles.map(healthy.get(i).times(gain)::value),
                  angles.map(fitted.of(probe).times(gain)::value),
                  100 * (ratio.abs() - 1),
                  Math.toDegrees(ratio.getArgument()));
            })
        .toList();
  }

  /** What the user should know about the recording itself. */
  List<String> notes(Evidence.Alignment alignment) {
    List<String> notes = new ArrayList<>(recording.notes());
    if (wiring.backwards()) {
      notes.add(
          "The phases follow each other in reverse, so the rotor is taken to have turned towards falling coil numbers. If it did not, two probes are swapped.");
    }
    List<String> inverted =
        IntStream.range(0, measured.size())
            .filter(wiring.inverted()::get)
            .mapToObj(i -> probes().get(i).label())
            .toList();
    if (!inverted.isEmpty()) {
      notes.add(
          "These traces have the opposite sign to the rest, and were turned round: "
              + String.join(", ", inverted)
              + ".");
    }
    if (signals.revolutions() < 1.9) {
      notes.add(
          "The traces cover less than two revolutions, so a change of speed could pass for a dynamic fault.");
    }
    level(alignment).stream()
        .filter(level -> Math.max(level, 1 / level) > MOST_LEVEL_ERROR)
        .forEach(
            level ->
                notes.add(
                    "The EMF is %s times that of the design at this speed. The diagnosis does not depend on it, but check the probes' factor, the unit of time, and that coils are not taken for phases."
                        .formatted(Decimals.format(level, 3))));
    return notes;
  }
}

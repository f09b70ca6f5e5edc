package org.afpm.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.afpm.io.Decimals;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A recording with its speed found, as harmonics of the rotor's angle. */
final class Demodulation {
  /** Below this, the EMF's harmonics fold onto its fundamental. */
  private static final int FEWEST_SAMPLES_A_PERIOD = 16;

  /** Denser samples are averaged in blocks. */
  private static final int ENOUGH_SAMPLES_A_PERIOD = 50;

  private static final int LONGEST_SPECTRUM = 1 << 20;
  private static final int HIGHEST_HARMONIC = 15;
  private static final double FIRST_REVOLUTIONS = 3;
  private static final int MOST_STEPS = 12;

  private final Recording recording;
  private final int polePairs;
  private final int block;
  private final List<double[]> traces;
  private final RotationFit fit;

  Demodulation(Recording recording, int polePairs, Progress progress) {
    this.recording = recording;
    this.polePairs = polePairs;
    List<double[]> raw =
        recording.channels().stream().map(channel -> channel.volts().toArray()).toList();
    for (int i = 0; i < raw.size(); i++) {
      if (recording.channels().get(i).volts().max() == recording.channels().get(i).volts().min()) {
        throw noEmf(i);
      }
    }
    double period = period(raw, LONGEST_SPECTRUM / 4);
    if (period < FEWEST_SAMPLES_A_PERIOD) {
      throw new InvalidInputException(
          "%s has %s samples in an electrical period, or holds only noise. At least %s are needed: record it with a faster time base."
              .formatted(recording.source(), Decimals.format(period, 2), FEWEST_SAMPLES_A_PERIOD));
    }
    block = (int) Math.max(1, period / ENOUGH_SAMPLES_A_PERIOD);
    traces = raw.stream().map(this::averaged).toList();
    fit = follow(period / block, progress);
    for (int i = 0; i < traces.size(); i++) {
      if (!(harmonics(i).amplitude(polePairs) > 2 * noise(i))) {
        throw noEmf(i);
      }
    }
    checkLength(revolutions(), 0.98);
  }

  /** A channel's EMF over the angle from the first sample. */
  Harmonics harmonics(int channel) {
    return fit.harmonics(traces.get(channel)).delayed(fit.speed() * (block - 1) / (2 * block));
  }

  /** The standard error of the real or the imaginary part of each of a channel's harmonics. */
  double scatter(int channel) {
    return noise(channel) * Math.sqrt(2.0 / fit.count());
  }

  /** The revolutions that were used. */
  double revolutions() {
    return fit.angle(fit.count()) / (2 * Math.PI);
  }

  /** At the first sample, in rad/s. */
  OptionalDouble speed() {
    return recording.step().stream().map(step -> fit.speed() / (block * step)).findFirst();
  }

  /** The angles from the first sample over the first revolution. */
  Samples firstAngles() {
    return Samples.of(
        IntStream.range(0, fit.count())
            .mapToDouble(t -> fit.angle(t + (block - 1) / (2.0 * block)))
            .takeWhile(angle -> angle < 2 * Math.PI)
            .toArray());
  }

  /** A channel's samples at those angles, less the probe's offset. */
  Samples firstRevolution(int channel) {
    double offset = harmonics(channel).mean();
    return Samples.of(firstAngles().size(), t -> traces.get(channel)[t] - offset);
  }

  private double noise(int channel) {
    return fit.noise(traces.get(channel));
  }

  /** Starts on a few revolutions and doubles them, so that a drifting speed is never lost. */
  private RotationFit follow(double roughPeriod, Progress progress) {
    double revolution = roughPeriod * polePairs;
    int length = traces.get(0).length;
    checkLength(length / revolution, 0.8);
    int last =
        (int)
            Math.min(
                length, revolution * Math.max(FIRST_REVOLUTIONS, Math.min(12, 300.0 / polePairs)));
    int first = (int) Math.min(last, FIRST_REVOLUTIONS * revolution);
    double speed = 2 * Math.PI / (polePairs * period(traces, first));
    // The fundamental alone has no sidebands that could make up for a wrong speed.
    RotationFit current =
        settle(new RotationFit(new int[] {polePairs}, speed, 0, first), false, progress);
    current = new RotationFit(orders(revolution), current.speed(), 0, first);
    while (true) {
      current = settle(current, current.count() > 1.9 * revolution, progress);
      if (current.count() == last) {
        return current;
      }
      current = current.over(Math.min(last, 2 * current.count()));
    }
  }

  private RotationFit settle(RotationFit start, boolean accelerating, Progress progress) {
    RotationFit current = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      progress.checkCancelled();
      RotationFit next = current.improved(traces, accelerating);
      double moved = polePairs * Math.abs(next.angle(next.count()) - current.angle(next.count()));
      if (!(moved < 2 * Math.PI)) {
        throw new InvalidInputException(
            recording.source()
                + ": no steady speed fits the traces. Record the back-EMF of a rotor that turns evenly.");
      }
      current = next;
      if (moved < 1e-5) {
        break;
      }
    }
    return current;
  }

  /** The odd harmonics, with the sidebands of the stronger ones, below half the sampling rate. */
  private int[] orders(double samplesARevolution) {
    return IntStream.iterate(1, harmonic -> harmonic <= HIGHEST_HARMONIC, harmonic -> harmonic + 2)
        .flatMap(
            harmonic -> {
              int sidebands = harmonic == 1 ? 3 : harmonic <= 7 ? 1 : 0;
              return IntStream.rangeClosed(
                  harmonic * polePairs - sidebands, harmonic * polePairs + sidebands);
            })
        .filter(order -> order > 0 && order < 0.42 * samplesARevolution)
        .distinct()
        .sorted()
        .toArray();
  }

  private void checkLength(double revolutions, double least) {
    if (revolutions < least) {
      throw new InvalidInputException(
          "%s covers %s of a revolution, but a whole one is needed to tell a static fault from a dynamic one. Record at least %s electrical periods, better %s."
              .formatted(
                  recording.source(), Decimals.format(revolutions, 2), polePairs, 3 * polePairs));
    }
  }

  private InvalidInputException noEmf(int channel) {
    return new InvalidInputException(
        "%s: the trace of %s shows no back-EMF at a steady speed. Check its probe, or write %s for its column in --probes."
            .formatted(
                recording.source(),
                recording.channels().get(channel).probe().label(),
                RecordingReader.SKIP));
  }

  private double[] averaged(double[] trace) {
    return Samples.of(
            trace.length / block,
            i -> Arrays.stream(trace, i * block, (i + 1) * block).sum() / block)
        .toArray();
  }

  /** The samples in one period of the strongest line in the first traces' spectra. */
  private static double period(List<double[]> traces, int longest) {
    int count = Math.min(longest, traces.get(0).length);
    int size = Math.min(LONGEST_SPECTRUM, 16 * Integer.highestOneBit(count));
    double[] power = new double[size / 2];
    for (double[] trace : traces.subList(0, Math.min(3, traces.size()))) {
      double mean = Arrays.stream(trace, 0, count).sum() / count;
      double[][] spectrum = new double[2][size];
      Arrays.setAll(spectrum[0], i -> i < count ? trace[i] - mean : 0);
      FastFourierTransformer.transformInPlace(
          spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
      Arrays.setAll(
          power, i -> power[i] + spectrum[0][i] * spectrum[0][i] + spectrum[1][i] * spectrum[1][i]);
    }
    int peak =
        IntStream.range(1, power.length)
            .reduce((a, b) -> power[b] > power[a] ? b : a)
            .orElseThrow();
    // In a long, dense recording the first part may hold too few periods to tell.
    return (double) size / peak > count / 4.0
            && count < traces.get(0).length
            && longest == LONGEST_SPECTRUM / 4
        ? period(traces, LONGEST_SPECTRUM)
        : (double) size / peak;
  }
}

package org.afpm.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Vectors;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathUtils;

/**
 * The lines that a fault shows in: each trace's fundamental and its two nearest sidebands on each
 * side, with their standard errors. The EMF's harmonics are left out, as they hang on details that
 * a design knows less well. Lines are held probe by probe, and for each probe by rising order.
 */
final class Evidence {
  /**
   * The share of an eccentricity's rms effect on a trace by which the model may be off. It is the
   * worst that the validation against 3D shows.
   */
  private static final double MODEL_ERROR = 0.12;

  private final List<Probe> probes;
  private final int polePairs;
  private final int[] orders;
  private final Complex[] lines;
  private final double[] errors;
  private final Complex[] healthy;
  private final double healthyStart;

  /** The share of a sideband's variance that is noise, which each trace has of its own. */
  private final double noiseShare;

  /**
   * What brings a model's lines onto the measured ones.
   *
   * @param gain the speed in rad/s, times the magnets' strength over that of the design
   * @param start the rotor's angle at the first sample, which traces tell only within a pole pair
   */
  record Alignment(double gain, double start) {}

  /**
   * Takes each probe's waveform with the standard error of its lines.
   *
   * @param tolerance the share by which sound coils, probes and magnets differ among themselves
   */
  Evidence(
      List<Probe> probes,
      List<Harmonics> measured,
      Samples scatter,
      double tolerance,
      EmfModel model) {
    this.probes = probes;
    polePairs = model.machine().polePairs();
    orders =
        IntStream.rangeClosed(Math.max(1, polePairs - 2), polePairs + 2)
            .filter(order -> order != 3 * polePairs)
            .toArray();
    lines = lines(measured);
    // Unequal magnets give sidebands, and the same ones in every trace.
    double sidebands = Math.sqrt(probes.size() / (2.0 * polePairs));
    errors =
        Samples.of(
                lines.length,
                i ->
                    Math.hypot(
                        scatter.get(i / orders.length),
                        Math.max(1e-6, tolerance)
                            * measured.get(i / orders.length).amplitude(polePairs)
                            * (order(i) == polePairs ? 1 : sidebands)))
            .toArray();
    noiseShare =
        IntStream.range(0, lines.length)
            .filter(i -> !fundamental(i))
            .mapToDouble(i -> Math.pow(scatter.get(i / orders.length) / errors[i], 2))
            .average()
            .orElseThrow();
    healthy = lines(model.healthy());
    healthyStart = gain(healthy, this::fundamental).getArgument();
  }

  /** The evidence that a healthy machine would give, without noise. */
  static Evidence ofHealthy(
      List<Probe> probes, double relativeScatter, double tolerance, EmfModel model) {
    List<Harmonics> waves = probes.stream().map(model.healthy()::of).toList();
    return new Evidence(
        probes,
        waves,
        Samples.of(
            waves.size(),
            i -> relativeScatter * waves.get(i).amplitude(model.machine().polePairs())),
        tolerance,
        model);
  }

  /** A model's lines. */
  Complex[] lines(EmfModel.Waveforms waves) {
    return lines(probes.stream().map(waves::of).toList());
  }

  Alignment align(Complex[] model) {
    Complex gain = gain(model, this::fundamental);
    // The branch stays that of the healthy machine, so that the misfit has no jumps.
    return new Alignment(
        gain.abs(), MathUtils.normalizeAngle(gain.getArgument(), healthyStart) / polePairs);
  }

  /** The real and imaginary differences from the aligned model, in standard errors. */
  double[] residuals(Complex[] model) {
    Alignment alignment = align(model);
    Complex[] turns =
        Arrays.stream(orders)
            .mapToObj(order -> Harmonics.turn(order * alignment.start).multiply(alignment.gain))
            .toArray(Complex[]::new);
    double[] residuals = new double[2 * lines.length];
    for (int i = 0; i < lines.length; i++) {
      Complex difference = lines[i].subtract(model[i].multiply(turns[i % orders.length]));
      residuals[2 * i] = difference.getReal() / errors[i];
      residuals[2 * i + 1] = difference.getImaginary() / errors[i];
    }
    return residuals;
  }

  /** χ². */
  double misfit(Complex[] model) {
    double[] residuals = residuals(model);
    return Vectors.dot(residuals, residuals);
  }

  /** The probe that a model fits worst. */
  Probe worst(Complex[] model) {
    double[] residuals = residuals(model);
    int each = 2 * orders.length;
    return probes.get(
        IntStream.range(0, probes.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    probe ->
                        Arrays.stream(residuals, probe * each, (probe + 1) * each)
                            .map(value -> value * value)
                            .sum()))
            .orElseThrow());
  }

  /** The χ² that noise and tolerance give on average. */
  double freedom() {
    return 2 * (probes.size() - 1) + sidebandValues() * (1 + noiseShare * (probes.size() - 1));
  }

  /** χ², less what the model's own error may account for, but no less than any part of it. */
  double excess(Complex[] model) {
    double[] left = residuals(model);
    double[] effect = effect(left);
    return misfits(model).stream()
        .mapToDouble(Misfit::chiSquare)
        .reduce(beyond(Vectors.dot(left, left), Vectors.dot(effect, effect)), Math::max);
  }

  /** The parts of a model's misfit that are judged. They overlap. */
  List<Misfit> misfits(Complex[] model) {
    double[] left = residuals(model);
    double[] effect = effect(left);
    int count = probes.size();
    List<Misfit> parts = new ArrayList<>();
    if (count > 1) {
      double onAll = squares(effect, this::fundamental);
      IntStream.range(0, lines.length)
          .filter(this::fundamental)
          .forEach(line -> parts.addAll(againstTheRest(line, model, onAll / count)));
      parts.add(
          new Misfit(
              Misfit.Kind.SPREAD,
              Optional.empty(),
              beyond(squares(left, this::fundamental), onAll),
              2 * (count - 1)));
    }
    // The magnets' share is one in all traces, so the sum has fewer free values than terms.
    // Satterthwaite's approximation gives their number from its mean and its variance.
    IntPredicate sideband = line -> !fundamental(line);
    double mean = 1 + noiseShare * (count - 1);
    double scale = mean / (1 + noiseShare * noiseShare * (count - 1));
    parts.add(
        new Misfit(
            Misfit.Kind.SIDEBANDS,
            Optional.empty(),
            beyond(squares(left, sideband), squares(effect, sideband)),
            mean * sidebandValues(),
            Misfit.limit(scale * mean * sidebandValues()) / scale));
    return parts;
  }

  /** The least share by which any one trace's amplitude must be off to show. */
  OptionalDouble amplitudeLimit() {
    return IntStream.range(0, lines.length)
        .filter(line -> fundamental(line) && probes.size() > 1)
        .mapToDouble(line -> Math.sqrt(Misfit.limit(1)) * errorAgainstTheRest(line))
        .max();
  }

  /** The amplitude and the phase of one fundamental, with the model aligned to the others alone. */
  private List<Misfit> againstTheRest(int line, Complex[] model, double effect) {
    IntPredicate others = i -> fundamental(i) && i != line;
    Complex ratio = lines[line].divide(model[line].multiply(gain(model, others)));
    double own = Math.max(0, misfitOf(model, this::fundamental) - misfitOf(model, others));
    double inPhase = Math.pow(Math.sin(ratio.log().getArgument()), 2);
    Optional<Misfit.Trace> trace =
        Optional.of(new Misfit.Trace(probes.get(line / orders.length), ratio));
    return List.of(
        new Misfit(Misfit.Kind.AMPLITUDE, trace, beyond(own * (1 - inPhase), effect), 1),
        new Misfit(Misfit.Kind.PHASE, trace, beyond(own * inPhase, effect), 1),
        new Misfit(Misfit.Kind.AMPLITUDE_AND_PHASE, trace, beyond(own, effect), 2));
  }

  /** The χ² of some fundamentals, with the model aligned to these alone. */
  private double misfitOf(Complex[] model, IntPredicate chosen) {
    Complex gain = gain(model, chosen);
    return IntStream.range(0, lines.length)
        .filter(chosen)
        .mapToDouble(i -> Math.pow(lines[i].subtract(model[i].multiply(gain)).abs() / errors[i], 2))
        .sum();
  }

  /** The relative standard error of one fundamental over the mean of the others. */
  private double errorAgainstTheRest(int line) {
    double others =
        IntStream.range(0, lines.length)
            .filter(i -> fundamental(i) && i != line)
            .mapToDouble(i -> Math.pow(lines[i].abs() / errors[i], 2))
            .sum();
    return Math.sqrt(Math.pow(errors[line] / lines[line].abs(), 2) + 1 / others);
  }

  /** How far a model with these residuals is from the healthy one, in standard errors. */
  private double[] effect(double[] left) {
    double[] effect = residuals(healthy);
    Vectors.add(effect, -1, left);
    return effect;
  }

  private static double beyond(double chiSquare, double effect) {
    return Math.pow(Math.max(0, Math.sqrt(chiSquare) - MODEL_ERROR * Math.sqrt(effect)), 2);
  }

  private static double squares(double[] residuals, IntPredicate lines) {
    return IntStream.range(0, residuals.length)
        .filter(i -> lines.test(i / 2))
        .mapToDouble(i -> residuals[i] * residuals[i])
        .sum();
  }

  /** The real values in one trace's sidebands. */
  private int sidebandValues() {
    return 2 * (orders.length - 1);
  }

  /** The factor that brings some of a model's fundamentals onto the measured ones. */
  private Complex gain(Complex[] model, IntPredicate chosen) {
    Complex product = Complex.ZERO;
    double norm = 0;
    for (int i = 0; i < lines.length; i++) {
      if (chosen.test(i)) {
        double weight = 1 / (errors[i] * errors[i]);
        product = product.add(lines[i].multiply(model[i].conjugate()).multiply(weight));
        norm += weight * Math.pow(model[i].abs(), 2);
      }
    }
    return product.divide(norm);
  }

  private Complex[] lines(List<Harmonics> waves) {
    return IntStream.range(0, waves.size() * orders.length)
        .mapToObj(i -> waves.get(i / orders.length).coefficient(order(i)))
        .toArray(Complex[]::new);
  }

  private boolean fundamental(int line) {
    return order(line) == polePairs;
  }

  private int order(int line) {
    return orders[line % orders.length];
  }
}

package org.afpm.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
  private final List<Probe> probes;
  private final int polePairs;
  private final int[] orders;
  private final Complex[] lines;
  private final double[] errors;
  private final double healthyStart;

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
    healthyStart = gain(lines(model.healthy())).getArgument();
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
    Complex gain = gain(model);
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

  /** The number of real values, less the two that the alignment takes. */
  int freedom() {
    return 2 * lines.length - 2;
  }

  private Complex gain(Complex[] model) {
    Complex product = Complex.ZERO;
    double norm = 0;
    for (int i = 0; i < lines.length; i++) {
      if (order(i) == polePairs) {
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

  private int order(int line) {
    return orders[line % orders.length];
  }
}

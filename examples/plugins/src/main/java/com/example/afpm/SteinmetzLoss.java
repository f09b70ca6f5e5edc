package com.example.afpm;

import java.util.List;
import java.util.OptionalDouble;
import org.afpm.solver.LossModel;
import org.afpm.solver.Option;
import org.afpm.solver.Options;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.LossCoefficients;
import org.afpm.solver.material.Steel;
import org.osgi.service.component.annotations.Component;

/**
 * The improved generalised Steinmetz equation (Venkatachalam and others, 2002) on each component,
 * without minor loops. Its two exponents are the slopes of the steel's loss at the working point.
 */
@Component
public final class SteinmetzLoss implements LossModel {
  private static final Option.Real BUILD_FACTOR =
      new Option.Real(
          "buildFactor",
          "Build factor",
          "The loss of the cut core over that of the sheet.",
          "",
          1,
          1,
          5);
  private static final double STEP = 1.01;

  @Override
  public String id() {
    return "igse";
  }

  @Override
  public String name() {
    return "Improved generalised Steinmetz equation";
  }

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public List<Option> options() {
    return List.of(BUILD_FACTOR);
  }

  @Override
  public OptionalDouble lossDensity(
      Steel steel, Samples tangential, Samples axial, double frequency, Options options) {
    if (steel.loss().isEmpty()) {
      return OptionalDouble.empty();
    }
    LossCoefficients data = steel.loss().get();
    double specific = loss(data, tangential, frequency) + loss(data, axial, frequency);
    return OptionalDouble.of(options.get(BUILD_FACTOR) * steel.density() * specific);
  }

  /** The loss of a sinusoid with the same swing, times the ratio of the means of |dB/dt|^α. */
  private static double loss(LossCoefficients data, Samples wave, double frequency) {
    double peak = (wave.max() - wave.min()) / 2;
    double sinusoidal = data.specificLoss(frequency, peak);
    if (sinusoidal == 0) {
      return 0;
    }
    double alpha =
        Math.log(data.specificLoss(STEP * frequency, peak) / sinusoidal) / Math.log(STEP);
    Samples sinusoid = Samples.of(wave.size(), i -> peak * Math.cos(2 * Math.PI * i / wave.size()));
    return sinusoidal * meanRate(wave, alpha) / meanRate(sinusoid, alpha);
  }

  private static double meanRate(Samples wave, double exponent) {
    int size = wave.size();
    return Samples.of(
            size, i -> Math.pow(Math.abs(wave.get((i + 1) % size) - wave.get(i)), exponent))
        .mean();
  }
}

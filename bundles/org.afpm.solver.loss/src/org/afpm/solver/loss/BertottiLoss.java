package org.afpm.solver.loss;

import java.util.OptionalDouble;
import org.afpm.io.BuiltIn;
import org.afpm.solver.LossModel;
import org.afpm.solver.Options;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.LossCoefficients;
import org.afpm.solver.material.Steel;
import org.osgi.service.component.annotations.Component;

/**
 * Bertotti's (1988) three loss terms for any waveform. Eddy and excess loss follow the flux
 * density's rate of change. Hysteresis counts every loop, minor ones too, along the two principal
 * axes of the flux density's locus.
 */
@Component
public final class BertottiLoss extends BuiltIn implements LossModel {
  /** The mean of |dB/dt|^1.5 for a sinusoid with f·B = 1: (2π)^1.5·Γ(5/4) / (√π·Γ(7/4)). */
  private static final double EXCESS_OF_SINUSOID = 8.763364804;

  public BertottiLoss() {
    super("bertotti", "Hysteresis, eddy and excess loss in the time domain (Bertotti)", "1.0.0");
  }

  @Override
  public OptionalDouble lossDensity(
      Steel steel, Samples tangential, Samples axial, double frequency, Options options) {
    LossCoefficients loss = steel.loss().orElse(null);
    if (loss == null) {
      return OptionalDouble.empty();
    }
    double[] x = tangential.toArray();
    double[] z = axial.toArray();
    double squares = 0;
    double powers = 0;
    for (int i = 0; i < x.length; i++) {
      double rateX = step(x, i) * x.length * frequency;
      double rateZ = step(z, i) * x.length * frequency;
      double square = rateX * rateX + rateZ * rateZ;
      double rate = Math.sqrt(square);
      squares += square / x.length;
      powers += rate * Math.sqrt(rate) / x.length;
    }
    turnToPrincipalAxes(x, z, tangential.mean(), axial.mean());
    double loops = Rainflow.sum(x, loss.exponent()) + Rainflow.sum(z, loss.exponent());
    return OptionalDouble.of(
        steel.density()
            * (loss.hysteresis() * frequency * loops
                + loss.eddy() * squares / (2 * Math.PI * Math.PI)
                + loss.excess() * powers / EXCESS_OF_SINUSOID));
  }

  /** The change over one step, to fourth order, between a sample and the next. */
  private static double step(double[] b, int i) {
    int next = i + 1 == b.length ? 0 : i + 1;
    int before = i == 0 ? b.length - 1 : i - 1;
    int after = next + 1 == b.length ? 0 : next + 1;
    return (27 * (b[next] - b[i]) - (b[after] - b[before])) / 24;
  }

  private static void turnToPrincipalAxes(double[] x, double[] z, double meanX, double meanZ) {
    double difference = 0;
    double product = 0;
    for (int i = 0; i < x.length; i++) {
      difference += (x[i] - meanX) * (x[i] - meanX) - (z[i] - meanZ) * (z[i] - meanZ);
      product += (x[i] - meanX) * (z[i] - meanZ);
    }
    double angle = Math.atan2(2 * product, difference) / 2;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int i = 0; i < x.length; i++) {
      double major = cos * x[i] + sin * z[i];
      z[i] = cos * z[i] - sin * x[i];
      x[i] = major;
    }
  }
}

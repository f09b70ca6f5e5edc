package org.afpm.solver.material;

/**
 * The three terms of the loss under a sinusoidal flux density of peak B and frequency f, in W/kg:
 * {@code hysteresis·f·B^exponent + eddy·(f·B)² + excess·(f·B)^1.5}.
 */
public record LossCoefficients(double hysteresis, double exponent, double eddy, double excess) {
  /** The loss in W/kg. */
  public double specificLoss(double frequency, double peakFluxDensity) {
    double rate = frequency * peakFluxDensity;
    return hysteresis * frequency * Math.pow(peakFluxDensity, exponent)
        + eddy * rate * rate
        + excess * rate * Math.sqrt(rate);
  }
}

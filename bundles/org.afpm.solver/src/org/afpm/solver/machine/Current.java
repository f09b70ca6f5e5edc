package org.afpm.solver.machine;

/**
 * A balanced sinusoidal phase current in the rotor's frame, as peak values in A.
 *
 * @param d along the magnets' flux; negative values weaken the field
 * @param q positive values drive the rotor towards rising angle
 */
public record Current(double d, double q) {
  /** No current. */
  public static final Current ZERO = new Current(0, 0);

  /** From an rms value and the electrical angle by which it leads the q axis. */
  public static Current ofRms(double rms, double angle) {
    double peak = Math.sqrt(2) * rms;
    return new Current(-peak * Math.sin(angle), peak * Math.cos(angle));
  }

  /** The rms value in one phase. */
  public double rms() {
    return Math.hypot(d, q) / Math.sqrt(2);
  }

  /**
   * The instantaneous current in one of three phases. With other {@link Phases}, each has the
   * current of phase 0 at an angle that is less by its lag.
   *
   * @param phase 0, 1 or 2
   * @param angle the electrical rotor angle minus {@link WindingLayout#axis}
   */
  public double inPhase(int phase, double angle) {
    double own = angle - Phases.THREE.lag(phase);
    return d * Math.cos(own) - q * Math.sin(own);
  }
}

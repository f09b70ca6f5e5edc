package org.afpm.solver.machine;

/**
 * The limits of the inverter.
 *
 * @param dcVoltage of its link
 * @param maxCurrent the greatest rms current of a phase
 * @param maxSpeed the greatest speed of a map, in rad/s
 * @param maxSpeedGiven whether the design states that speed as the machine's top speed
 */
public record Drive(double dcVoltage, double maxCurrent, double maxSpeed, boolean maxSpeedGiven) {
  /** A drive with a stated top speed. */
  public Drive(double dcVoltage, double maxCurrent, double maxSpeed) {
    this(dcVoltage, maxCurrent, maxSpeed, true);
  }
}

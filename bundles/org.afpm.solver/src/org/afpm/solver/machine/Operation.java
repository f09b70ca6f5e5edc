package org.afpm.solver.machine;

/**
 * The working point.
 *
 * @param speed in rad/s
 * @param current in the rotor's frame
 * @param magnetTemperature in °C
 * @param windingTemperature in °C
 * @param currentAngle by which the current leads the q axis; a current of 0 has it too
 */
public record Operation(
    double speed,
    Current current,
    double magnetTemperature,
    double windingTemperature,
    double currentAngle) {
  /** A working point with the angle of its current. */
  public Operation(
      double speed, Current current, double magnetTemperature, double windingTemperature) {
    this(
        speed,
        current,
        magnetTemperature,
        windingTemperature,
        Math.atan2(-current.d(), current.q()));
  }

  /** The same point at other temperatures. */
  public Operation atTemperatures(double magnets, double winding) {
    return new Operation(speed, current, magnets, winding, currentAngle);
  }
}

package org.afpm.sizing;

/**
 * The road load of a vehicle (Tak and Ro, 2020, eqs 1 to 10), as one of its motors sees it through
 * a gear without loss.
 */
public record Vehicle(
    double mass,
    double wheelRadius,
    int motors,
    double gearRatio,
    double rollingResistance,
    double dragArea,
    double rotatingShare,
    double headwind) {
  private static final double GRAVITY = 9.80665;
  private static final double AIR_DENSITY = 1.2;

  public static Vehicle of(SizingInputs inputs) {
    return new Vehicle(
        inputs.get(SizingInput.MASS),
        inputs.get(SizingInput.WHEEL_RADIUS),
        (int) inputs.get(SizingInput.MOTORS),
        inputs.get(SizingInput.GEAR_RATIO),
        inputs.get(SizingInput.ROLLING_RESISTANCE),
        inputs.get(SizingInput.DRAG_COEFFICIENT) * inputs.get(SizingInput.FRONTAL_AREA),
        inputs.get(SizingInput.ROTATING_MASS),
        inputs.get(SizingInput.HEADWIND));
  }

  /**
   * One motor's torque. Eq 7 divides by g, which is right only for a weight.
   *
   * @param grade the rise over the run
   */
  public double torque(double velocity, double acceleration, double grade) {
    double air = velocity + headwind;
    double force =
        mass * GRAVITY * (rollingResistance * Math.signum(velocity) + Math.sin(Math.atan(grade)))
            + AIR_DENSITY / 2 * dragArea * air * Math.abs(air)
            + mass * (1 + rotatingShare) * acceleration;
    return force * wheelRadius / (gearRatio * motors);
  }

  /** The motors' speed in rad/s. */
  public double speed(double velocity) {
    return velocity * gearRatio / wheelRadius;
  }
}

package org.afpm.physics.rating;

/**
 * The powers at one working point in W, each positive in a motor.
 *
 * @param electrical into the terminals
 * @param mechanical out of the shaft
 */
public record PowerFlow(double electrical, double mechanical) {
  /** From the torque in the air gap. */
  public static PowerFlow of(double torque, double speed, Losses losses) {
    return new PowerFlow(torque * speed + losses.electrical(), torque * speed - losses.drag());
  }

  /** All that enters. A machine that brakes at low speed takes power at both ends. */
  public double input() {
    return Math.max(0, electrical) + Math.max(0, -mechanical);
  }

  public double output() {
    return Math.max(0, mechanical) + Math.max(0, -electrical);
  }

  /** In percent; NaN where no power enters. */
  public double efficiency() {
    return 100 * output() / input();
  }
}

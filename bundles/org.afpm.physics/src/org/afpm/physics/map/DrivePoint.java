package org.afpm.physics.map;

import org.afpm.physics.rating.Losses;
import org.afpm.physics.rating.PowerFlow;
import org.afpm.solver.machine.Current;

/**
 * A working point that the inverter can hold.
 *
 * @param speed in rad/s
 * @param torque at the shaft, negative in a generator
 * @param current in the rotor's frame
 * @param lineVoltage rms
 * @param losses at the machine's working temperatures
 */
public record DrivePoint(
    double speed, double torque, Current current, double lineVoltage, Losses losses) {
  public PowerFlow power() {
    return new PowerFlow(torque * speed + losses.total(), torque * speed);
  }
}

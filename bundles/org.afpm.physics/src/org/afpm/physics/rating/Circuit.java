package org.afpm.physics.rating;

import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** The steady circuit of one phase in the rotor's frame, with peak values as d + i·q. */
public final class Circuit {
  private Circuit() {}

  public static Complex voltage(
      double resistance, double angularFrequency, Complex linkage, Current current) {
    return new Complex(
        resistance * current.d() - angularFrequency * linkage.getImaginary(),
        resistance * current.q() + angularFrequency * linkage.getReal());
  }

  /** The line voltage over that of a phase. */
  public static double lineRatio(Machine machine) {
    return machine.winding().delta() ? 1 : Math.sqrt(3);
  }

  /** The greatest peak phase voltage of an inverter with space-vector modulation. */
  public static double voltageLimit(Machine machine) {
    return machine.drive().dcVoltage() / lineRatio(machine);
  }

  /** The line current over that of a phase. */
  public static double lineCurrentRatio(Machine machine) {
    return machine.winding().delta() ? Math.sqrt(3) : 1;
  }

  /** The mean torque in the air gap. */
  public static double torque(Machine machine, Complex linkage, Current current) {
    return 1.5
        * machine.polePairs()
        * (linkage.getReal() * current.q() - linkage.getImaginary() * current.d());
  }
}

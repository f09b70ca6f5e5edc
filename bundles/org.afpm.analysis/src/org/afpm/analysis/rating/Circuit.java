package org.afpm.analysis.rating;

import org.afpm.solver.field.Inductance;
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

  /** The lasting current with all three terminals joined. */
  public static Current shortCircuit(
      double resistance, double angularFrequency, double magnetLinkage, Inductance inductance) {
    double scale =
        -angularFrequency
            * magnetLinkage
            / (resistance * resistance
                + angularFrequency * angularFrequency * inductance.d() * inductance.q());
    return new Current(scale * angularFrequency * inductance.q(), scale * resistance);
  }

  /**
   * The greatest current against the magnets, half a period after a sudden short circuit from no
   * load.
   */
  public static double shortCircuitPeak(
      double resistance, double angularFrequency, double magnetLinkage, Inductance inductance) {
    double decay =
        Math.PI * resistance * (1 / inductance.d() + 1 / inductance.q()) / (2 * angularFrequency);
    return -shortCircuit(resistance, angularFrequency, magnetLinkage, inductance).d()
        * (1 + Math.exp(-decay));
  }
}

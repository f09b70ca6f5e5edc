package org.afpm.solver.getdp;

import java.util.List;
import java.util.stream.DoubleStream;
import org.afpm.geometry.Excitation;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/**
 * One field to solve.
 *
 * @param angle the rotor's electrical angle
 * @param current in the rotor's frame
 * @param extra what is wanted besides flux linkages and torque
 * @param spots where the flux density is to be read
 */
record Position(double angle, Current current, Extra extra, List<Spot> spots) {
  /** One ampere on the d axis, and one on the q axis. */
  static final List<Current> CHANGES = List.of(new Current(1, 0), new Current(0, 1));

  enum Extra {
    NOTHING,
    /** The answers to the {@link Position#CHANGES}. */
    INDUCTANCE,
    /** The tooth flux and the axial pull at no load, in place of a trustworthy torque. */
    FIGURES
  }

  /** The phases' shares of a current at this position. */
  DoubleStream phases(Machine machine, Current of) {
    return DoubleStream.of(Excitation.balanced(machine.winding().layout(), of).at(angle).toArray());
  }
}

package org.afpm.field3d;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.afpm.geometry.Excitation;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.Inductance;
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
public record Position(double angle, Current current, Extra extra, List<Spot> spots) {
  /** One ampere on the d axis, and one on the q axis. */
  public static final List<Current> CHANGES = List.of(new Current(1, 0), new Current(0, 1));

  public enum Extra {
    NOTHING,
    /** The answers to the {@link Position#CHANGES}. */
    INDUCTANCE,
    /** The tooth flux and the axial pull at no load, in place of a trustworthy torque. */
    FIGURES
  }

  /** The phases' shares of a current at this position. */
  public DoubleStream phases(Machine machine, Current of) {
    return DoubleStream.of(Excitation.balanced(machine.winding().layout(), of).at(angle).toArray());
  }

  /** The d and q inductance, from the phases' flux linkages for each of the {@link #CHANGES}. */
  public Inductance inductance(Machine machine, IntFunction<Samples> linkages) {
    Samples axes =
        Samples.of(
            CHANGES.size(),
            axis -> {
              double[] change = phases(machine, CHANGES.get(axis)).toArray();
              Samples answer = linkages.apply(axis);
              return 2
                  * Samples.of(change.length, phase -> change[phase] * answer.get(phase)).mean();
            });
    return new Inductance(axes.get(0), axes.get(1));
  }
}

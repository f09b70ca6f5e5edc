package org.afpm.engine;

import java.util.List;
import java.util.Optional;
import org.afpm.model.Parameters;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.solver.machine.Machine;

/**
 * A design as solvers take it, or the problems that prevent that.
 *
 * @param machine present exactly if there are no problems
 * @param problems each names a parameter, its value and its limit
 */
public record Snapshot(Optional<Machine> machine, List<Problem> problems) {
  public Snapshot {
    problems = List.copyOf(problems);
  }

  /** Checks the ranges, then what parameters demand of each other. It only reads the design. */
  public static Snapshot of(Design design) {
    List<Problem> ranges = Parameters.DESIGN.check(design);
    if (!ranges.isEmpty()) {
      return new Snapshot(Optional.empty(), ranges);
    }
    Values values = new Values(design);
    Optional<Machine> machine = MachineReader.read(values);
    return new Snapshot(machine.filter(built -> values.problems().isEmpty()), values.problems());
  }

  /** The machine, or bad input with all problems in its message. */
  public Machine orRefuse() {
    Problem.refuse(problems);
    return machine.orElseThrow();
  }
}

package org.afpm.solver.slicefem;

import java.util.List;
import org.afpm.io.Decimals;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import org.afpm.solver.Options;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.machine.Machine;

/**
 * The options of the solver.
 *
 * @param refinement the factor by which the mesh is finer than the default
 * @param positions the rotor positions in 60 electrical degrees on load
 * @param wholeMachine whether to ignore the machine's symmetry
 */
record Settings(double refinement, int positions, boolean wholeMachine) {
  static final Option.Real REFINEMENT =
      new Option.Real(
          "refinement",
          "Mesh refinement",
          "Divides all element sizes. Trust a cogging torque that stays put when this is doubled.",
          "",
          1,
          0.25,
          8);
  static final Option.Whole POSITIONS =
      new Option.Whole(
          "positions",
          "Rotor positions",
          "In 60 electrical degrees on load; the no-load positions scale with it. Many slots a pole raise it.",
          12,
          3,
          240);
  static final Option.Choice SECTOR =
      new Option.Choice(
          "sector",
          "Modelled part",
          "The smallest sector that repeats, or the whole machine as a check.",
          List.of("smallest", "whole"));

  /** About 1 GB for each thread. */
  private static final int MOST_UNKNOWNS = 400_000;

  static Settings of(Options options) {
    return new Settings(
        options.get(REFINEMENT), options.get(POSITIONS), options.get(SECTOR).equals("whole"));
  }

  void checkSize(int unknowns) {
    if (unknowns > MOST_UNKNOWNS) {
      throw new InvalidInputException(
          "slice-fem.refinement is %s, which gives a slice of this machine %s unknowns, but the limit is %s. Lower it."
              .formatted(Decimals.brief(refinement), unknowns, MOST_UNKNOWNS));
    }
  }

  /** The positions on load. The rotor sees each slot pass, which takes several samples. */
  int loadPositions(Machine machine, SolveRequest.Scope scope) {
    double slotsPerPeriod = machine.stator().slots() / (double) machine.polePairs();
    double scale = (double) positions / POSITIONS.standard();
    return scope == SolveRequest.Scope.FULL
        ? (int) Math.max(positions, Math.ceil(scale * Math.min(48, slotsPerPeriod)))
        : (int) Math.max(4, Math.ceil(Math.min(48, slotsPerPeriod) * 2 / 3));
  }

  /**
   * The even number of samples in one cogging period, of which half are solved. Cogging has
   * harmonics down to wavelengths of about two air gaps.
   */
  int coggingSamples(Machine machine, int coggingOrder) {
    double period = 2 * machine.polePitch(machine.meanRadius()) / coggingOrder;
    double forCogging =
        machine.stator().slotted() ? Math.min(32, 2 + 0.75 * period / machine.airGap()) : 0;
    double wanted = Math.max(forCogging, 72.0 / coggingOrder) * positions / POSITIONS.standard();
    return 2 * (int) Math.max(2, Math.ceil(wanted / 2));
  }
}

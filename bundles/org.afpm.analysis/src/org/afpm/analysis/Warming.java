package org.afpm.analysis;

import org.afpm.analysis.rating.ThermalResults;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Operation;

/**
 * Repeats a run at the temperatures that it leads to, until field, losses and temperatures agree.
 */
final class Warming {
  /** In kelvin. */
  private static final double TOLERANCE = 0.05;

  private static final int MOST_RUNS = 12;

  private Warming() {}

  /** A simulation at its steady temperatures, and its result there. */
  record Settled(Simulation simulation, Result result) {}

  static Settled settle(Simulation start, Progress progress) {
    Simulation simulation = start;
    for (int run = 0; run < MOST_RUNS; run++) {
      Result result =
          simulation.resultAsGiven(
              false, progress.part(1 - Math.pow(0.6, run), 1 - Math.pow(0.6, run + 1)));
      Machine machine = simulation.machine();
      double winding = result.find(ThermalResults.MEAN_WINDING).orElse(Double.NaN);
      double magnets = result.find(ThermalResults.MAGNET).orElse(Double.NaN);
      if (!(machine.magnets().material().remanenceAt(magnets) > 0)) {
        throw new SolverException(
            "cooling.coupled is true, but this working point has no steady temperature. Lower the current or the speed, or cool the machine better.");
      }
      Operation point = machine.operation();
      if (Math.abs(winding - point.windingTemperature()) < TOLERANCE
          && Math.abs(magnets - point.magnetTemperature()) < TOLERANCE) {
        return new Settled(simulation, result);
      }
      simulation = simulation.at(point.atTemperatures(magnets, winding));
    }
    throw new SolverException("The temperatures did not settle in " + MOST_RUNS + " runs.");
  }
}

package org.afpm.physics;

import org.afpm.physics.rating.Lasting;
import org.afpm.physics.rating.LossSources;
import org.afpm.physics.rating.Rating;
import org.afpm.physics.rating.Thermal;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.machine.Operation;

/**
 * Repeats a solve at the temperatures that it leads to, until field, losses and temperatures agree.
 */
final class Warming {
  /** In kelvin. */
  private static final double TOLERANCE = 0.05;

  private static final int MOST_RUNS = 12;

  /** Of the progress that is left, what a run leaves in turn. */
  private static final double LEFT = 0.6;

  private Warming() {}

  /** The field at the working point, whose machine has its steady temperatures. */
  static Field settle(Simulation start, Progress progress) {
    Simulation simulation = start;
    for (int run = 0; run < MOST_RUNS; run++) {
      Field field =
          simulation.atWorkingPoint(
              progress.part(1 - Math.pow(LEFT, run), 1 - Math.pow(LEFT, run + 1)));
      Rating rating = new Rating(simulation, field);
      Operation point = field.machine().operation();
      Thermal.State state =
          field
              .sweep(0)
              .flatMap(
                  sweep ->
                      Lasting.of(
                              rating,
                              new LossSources(rating, sweep, point.current()).at(point.speed()),
                              progress)
                          .estimate())
              .filter(own -> field.machine().magnets().material().remanenceAt(own.magnets()) > 0)
              .orElseThrow(
                  () ->
                      new SolverException(
                          "cooling.coupled is true, but this working point has no steady temperature. Lower the current or the speed, or cool the machine better."));

      if (Math.abs(state.meanWinding() - point.windingTemperature()) < TOLERANCE
          && Math.abs(state.magnets() - point.magnetTemperature()) < TOLERANCE) {
        return field;
      }
      simulation =
          simulation
              .of(field.machine())
              .at(point.atTemperatures(state.magnets(), state.meanWinding()));
    }
    throw new SolverException("The temperatures did not settle in " + MOST_RUNS + " runs.");
  }
}

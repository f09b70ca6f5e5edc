package org.afpm.analysis.map;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afpm.analysis.Field;
import org.afpm.analysis.Simulation;
import org.afpm.analysis.rating.Caveats;
import org.afpm.analysis.rating.Loss;
import org.afpm.analysis.rating.LossSources;
import org.afpm.analysis.rating.Losses;
import org.afpm.analysis.rating.Rating;
import org.afpm.numerics.Outcome;
import org.afpm.numerics.SharedProgress;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * A machine's saturated flux linkages and its losses, over all currents and speeds of its inverter.
 */
public final class DriveModel {
  /** The number of q currents that is solved unless the user asks for another. */
  public static final int USUAL_CURRENTS = 5;

  /**
   * Loss over speed is interpolated over the root of the speed, which is exact for hysteresis,
   * excess and eddy loss.
   */
  private static final Nodes SPEEDS = Nodes.open(5);

  private final Rating rating;
  private final double maxSpeed;
  private final CurrentGrid grid;
  private final double[] linkageD;
  private final double[] linkageQ;
  private final List<String> warnings = new ArrayList<>();

  /** By current and speed. */
  private final Losses[][] losses;

  private DriveModel(Rating rating, double maxSpeed, int currents) {
    this.rating = rating;
    this.maxSpeed = maxSpeed;
    grid = new CurrentGrid(Math.sqrt(2) * rating.machine().drive().maxCurrent(), currents);
    linkageD = new double[grid.size()];
    linkageQ = new double[grid.size()];
    losses = new Losses[grid.size()][];
  }

  /** Solves a grid of currents, for speeds up to the given one in rad/s. */
  public static DriveModel solve(
      Simulation given, double maxSpeed, int currents, Progress progress) {
    if (given.machine().drive().maxCurrent() == 0) {
      throw new InvalidInputException(
          "drive.maxCurrent is auto and operation.current is 0, but a map needs a current limit above 0.");
    }
    if (maxSpeed == 0) {
      throw new InvalidInputException(
          "drive.maxSpeed is auto and operation.speed is 0, but a map needs a speed above 0.");
    }
    Simulation simulation = given.warm(progress.part(0, 0.05));
    Field unloaded = simulation.field(SolveRequest.Scope.FULL, List.of(), progress.part(0.05, 0.1));
    DriveModel model = new DriveModel(new Rating(simulation, unloaded), maxSpeed, currents);
    SharedProgress shared = new SharedProgress(progress.part(0.1, 1), model.grid.rows());
    Outcome.inParallel(
        IntStream.range(0, model.grid.rows())
            .<Runnable>mapToObj(row -> () -> model.solveRow(simulation, row, shared.next()))
            .toList());
    return model;
  }

  /** A row at a time keeps few flux histories in memory. */
  private void solveRow(Simulation simulation, int row, Progress progress) {
    List<Current> loads = grid.row(row);
    FieldSolution solution =
        simulation.solve(SolveRequest.Scope.MEANS, loads, progress.part(0, 0.8));
    Rating own = solution.loads().isEmpty() ? rating : rating.with(solution);
    for (int column = 0; column < loads.size(); column++) {
      progress.checkCancelled();
      Current current = loads.get(column);
      Complex linkage =
          own.linkage(column, current)
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          simulation.solver().contribution().id()
                              + " does not give the flux linkage on load that a map of this machine needs. Use slice-fem."));
      int index = row * loads.size() + column;
      linkageD[index] = linkage.getReal();
      linkageQ[index] = linkage.getImaginary();
      LossSources sources = new LossSources(own, own.field().sweep(column).orElseThrow(), current);
      losses[index] =
          IntStream.range(0, SPEEDS.size())
              .mapToObj(node -> sources.at(nodeSpeed(node)))
              .toArray(Losses[]::new);
      progress.report(0.8 + 0.2 * (column + 1) / loads.size());
      if (index == 0) {
        addNotes(simulation, own, solution);
      }
    }
  }

  private void addNotes(Simulation simulation, Rating own, FieldSolution solution) {
    warnings.addAll(simulation.notices());
    warnings.addAll(rating.field().solution().extras().warnings());
    warnings.addAll(Caveats.of(own, losses[0][0]));
    if (solution.loads().isEmpty()) {
      warnings.add(
          simulation.solver().contribution().id()
              + " has no armature field, so the current does not saturate the iron in this map.");
    }
  }

  private double nodeSpeed(int node) {
    return maxSpeed * SPEEDS.point(node) * SPEEDS.point(node);
  }

  public Machine machine() {
    return rating.machine();
  }

  /** In rad/s. */
  public double maxSpeed() {
    return maxSpeed;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The flux linkage d + i·q at a current within the inverter's limit, with d at most 0. */
  public Complex linkage(Current current) {
    return linkage(grid.at(current));
  }

  /** The torque in the air gap. */
  public double torque(Current current) {
    return torque(linkage(current), current);
  }

  /** The control at a speed from 0 to the greatest. */
  public Controller at(double speed) {
    double[] shares = SPEEDS.shares(Math.sqrt(speed / maxSpeed));
    Map<Loss, double[]> torques = new EnumMap<>(Loss.class);
    for (Loss kind : losses[0][0].parts().keySet()) {
      if (kind != Loss.COPPER) {
        double[] table = new double[grid.size()];
        for (int node = 0; node < shares.length; node++) {
          for (int index = 0; index < table.length; index++) {
            table[index] += shares[node] * losses[index][node].of(kind) / nodeSpeed(node);
          }
        }
        torques.put(kind, table);
      }
    }
    return new Controller(this, speed, torques);
  }

  Rating rating() {
    return rating;
  }

  CurrentGrid grid() {
    return grid;
  }

  Complex linkage(CurrentGrid.Place place) {
    return new Complex(place.even(linkageD), place.odd(linkageQ));
  }

  double torque(Complex linkage, Current current) {
    return 1.5
        * machine().polePairs()
        * (linkage.getReal() * current.q() - linkage.getImaginary() * current.d());
  }
}

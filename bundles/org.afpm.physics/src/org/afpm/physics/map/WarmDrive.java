package org.afpm.physics.map;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.afpm.physics.rating.Demagnetisation;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Cooling;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/**
 * A drive with its magnets at any temperature. That changes flux and losses, so a coarse grid is
 * solved at two temperatures, and the tables follow the remanence between the two.
 */
final class WarmDrive {
  private static final int CURRENTS = 3;

  private final DriveModel model;
  private final Machine machine;
  private final double second;

  /** Coarse solutions at the working and at the second temperature. */
  private final DriveModel base;

  private final DriveModel other;

  WarmDrive(DriveModel model, Progress progress) {
    this.model = model;
    machine = model.machine();
    Cooling cooling = machine.cooling();
    double working = machine.operation().magnetTemperature();
    boolean cold = working < (cooling.ambientTemperature() + cooling.magnetLimit()) / 2;
    second = cold ? cooling.magnetLimit() : cooling.ambientTemperature();
    boolean fixed = remanence(second) == 1 || remanence(second) <= 0;
    base = fixed ? model : model.coarse(working, CURRENTS, progress.part(0, 0.5));
    other = fixed ? model : model.coarse(second, CURRENTS, progress.part(0.5, 1));
  }

  DriveModel model() {
    return model;
  }

  /** The temperature that was solved besides the working one. */
  double secondTemperature() {
    return second;
  }

  /** The tables at a speed, over the magnets' temperature. */
  DoubleFunction<DriveTables> tables(double speed) {
    DriveTables tables = model.tables(speed);
    DriveTables change = other.tables(speed).plus(base.tables(speed), -1, -1).on(model.grid());
    // Losses go with the square of the remanence.
    return magnets ->
        tables.plus(
            change,
            share(magnets),
            share(magnets) * (remanence(magnets) + 1) / (remanence(second) + 1));
  }

  /** Adds the magnets' margin at the worst of some points, and its check. */
  void judgeMagnets(Result.Builder result, List<DrivePoint> points, double hot, String where) {
    new Demagnetisation(machine, hot)
        .add(
            result,
            magnets ->
                points.stream()
                    .map(DrivePoint::current)
                    .distinct()
                    .flatMapToDouble(current -> field(current, magnets).stream())
                    .max(),
            where);
  }

  private OptionalDouble field(Current current, double magnets) {
    return model.demagnetisingField(current).stream()
        .map(
            own ->
                own
                    + share(magnets)
                        * (other.demagnetisingField(current).orElseThrow()
                            - base.demagnetisingField(current).orElseThrow()))
        .findFirst();
  }

  /** Of the way from the working to the second temperature's remanence. */
  private double share(double magnets) {
    return other == model ? 0 : (remanence(magnets) - 1) / (remanence(second) - 1);
  }

  private double remanence(double temperature) {
    return machine.magnets().material().remanenceAt(temperature) / machine.remanence();
  }
}

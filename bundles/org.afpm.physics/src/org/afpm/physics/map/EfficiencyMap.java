package org.afpm.physics.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.io.Decimals;
import org.afpm.physics.Simulation;
import org.afpm.physics.rating.Lasting;
import org.afpm.physics.rating.ThermalResults;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;

/**
 * The envelope of a drive and the working points under it.
 *
 * @param model what it was computed from
 * @param quadrant motor or generator
 * @param envelope the strongest point from standstill to the greatest speed that can be held
 * @param continuous the size of the greatest lasting torque at each speed of the envelope
 * @param rated the continuous rating at the working speed and current angle, as a run gives it, and
 *     the magnets' margin on the envelope
 * @param speeds of the grid's columns, in rad/s
 * @param torques the sizes of the torque in the grid's rows
 * @param points row after row; empty beyond the envelope
 */
public record EfficiencyMap(
    DriveModel model,
    Quadrant quadrant,
    List<DrivePoint> envelope,
    Samples continuous,
    Result rated,
    Samples speeds,
    Samples torques,
    List<Optional<DrivePoint>> points) {
  public static final int USUAL_STEPS = 50;

  public EfficiencyMap {
    envelope = List.copyOf(envelope);
    points = List.copyOf(points);
  }

  /** Solves the machine, and fills a grid with so many speeds and as many torques. */
  public static EfficiencyMap solve(
      Simulation simulation, Quadrant quadrant, int steps, int currents, Progress progress) {
    DriveModel model =
        DriveModel.solve(
            simulation, simulation.machine().drive().maxSpeed(), currents, progress.part(0, 0.6));
    return of(model, quadrant, steps, progress.part(0.6, 1));
  }

  public static EfficiencyMap of(
      DriveModel model, Quadrant quadrant, int steps, Progress progress) {
    List<DrivePoint> envelope = envelope(model, quadrant, steps);
    double top = envelope.get(envelope.size() - 1).speed();
    double peak =
        envelope.stream().mapToDouble(point -> Math.abs(point.torque())).max().orElseThrow();
    Samples speeds = Samples.of(steps, i -> top * (i + 1) / steps);
    Samples torques = Samples.of(steps, i -> peak * (i + 1) / steps);
    List<Controller> controls = speeds.stream().mapToObj(model::at).toList();
    List<Optional<DrivePoint>> points = new ArrayList<>();
    for (int row = 0; row < steps; row++) {
      progress.checkCancelled();
      double torque = quadrant.sign() * torques.get(row);
      points.addAll(controls.parallelStream().map(control -> control.deliver(torque)).toList());
      progress.report(0.1 * (row + 1) / steps);
    }
    WarmDrive drive = new WarmDrive(model, progress.part(0.1, 0.7));
    Samples continuous =
        Samples.of(
            envelope.parallelStream()
                .mapToDouble(point -> ContinuousCurve.under(drive, point, quadrant))
                .toArray());
    Result.Builder rated = Result.builder();
    Optional<Lasting.Continuous> lasting =
        Lasting.of(model.rating(), progress.part(0.7, 0.8)).continuous(progress.part(0.8, 1));
    ThermalResults.addContinuous(rated, lasting, model.caveats());
    // Peak torque is asked of a machine that is already warm.
    drive.judgeMagnets(
        rated,
        envelope,
        lasting.map(own -> own.state().magnets()).orElse(model.machine().cooling().magnetLimit()),
        "on the envelope");
    progress.report(1);
    return new EfficiencyMap(
        model, quadrant, envelope, continuous, rated.build(), speeds, torques, points);
  }

  /**
   * The speed up to which the voltage does not limit the torque; empty if it never or always does.
   */
  public OptionalDouble baseSpeed() {
    return baseSpeed(model, quadrant);
  }

  private static OptionalDouble baseSpeed(DriveModel model, Quadrant quadrant) {
    double limit = 0.99999 * model.machine().drive().dcVoltage() / Math.sqrt(2);
    DoublePredicate free =
        speed ->
            model
                .at(speed)
                .strongest(quadrant)
                .filter(point -> point.lineVoltage() < limit)
                .isPresent();
    return free.test(0) && !free.test(model.maxSpeed())
        ? OptionalDouble.of(last(free, model.maxSpeed(), 24))
        : OptionalDouble.empty();
  }

  /** Equal steps up to the greatest speed that has any torque, and the corner at the base speed. */
  private static List<DrivePoint> envelope(DriveModel model, Quadrant quadrant, int steps) {
    DoublePredicate held = speed -> model.at(speed).strongest(quadrant).isPresent();
    double top = held.test(model.maxSpeed()) ? model.maxSpeed() : last(held, model.maxSpeed(), 20);
    List<DrivePoint> envelope =
        DoubleStream.concat(
                IntStream.rangeClosed(0, steps).mapToDouble(i -> top * i / steps),
                baseSpeed(model, quadrant).stream())
            .sorted()
            .distinct()
            .boxed()
            .flatMap(speed -> model.at(speed).strongest(quadrant).stream())
            .toList();
    if (envelope.size() < 2) {
      throw new InvalidInputException(
          "With drive.maxCurrent at %s A and drive.dcVoltage at %s V, the machine cannot overcome its own losses."
              .formatted(
                  Decimals.brief(model.machine().drive().maxCurrent()),
                  Decimals.brief(model.machine().drive().dcVoltage())));
    }
    return envelope;
  }

  /** The greatest value up to a limit at which a condition still holds, by halving. */
  private static double last(DoublePredicate holds, double limit, int halvings) {
    double value = 0;
    double step = limit;
    for (int i = 0; i < halvings; i++) {
      step /= 2;
      value += holds.test(value + step) ? step : 0;
    }
    return value;
  }
}

package org.afpm.physics.map;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.afpm.geometry.Interval;
import org.afpm.io.Decimals;
import org.afpm.physics.Checks;
import org.afpm.physics.Simulation;
import org.afpm.physics.rating.Caveats;
import org.afpm.physics.rating.ConstantResults;
import org.afpm.physics.rating.HeatRun;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.afpm.solver.machine.Drive;
import org.afpm.solver.machine.Machine;

/**
 * What a machine is asked for over time, and the energy that this takes.
 *
 * @param steps in their order
 * @param distance that a vehicle covers in m, if the cycle is a vehicle's
 * @param machines the number of equal machines that share the work
 */
public record DriveCycle(List<Step> steps, OptionalDouble distance, int machines) {
  private static final double WATT_HOUR = 3600;
  private static final double VOLTAGE_SLACK = 1.001;

  /** The most points of a curve; a longer cycle is thinned out for its charts. */
  private static final int MOST_POINTS = 4000;

  /**
   * A stretch of time in s, with one machine's mean speed in rad/s and mean torque at the shaft.
   */
  public record Step(Interval time, double speed, double torque) {}

  public DriveCycle {
    steps = List.copyOf(steps);
  }

  /**
   * The energies of all machines, at their terminals and shafts. The inverter's loss is not among
   * them.
   */
  public Result drive(Simulation simulation, Progress progress) {
    double top = steps.stream().mapToDouble(step -> Math.abs(step.speed)).max().orElse(0);
    DriveModel model =
        DriveModel.solve(
            simulation, Math.max(1, top), DriveModel.USUAL_CURRENTS, progress.part(0, 0.6));
    WarmDrive drive = new WarmDrive(model, progress.part(0.6, 0.9));
    AtomicInteger done = new AtomicInteger();
    List<Followed> followed =
        steps.parallelStream()
            .map(
                step -> {
                  progress.checkCancelled();
                  progress.report(0.9 + 0.1 * done.incrementAndGet() / steps.size());
                  return follow(drive, step);
                })
            .toList();
    List<DrivePoint> points = followed.stream().map(Followed::point).toList();
    Result.Builder result = Result.builder();
    double hot =
        CycleHeat.add(
            result,
            drive,
            followed.stream().map(Followed::stretch).toList(),
            missed(points) == 0,
            progress);
    drive.judgeMagnets(result, points, hot, "in the cycle");
    addVoltage(result, model.machine(), points);
    ConstantResults.judgeEmf(result, model.machine(), model.magnetLinkage(), top, "");
    model.judge(result);
    addEnergies(result, points, model.caveats());
    addShortfall(result, points);
    Drive limits = simulation.machine().drive();
    if (limits.maxSpeedGiven() && top > 1.001 * limits.maxSpeed()) {
      result.warning(
          "The cycle reaches %s rpm, above drive.maxSpeed of %s rpm."
              .formatted(
                  Decimals.brief(top / MapResults.RPM),
                  Decimals.brief(limits.maxSpeed() / MapResults.RPM)));
    }
    return result
        .series(
            "power",
            curve("Electrical power", "W", i -> machines * points.get(i).power().electrical()))
        .series(
            "loss",
            curve(
                "Loss" + (model.caveats().complete() ? "" : Caveats.INCOMPLETE),
                "W",
                i -> machines * points.get(i).losses().total()))
        .series("speed", curve("Speed", "rpm", i -> steps.get(i).speed / MapResults.RPM))
        .series(
            "torque", curve("Torque", "N·m", i -> direction(steps.get(i)) * points.get(i).torque()))
        .build();
  }

  /** Running backwards is the mirror image of running forwards. */
  private static int direction(Step step) {
    return step.speed < 0 ? -1 : 1;
  }

  private record Followed(DrivePoint point, HeatRun.Stretch stretch) {}

  private static Followed follow(WarmDrive drive, Step step) {
    double speed = Math.abs(step.speed);
    double torque = direction(step) * step.torque;
    DriveModel model = drive.model();
    DoubleFunction<DriveTables> tables = drive.tables(speed);
    DoubleFunction<DrivePoint> warm =
        magnets -> follow(model.at(speed, tables.apply(magnets)), torque);
    DrivePoint point = warm.apply(model.machine().operation().magnetTemperature());
    DrivePoint other = warm.apply(drive.secondTemperature());
    return new Followed(
        point, new HeatRun.Stretch(step.time.length(), speed, point.losses(), other.losses()));
  }

  /**
   * The point that is asked for, or else the strongest. Where there is neither, the machine still
   * turns and has its losses, with the field as weak as the drive can make it.
   */
  private static DrivePoint follow(Controller control, double torque) {
    return control
        .deliver(torque)
        .or(
            () ->
                control
                    .strongest(torque < 0 ? Quadrant.GENERATOR : Quadrant.MOTOR)
                    .filter(point -> Math.abs(point.torque()) <= Math.abs(torque)))
        .orElseGet(control::weakest);
  }

  private void addVoltage(Result.Builder result, Machine machine, List<DrivePoint> points) {
    double link = machine.drive().dcVoltage();
    IntToDoubleFunction needed = i -> Math.sqrt(2) * points.get(i).lineVoltage();
    double beyond = integral(i -> needed.applyAsDouble(i) > VOLTAGE_SLACK * link ? 1 : 0);
    Checks.VOLTAGE.judge(
        result,
        beyond == 0,
        beyond == 0
            ? "The drive holds the voltage all through the cycle."
            : ("For %s s the drive cannot hold the voltage: with all its current against the magnets it needs up to %s V, but drive.dcVoltage is %s V."
                    + " The losses of that state are counted, but not the braking through the diodes that would follow.")
                .formatted(
                    Decimals.brief(beyond),
                    Decimals.brief(Samples.of(points.size(), needed).max()),
                    Decimals.brief(link)));
  }

  private void addEnergies(Result.Builder result, List<DrivePoint> points, Caveats caveats) {
    double drawn = energy(i -> Math.max(0, points.get(i).power().electrical()));
    double recovered = energy(i -> Math.max(0, -points.get(i).power().electrical()));
    double input = energy(i -> points.get(i).power().input());
    double duration = integral(i -> 1);
    result
        .scalar("duration", "Duration", duration, "s")
        .scalar("energy.drawn", caveats.figure("Electrical energy drawn", drawn, "Wh"))
        .scalar("energy.recovered", caveats.figure("Electrical energy recovered", recovered, "Wh"))
        .scalar("energy.net", caveats.figure("Electrical energy, net", drawn - recovered, "Wh"))
        .scalar(
            "energy.shaft",
            "Energy at the shaft, net",
            energy(i -> points.get(i).power().mechanical()),
            "Wh")
        .scalar(
            "energy.loss",
            caveats.figure("Energy lost", energy(i -> points.get(i).losses().total()), "Wh"));
    if (input > 0) {
      result.scalar(
          "efficiency",
          caveats.figure(
              "Efficiency over the cycle",
              100 * energy(i -> points.get(i).power().output()) / input,
              "%"));
    }
    result.scalar(
        "current.rms",
        "Current, rms over the cycle",
        Math.sqrt(integral(i -> Math.pow(points.get(i).current().rms(), 2)) / duration),
        "A");
    if (distance.orElse(0) > 0) {
      double kilometres = distance.getAsDouble() / 1e3;
      result
          .scalar("distance", "Distance", kilometres, "km")
          .scalar(
              "energy.perDistance",
              caveats.figure(
                  "Electrical energy for a kilometre", (drawn - recovered) / kilometres, "Wh/km"));
    }
  }

  private IntToDoubleFunction missingTorque(List<DrivePoint> points) {
    return i -> direction(steps.get(i)) * steps.get(i).torque - points.get(i).torque();
  }

  /** The time in which the drive has less torque than is asked for. */
  private double missed(List<DrivePoint> points) {
    IntToDoubleFunction missing = missingTorque(points);
    return integral(
        i -> missing.applyAsDouble(i) > 1e-6 * (1 + Math.abs(steps.get(i).torque)) ? 1 : 0);
  }

  private void addShortfall(Result.Builder result, List<DrivePoint> points) {
    IntToDoubleFunction missing = missingTorque(points);
    double missed = missed(points);
    double braked =
        energy(
            i ->
                missing.applyAsDouble(i) < -1e-6
                    ? -missing.applyAsDouble(i) * points.get(i).speed()
                    : 0);
    result
        .scalar("energy.brakes", "Energy left to friction brakes", braked, "Wh")
        .scalar("duration.missed", "Time beyond the envelope", missed, "s");
    String text =
        missed > 0
            ? "For "
                + Decimals.brief(missed)
                + " s the cycle asks for more torque than the drive has, so the energies are too low."
            : "The drive gives all the torque that the cycle asks for.";
    result.check(
        new Check(
            "torque",
            "Torque of the cycle",
            missed > 0 ? Check.Status.FAIL : Check.Status.PASS,
            text));
    if (missed > 0) {
      result.warning(text);
    }
  }

  private double energy(IntToDoubleFunction power) {
    return machines * integral(power) / WATT_HOUR;
  }

  private double integral(IntToDoubleFunction value) {
    return IntStream.range(0, steps.size())
        .mapToDouble(i -> steps.get(i).time.length() * value.applyAsDouble(i))
        .sum();
  }

  private Series curve(String label, String unit, IntToDoubleFunction value) {
    int stride = 1 + (steps.size() - 1) / MOST_POINTS;
    int count = 1 + (steps.size() - 1) / stride;
    return Series.line(
        label,
        new Axis("Time", "s", Samples.of(count, i -> steps.get(i * stride).time.middle())),
        new Axis(label, unit, Samples.of(count, i -> value.applyAsDouble(i * stride))));
  }
}

package org.afpm.physics.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.afpm.io.Decimals;
import org.afpm.physics.rating.Caveats;
import org.afpm.physics.rating.ConstantResults;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/** An efficiency map as named figures, curves and maps. */
public final class MapResults {
  public static final String EFFICIENCY = "efficiency";
  public static final String ENVELOPE = "torque.envelope";
  public static final String CONTINUOUS = "torque.continuous";

  static final double RPM = Math.PI / 30;

  /** Along each axis of the flux-linkage maps. */
  static final int CURRENT_STEPS = 21;

  private MapResults() {}

  public static Result of(EfficiencyMap map) {
    Result.Builder result = Result.builder();
    ConstantResults.judgeEmf(result, map.model().machine(), map.model().magnetLinkage());
    map.model().judge(result);
    addFigures(result, map);
    result.add(map.rated());
    String note = map.model().caveats().complete() ? "" : Caveats.INCOMPLETE;
    addEnvelope(result, map, note);
    result
        .map(EFFICIENCY, grid(map, "Efficiency" + note, "%", point -> point.power().efficiency()))
        .map("loss.total", grid(map, "Total loss" + note, "W", point -> point.losses().total()))
        .map("current", grid(map, "Phase current, rms", "A", point -> point.current().rms()));
    DriveModel model = map.model();
    return result
        .map(
            "fluxLinkage.d",
            overCurrents(
                model, "Flux linkage, d axis", "Wb", current -> model.linkage(current).getReal()))
        .map(
            "fluxLinkage.q",
            overCurrents(
                model,
                "Flux linkage, q axis",
                "Wb",
                current -> model.linkage(current).getImaginary()))
        .map("torque", overCurrents(model, "Torque in the air gap", "N·m", model::torque))
        .build();
  }

  private static void addFigures(Result.Builder result, EfficiencyMap map) {
    List<DrivePoint> envelope = map.envelope();
    DrivePoint fastest = envelope.get(envelope.size() - 1);
    Machine machine = map.model().machine();
    result
        .scalar("torque.peak", "Peak torque", map.torques().max(), "N·m")
        .scalar(
            "power.peak",
            "Peak power at the shaft",
            along(map, point -> Math.abs(point.power().mechanical())).max(),
            "W");
    map.baseSpeed()
        .ifPresent(speed -> result.scalar("speed.base", "Base speed", speed / RPM, "rpm"));
    result
        .scalar("speed.top", "Top speed", fastest.speed() / RPM, "rpm")
        .scalar("torque.atTopSpeed", "Torque at top speed", Math.abs(fastest.torque()), "N·m");
    map.points().stream()
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(point -> point.power().efficiency()))
        .ifPresent(
            best ->
                result
                    .scalar(
                        "efficiency.peak",
                        map.model()
                            .caveats()
                            .figure("Peak efficiency", best.power().efficiency(), "%"))
                    .scalar(
                        "efficiency.peakSpeed",
                        "Speed at peak efficiency",
                        best.speed() / RPM,
                        "rpm")
                    .scalar(
                        "efficiency.peakTorque",
                        "Torque at peak efficiency",
                        Math.abs(best.torque()),
                        "N·m"));
    if (fastest.speed() < 0.999 * map.model().maxSpeed()) {
      result.warning(
          "The drive has no torque above %s rpm, short of the greatest speed of %s rpm: its current cannot weaken the field enough for its voltage."
              .formatted(
                  Decimals.brief(fastest.speed() / RPM),
                  Decimals.brief(map.model().maxSpeed() / RPM)));
    }
    double idle = ConstantResults.lineEmf(machine, map.model().magnetLinkage(), fastest.speed());
    result.scalar("backEmf.line.atTopSpeed", "Peak line back-EMF at top speed", idle, "V");
  }

  private static void addEnvelope(Result.Builder result, EfficiencyMap map, String note) {
    Axis speed = new Axis("Speed", "rpm", along(map, point -> point.speed() / RPM));
    Samples lastingPower =
        Samples.of(
            map.envelope().size(), i -> map.continuous().get(i) * map.envelope().get(i).speed());
    result
        .series(
            ENVELOPE,
            Series.line(
                "Peak torque",
                speed,
                new Axis("Torque", "N·m", along(map, point -> Math.abs(point.torque())))))
        .series(
            CONTINUOUS,
            Series.line(
                "Continuous torque" + note, speed, new Axis("Torque", "N·m", map.continuous())))
        .series(
            "power.envelope",
            Series.line(
                "Peak power",
                speed,
                new Axis(
                    "Power at the shaft",
                    "W",
                    along(map, point -> Math.abs(point.power().mechanical())))))
        .series(
            "power.continuous",
            Series.line(
                "Continuous power" + note,
                speed,
                new Axis("Power at the shaft", "W", lastingPower)))
        .series(
            "current.d",
            Series.line(
                "d axis",
                speed,
                new Axis(
                    "Peak current on the envelope", "A", along(map, point -> point.current().d()))))
        .series(
            "current.q",
            Series.line(
                "q axis",
                speed,
                new Axis(
                    "Peak current on the envelope",
                    "A",
                    along(map, point -> point.current().q()))));
  }

  private static Samples along(EfficiencyMap map, ToDoubleFunction<DrivePoint> value) {
    return Samples.of(map.envelope().stream().mapToDouble(value).toArray());
  }

  private static FieldMap grid(
      EfficiencyMap map, String label, String unit, ToDoubleFunction<DrivePoint> value) {
    return new FieldMap(
        label,
        unit,
        new Axis("Speed", "rpm", map.speeds().times(1 / RPM)),
        new Axis(
            map.quadrant() == Quadrant.MOTOR ? "Torque" : "Braking torque", "N·m", map.torques()),
        Samples.of(
            map.points().stream()
                .mapToDouble(point -> point.map(value::applyAsDouble).orElse(Double.NaN))
                .toArray()),
        Optional.empty());
  }

  private static FieldMap overCurrents(
      DriveModel model, String label, String unit, ToDoubleFunction<Current> value) {
    double step = model.grid().peak() / (CURRENT_STEPS - 1);
    Samples d = Samples.of(CURRENT_STEPS, i -> step * (i + 1 - CURRENT_STEPS));
    Samples q = Samples.of(CURRENT_STEPS, i -> step * i);
    return new FieldMap(
        label,
        unit,
        new Axis("Peak d current", "A", d),
        new Axis("Peak q current", "A", q),
        Samples.of(
            CURRENT_STEPS * CURRENT_STEPS,
            i ->
                value.applyAsDouble(
                    new Current(d.get(i % CURRENT_STEPS), q.get(i / CURRENT_STEPS)))),
        Optional.empty());
  }
}

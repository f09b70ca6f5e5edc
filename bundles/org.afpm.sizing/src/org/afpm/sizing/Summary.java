package org.afpm.sizing;

import java.util.List;
import org.afpm.engine.AutoValues;
import org.afpm.io.Decimals;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.machine.Machine;

/** The result of sizing: the requirements, the main dimensions, and the design's own run. */
final class Summary {
  private Summary() {}

  /** Takes the trial's run as it is to be told. */
  static Result of(Trial trial, Result run) {
    Result.Builder result = dimensions(trial).add(run);
    result
        .scalar(
            "current.continuous@standstill",
            "Continuous current at standstill, rms",
            trial.rest().current(),
            "A")
        .scalar("speed.rim", "Speed of the rim at top speed", trial.rimSpeed(), "m/s")
        .check(rimSpeed(trial));
    trial
        .needs()
        .efficiency()
        .ifPresent(least -> judgeEfficiency(result, run.scalars().get("efficiency"), least));
    if (trial.fitted().wireToOrder()) {
      result.warning(
          "A turn is thinner than any wire of this shape in IEC 60317, so its size only follows from the fill factor.");
    }
    return result.build();
  }

  /** An efficiency that lacks a loss proves nothing. */
  private static void judgeEfficiency(Result.Builder result, Scalar efficiency, double least) {
    String text =
        "The efficiency is %s %%, and %s %% is required.%s"
            .formatted(
                Decimals.format(efficiency.value(), 4),
                Decimals.brief(100 * least),
                efficiency.incomplete()
                    ? " Not all losses are in it, so the requirement is not proven."
                    : "");
    result.check(
        new Check(
            "efficiency",
            "Required efficiency",
            efficiency.value() < 100 * least
                ? Check.Status.FAIL
                : efficiency.incomplete() ? Check.Status.UNKNOWN : Check.Status.PASS,
            text));
    if (efficiency.incomplete()) {
      result.warning(text);
    }
  }

  private static Check rimSpeed(Trial trial) {
    double limit = trial.needs().rimSpeed().orElse(Requirements.USUAL_RIM_SPEED);
    boolean within = trial.rimSpeed() <= limit;
    return new Check(
        "rimSpeed",
        "Rim speed",
        within ? Check.Status.PASS : Check.Status.FAIL,
        "At top speed the rotor's rim moves at %s m/s, and the limit is %s m/s.%s"
            .formatted(
                Decimals.format(trial.rimSpeed(), 3),
                Decimals.brief(limit),
                within ? "" : " The magnets need a sleeve that is designed for that."));
  }

  private static Result.Builder dimensions(Trial trial) {
    Requirements needs = trial.needs();
    Result.Builder result =
        Result.builder()
            .scalar("required.torque", "Required torque", needs.torque(), "N·m")
            .scalar("required.power", "Required power", needs.power(), "W");
    if (needs.topSpeed() > needs.speed()) {
      result.scalar("required.topTorque", "Required torque at top speed", needs.topTorque(), "N·m");
    }
    Design design = trial.fitted().design();
    Machine machine = trial.machine();
    for (String key :
        List.of(
            "poles",
            "stator.slots",
            "winding.coils",
            "outerDiameter",
            "innerDiameter",
            "airGap",
            "stator.slotWidth",
            "stator.slotDepth",
            "stator.thickness",
            "magnet.thickness",
            "magnet.radialSegments",
            "winding.turns",
            "winding.parallelPaths",
            "winding.strands",
            "winding.wireDiameter",
            "winding.conductorWidth",
            "winding.conductorThickness",
            "operation.speed",
            "operation.current")) {
      Parameter parameter = Parameters.DESIGN.get(key);
      if (Parameters.DESIGN.applies(parameter, design)) {
        double si =
            parameter.isAuto(design)
                ? AutoValues.of(parameter, design, machine).orElseThrow()
                : parameter.si(design);
        String unit = parameter.dimension().unit();
        String label = key.equals("magnet.thickness") ? "Magnet thickness" : parameter.label();
        result.scalar(
            key,
            label,
            Decimals.parse(Decimals.format(parameter.dimension().toPlain(si), 6)),
            unit.isEmpty() ? "1" : unit);
      }
    }
    return result;
  }
}

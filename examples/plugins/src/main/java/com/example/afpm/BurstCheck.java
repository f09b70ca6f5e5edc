package com.example.afpm;

import java.util.List;
import java.util.Locale;
import org.afpm.solver.Evaluation;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;
import org.osgi.service.component.annotations.Component;

/**
 * The hoop stress at the bore of a rotor disc that spins on its own (Timoshenko and Goodier, §32).
 */
@Component
public final class BurstCheck implements Evaluation {
  private static final double POISSON_RATIO = 0.3;
  private static final Option.Real STRENGTH =
      new Option.Real("strength", "Allowed stress", "Of the disc's steel.", "MPa", 180, 1, 3000);
  private static final Option.Real OVERSPEED =
      new Option.Real("overspeed", "Overspeed", "The factor on the working speed.", "", 1.2, 1, 5);

  @Override
  public String id() {
    return "burst";
  }

  @Override
  public String name() {
    return "Stress of the spinning disc";
  }

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public List<Option> options() {
    return List.of(STRENGTH, OVERSPEED);
  }

  @Override
  public Result evaluate(Request request, Progress progress) {
    Machine machine = request.machine();
    if (machine.rotor().yokeThickness() == 0) {
      return Result.EMPTY;
    }
    double speed = request.options().get(OVERSPEED) * machine.operation().speed();
    double squares =
        (3 + POISSON_RATIO) * Math.pow(machine.outerRadius(), 2)
            + (1 - POISSON_RATIO) * Math.pow(machine.innerRadius(), 2);
    double stress = machine.rotor().steel().density() * speed * speed * squares / 4 / 1e6;
    double allowed = request.options().get(STRENGTH);
    return Result.builder()
        .scalar("burst.stress", "Hoop stress of the disc", stress, "MPa")
        .check(
            new Check(
                "burst",
                "Disc stress",
                stress <= allowed ? Check.Status.PASS : Check.Status.FAIL,
                String.format(
                    Locale.ROOT,
                    "At overspeed the disc's own mass stresses it with %.3g MPa, and %.3g are allowed.",
                    stress,
                    allowed)))
        .build();
  }
}

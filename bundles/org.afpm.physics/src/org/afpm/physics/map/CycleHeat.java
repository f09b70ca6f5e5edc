package org.afpm.physics.map;

import java.util.List;
import org.afpm.io.Decimals;
import org.afpm.physics.Checks;
import org.afpm.physics.rating.Caveats;
import org.afpm.physics.rating.HeatRun;
import org.afpm.physics.rating.Thermal;
import org.afpm.physics.rating.ThermalResults;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Cooling;

/** Whether a machine overheats in a cycle, run once or again and again. */
final class CycleHeat {
  private CycleHeat() {}

  static void add(
      Result.Builder result, DriveModel model, List<HeatRun.Stretch> stretches, Progress progress) {
    HeatRun run = new HeatRun(model.rating(), stretches);
    HeatRun.Peaks once = run.once(progress);
    HeatRun.Peaks repeated = run.repeated(progress);
    Cooling limits = model.machine().cooling();
    new Part(Checks.HOT_SPOT, ThermalResults.HOT_SPOT, "the hot spot", limits.windingLimit())
        .add(result, once.hotSpot(), repeated.hotSpot(), model.caveats());
    new Part(Checks.MAGNET_TEMPERATURE, ThermalResults.MAGNET, "the magnets", limits.magnetLimit())
        .add(result, once.magnets(), repeated.magnets(), model.caveats());
  }

  private record Part(Checks check, String key, String name, double limit) {
    void add(Result.Builder result, double once, double repeated, Caveats caveats) {
      figure(result, key, "Highest temperature of " + name, once, caveats);
      figure(
          result,
          key + "Repeated",
          "Highest temperature of " + name + ", cycle repeated",
          repeated,
          caveats);
      String text =
          "In one cycle from cold, %s would reach %s, and %s if it repeats. The limit is %s °C."
              .formatted(name, degrees(once), degrees(repeated), Decimals.brief(limit));
      if (once > limit) {
        check.judge(result, false, "The machine overheats. " + text);
      } else if (repeated > limit) {
        String doubt = "The machine overheats unless it rests between cycles. " + text;
        result.warning(doubt).check(check.unknown(doubt));
      } else {
        result.check(
            caveats.complete()
                ? check.passesIf(true, text)
                : check.unknown(text + " " + ThermalResults.LACKING));
      }
    }

    private static void figure(
        Result.Builder result, String key, String label, double temperature, Caveats caveats) {
      if (temperature < Thermal.CEILING) {
        result.scalar(key, caveats.figure(label, temperature, "°C"));
      }
    }

    private static String degrees(double temperature) {
      return (temperature < Thermal.CEILING ? "" : "more than ")
          + Decimals.format(temperature, 3)
          + " °C";
    }
  }
}

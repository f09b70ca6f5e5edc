package org.afpm.physics.map;

import java.util.List;
import java.util.Optional;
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

  /**
   * Returns the highest temperature of the magnets.
   *
   * @param followed whether the drive gives all the torque that the cycle asks for
   */
  static double add(
      Result.Builder result,
      WarmDrive drive,
      List<HeatRun.Stretch> stretches,
      boolean followed,
      Progress progress) {
    DriveModel model = drive.model();
    Optional<String> doubt =
        followed
            ? Optional.of(ThermalResults.LACKING).filter(any -> !model.caveats().complete())
            : Optional.of("That is for less torque than the cycle asks for.");
    HeatRun run = new HeatRun(model.rating(), stretches, drive.secondTemperature());
    HeatRun.Peaks once = run.once(progress);
    HeatRun.Peaks repeated = run.repeated(progress);
    Cooling limits = model.machine().cooling();
    new Part(Checks.HOT_SPOT, ThermalResults.HOT_SPOT, "the hot spot", limits.windingLimit(), doubt)
        .add(result, once.hotSpot(), repeated.hotSpot(), model.caveats());
    new Part(
            Checks.MAGNET_TEMPERATURE,
            ThermalResults.MAGNET,
            "the magnets",
            limits.magnetLimit(),
            doubt)
        .add(result, once.magnets(), repeated.magnets(), model.caveats());
    return once.magnets();
  }

  private record Part(Checks check, String key, String name, double limit, Optional<String> doubt) {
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
        String rests = "The machine overheats unless it rests between cycles. " + text;
        result.warning(rests).check(check.unknown(rests));
      } else {
        result.check(
            doubt.map(why -> check.unknown(text + " " + why)).orElse(check.passesIf(true, text)));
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

package org.afpm.analysis.rating;

import java.util.EnumMap;
import java.util.Map;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Operation;
import org.afpm.solver.machine.Topology;

/**
 * The steady temperatures at the working point, and the torque that the machine can hold at its
 * speed.
 */
public final class ThermalResults {
  /** The key of the temperature that sets the resistance. */
  public static final String MEAN_WINDING = "temperature.windingMean";

  public static final String MAGNET = "temperature.magnet";

  public static final String CONTINUOUS_MAGNET = "temperature.magnetAtContinuous";

  private ThermalResults() {}

  static void add(Result.Builder result, Rating rating, Losses losses, double torque) {
    Machine machine = rating.machine();
    Thermal thermal = new Thermal(machine, rating.path(), machine.operation().speed());
    thermal
        .settle(losses)
        .ifPresentOrElse(
            state -> addState(result, machine, state),
            () ->
                result.warning(
                    "This working point cannot last: with this cooling the machine would pass "
                        + Decimals.brief(Thermal.CEILING)
                        + " °C."));
    rating
        .magnetLinkage()
        .ifPresent(linkage -> addContinuous(result, rating, thermal, losses, torque));
  }

  private static void addState(Result.Builder result, Machine machine, Thermal.State state) {
    result
        .scalar("temperature.winding", "Steady temperature of the winding", state.winding(), "°C")
        .scalar(MEAN_WINDING, "Steady temperature of the winding, mean", state.meanWinding(), "°C");
    if (machine.topology() != Topology.CORELESS) {
      result.scalar("temperature.core", "Steady temperature of the core", state.core(), "°C");
    }
    result
        .scalar(MAGNET, "Steady temperature of the magnets", state.magnets(), "°C")
        .scalar("heat", "Heat given off at these temperatures", state.heat(), "W");
    warnAbove(result, "winding", state.winding(), machine.cooling().windingLimit());
    warnAbove(result, "magnets", state.magnets(), machine.cooling().magnetLimit());
  }

  private static void warnAbove(
      Result.Builder result, String part, double temperature, double limit) {
    if (temperature > limit + 0.5) {
      result.warning(
          "This working point cannot last: the %s would reach %s °C, and the limit is %s °C."
              .formatted(part, Decimals.format(temperature, 3), Decimals.brief(limit)));
    }
  }

  /**
   * One solution has to serve another current. The winding's own losses go with its square and the
   * others stay. The torque of an ampere runs from that of the magnets' flux to the working
   * point's.
   */
  private static void addContinuous(
      Result.Builder result, Rating rating, Thermal thermal, Losses losses, double torque) {
    Machine machine = rating.machine();
    Operation point = machine.operation();
    double rms = point.current().rms();
    Map<Loss, Double> perSquare = new EnumMap<>(losses.parts());
    perSquare.put(Loss.COPPER, 3 * rating.resistance());
    perSquare.put(
        Loss.CURRENT_DISPLACEMENT,
        rms > 0
            ? losses.of(Loss.CURRENT_DISPLACEMENT) / (rms * rms)
            : 3 * LossSources.addedResistance(rating, point.speed() * machine.polePairs()));
    Thermal.Limit limit = thermal.limit(new Losses(perSquare)).orElse(null);
    if (limit == null) {
      result.warning(
          "There is no continuous torque at this speed: the losses in iron, magnets and bearings alone overheat the machine.");
      return;
    }
    double current = Math.sqrt(limit.factor());
    double unsaturated =
        1.5
            * machine.polePairs()
            * rating.magnetLinkage().orElseThrow()
            * (rms > 0 ? point.current().q() / rms : Math.sqrt(2));
    double perAmpere =
        rms > 0
            ? unsaturated + (torque / rms - unsaturated) * Math.min(1, limit.factor() / (rms * rms))
            : unsaturated;
    double warm =
        machine.magnets().material().remanenceAt(limit.state().magnets()) / machine.remanence();
    result
        .scalar("current.continuous", "Continuous current, rms", current, "A")
        .scalar(
            "torque.continuous", "Continuous torque", Math.abs(perAmpere) * current * warm, "N·m")
        .scalar(
            CONTINUOUS_MAGNET, "Magnet temperature at that torque", limit.state().magnets(), "°C");
  }
}

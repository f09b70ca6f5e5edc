package org.afpm.physics.rating;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.material.MagnetMaterial;

/**
 * Losses, torque and demagnetising field near a solved point, at the working speed and current
 * angle. Each is linear in the squares of the current and of the remanence, as a loss is without
 * saturation. The slopes start from closed forms, and Broyden's update makes them pass through the
 * other solved points.
 */
final class LoadModel implements Thermal.Loading {
  /** Points nearer than this share of the squares differ more by noise than by their slope. */
  private static final double NEAR = 0.01;

  private static final int LOSSES = Loss.values().length;
  private static final int TORQUE = LOSSES;
  private static final int FIELD = LOSSES + 1;

  /**
   * One solution.
   *
   * @param current rms
   * @param remanence of the magnets
   * @param losses with the winding at the working temperature
   * @param torquePerAmpere in the air gap, which a current of 0 has too
   * @param demagnetisingField if the solver gives it
   */
  record Point(
      double current,
      double remanence,
      Losses losses,
      double torquePerAmpere,
      OptionalDouble demagnetisingField) {
    /**
     * This coarse solution, with each figure corrected as another coarse one is by its fine twin.
     */
    Point corrected(Point coarse, Point fine) {
      IntToDoubleFunction own =
          quantity ->
              value(quantity)
                  * (coarse.value(quantity) > 0
                      ? fine.value(quantity) / coarse.value(quantity)
                      : 1);
      Map<Loss, Double> parts = new EnumMap<>(losses.parts());
      parts.replaceAll((kind, loss) -> own.applyAsDouble(kind.ordinal()));
      // The torque of an ampere may pass through 0, where it has no ratio.
      return new Point(
          current,
          remanence,
          new Losses(parts),
          torquePerAmpere + fine.torquePerAmpere - coarse.torquePerAmpere,
          demagnetisingField.stream().map(any -> own.applyAsDouble(FIELD)).findFirst());
    }

    private double value(int quantity) {
      if (quantity < LOSSES) {
        return losses.of(Loss.values()[quantity]);
      }
      return quantity == TORQUE ? torquePerAmpere : demagnetisingField.orElse(0);
    }
  }

  private final MagnetMaterial grade;
  private final Point anchor;
  private final double[] values = new double[FIELD + 1];

  /** By quantity, the slopes over the square of the current and over {@link #strength}. */
  private final double[] byCurrent = new double[FIELD + 1];

  private final double[] byRemanence = new double[FIELD + 1];

  /** Takes the point to pass through exactly, and others, of which the later ones count more. */
  LoadModel(Rating rating, Point anchor, List<Point> others) {
    this.anchor = anchor;
    Machine machine = rating.machine();
    grade = machine.magnets().material();
    Arrays.setAll(values, anchor::value);
    for (Loss kind :
        List.of(
            Loss.WINDING_EDDY,
            Loss.CIRCULATING,
            Loss.TEETH,
            Loss.STATOR_YOKE,
            Loss.ROTOR_IRON,
            Loss.MAGNET)) {
      byRemanence[kind.ordinal()] = values[kind.ordinal()];
    }
    byRemanence[TORQUE] = values[TORQUE] / 2;
    byCurrent[Loss.COPPER.ordinal()] = Circuit.heat(machine, rating.resistance(), 1);
    byCurrent[Loss.CURRENT_DISPLACEMENT.ordinal()] =
        Circuit.heat(
            machine, LossSources.addedResistance(rating, 2 * Math.PI * machine.frequency()), 1);
    others.forEach(this::passThrough);
  }

  private void passThrough(Point other) {
    double square = other.current * other.current;
    double scale = Math.max(Double.MIN_NORMAL, Math.max(square, anchor.current * anchor.current));
    double current = (square - anchor.current * anchor.current) / scale;
    double strength = strength(other.remanence);
    double distance = current * current + strength * strength + NEAR * NEAR;
    for (int quantity = 0; quantity < values.length; quantity++) {
      double miss = (other.value(quantity) - value(quantity, square, strength)) / distance;
      byCurrent[quantity] += miss * current / scale;
      byRemanence[quantity] += miss * strength;
    }
  }

  /** Takes the square of the rms current. */
  @Override
  public Losses at(double square, double magnetTemperature) {
    double strength = strengthAt(magnetTemperature);
    Map<Loss, Double> parts = new EnumMap<>(Loss.class);
    for (Loss kind : anchor.losses.parts().keySet()) {
      parts.put(kind, Math.max(0, value(kind.ordinal(), square, strength)));
    }
    return new Losses(parts);
  }

  /** In the air gap. */
  double torque(double current, double magnetTemperature) {
    // The flux goes with the remanence itself, not with its square.
    double strength = 2 * (Math.sqrt(1 + strengthAt(magnetTemperature)) - 1);
    return current * value(TORQUE, current * current, strength);
  }

  /** At the anchor's current, in A/m. */
  OptionalDouble demagnetisingField(double magnetTemperature) {
    return anchor.demagnetisingField.stream()
        .map(any -> value(FIELD, anchor.current * anchor.current, strengthAt(magnetTemperature)))
        .findFirst();
  }

  private double value(int quantity, double square, double strength) {
    return values[quantity]
        + byCurrent[quantity] * (square - anchor.current * anchor.current)
        + byRemanence[quantity] * strength;
  }

  private double strengthAt(double magnetTemperature) {
    return strength(Math.max(0, grade.remanenceAt(magnetTemperature)));
  }

  /** The share by which the square of a remanence exceeds that at the anchor. */
  private double strength(double remanence) {
    return Math.pow(remanence / anchor.remanence, 2) - 1;
  }
}

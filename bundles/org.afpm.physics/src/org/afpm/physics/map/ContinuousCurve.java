package org.afpm.physics.map;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.afpm.physics.rating.Loss;
import org.afpm.physics.rating.Losses;
import org.afpm.physics.rating.Rating;
import org.afpm.physics.rating.Thermal;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Cooling;
import org.afpm.solver.machine.Machine;

/**
 * The greatest lasting torque at each speed, with the currents that the drive chooses. Warm magnets
 * change flux and losses, so a coarse grid is solved at two temperatures, and the tables follow the
 * remanence between the two.
 */
final class ContinuousCurve {
  private static final int CURRENTS = 3;

  /** The winding's resistance changes only the voltage, so one repeat settles it. */
  private static final int PASSES = 2;

  private final DriveModel model;

  /** Coarse solutions at the working and at the second temperature. */
  private final DriveModel base;

  private final DriveModel other;
  private final Machine machine;

  /** At the second temperature, over that at the working one. */
  private final double otherRemanence;

  ContinuousCurve(DriveModel model, Progress progress) {
    this.model = model;
    machine = model.machine();
    Cooling cooling = machine.cooling();
    double working = machine.operation().magnetTemperature();
    boolean cold = working < (cooling.ambientTemperature() + cooling.magnetLimit()) / 2;
    double second = cold ? cooling.magnetLimit() : cooling.ambientTemperature();
    otherRemanence = remanence(second);
    boolean fixed = otherRemanence == 1 || otherRemanence <= 0;
    base = fixed ? model : model.coarse(working, CURRENTS, progress.part(0, 0.5));
    other = fixed ? model : model.coarse(second, CURRENTS, progress.part(0.5, 1));
  }

  /** The size of the torque at the shaft, up to that of a point of the envelope. */
  double under(DrivePoint envelope, Quadrant quadrant) {
    Rating rating = model.rating();
    double speed = envelope.speed();
    Thermal thermal = new Thermal(machine, rating.path(), speed);
    DriveTables tables = model.tables(speed);
    DriveTables change = other.tables(speed).plus(base.tables(speed), -1, -1).on(model.grid());
    double resistance = rating.resistance(speed * machine.polePairs());
    double winding = machine.operation().windingTemperature();
    double torque = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      double warmResistance =
          resistance + rating.resistance() * (thermal.resistivityRatio(winding) - 1);
      Warm warm =
          new Warm(
              quadrant,
              magnets -> {
                double share = other == model ? 0 : (remanence(magnets) - 1) / (otherRemanence - 1);
                // Losses go with the square of the remanence.
                double squares = share * (remanence(magnets) + 1) / (otherRemanence + 1);
                return new Controller(
                    rating, speed, tables.plus(change, share, squares), warmResistance);
              });
      double most = Math.pow(envelope.torque(), 2);
      Optional<Thermal.Limit> limit =
          thermal
              .settle(warm, most)
              .filter(state -> state.lasts(machine.cooling()))
              .map(state -> new Thermal.Limit(most, state))
              .or(() -> thermal.limit(warm));
      if (limit.isEmpty()) {
        return 0;
      }
      Thermal.State state = limit.get().state();
      DrivePoint point = warm.point(Math.min(most, limit.get().load()), state.magnets());
      // A warm winding has less eddy loss to brake the shaft.
      double relief = speed > 0 ? (point.losses().drag() - state.losses().drag()) / speed : 0;
      torque = quadrant.sign() * (point.torque() + relief);
      winding = state.meanWinding();
    }
    return Math.max(0, Math.min(Math.abs(envelope.torque()), torque));
  }

  private double remanence(double temperature) {
    return machine.magnets().material().remanenceAt(temperature) / machine.remanence();
  }

  /** The losses over the square of the torque that is asked for. */
  private record Warm(Quadrant quadrant, DoubleFunction<Controller> control)
      implements Thermal.Loading {
    DrivePoint point(double square, double magnets) {
      Controller own = control.apply(magnets);
      return own.deliver(quadrant.sign() * Math.sqrt(square))
          .or(() -> own.strongest(quadrant))
          .orElseGet(own::weakest);
    }

    /** Past the drive's reach the copper loss goes on rising, which leads a search back. */
    @Override
    public Losses at(double square, double magnets) {
      DrivePoint point = point(square, magnets);
      double excess = square / Math.pow(point.torque(), 2);
      Map<Loss, Double> parts = new EnumMap<>(point.losses().parts());
      parts.merge(
          Loss.COPPER,
          excess > 1 && Double.isFinite(excess) ? excess : 1,
          (loss, factor) -> loss * factor);
      return new Losses(parts);
    }
  }
}

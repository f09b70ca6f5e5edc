package org.afpm.physics.map;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.afpm.physics.rating.Loss;
import org.afpm.physics.rating.Losses;
import org.afpm.physics.rating.Rating;
import org.afpm.physics.rating.Thermal;
import org.afpm.solver.machine.Machine;

/** The greatest lasting torque at each speed, with the currents that the drive chooses. */
final class ContinuousCurve {

  /** The winding's resistance changes only the voltage, so one repeat settles it. */
  private static final int PASSES = 2;

  private ContinuousCurve() {}

  /** The size of the torque at the shaft, up to that of a point of the envelope. */
  static double under(WarmDrive drive, DrivePoint envelope, Quadrant quadrant) {
    Rating rating = drive.model().rating();
    Machine machine = rating.machine();
    double speed = envelope.speed();
    Thermal thermal = new Thermal(rating, speed);
    DoubleFunction<DriveTables> tables = drive.tables(speed);
    double resistance = rating.resistance(speed * machine.polePairs());
    double winding = machine.operation().windingTemperature();
    double torque = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      double warmResistance =
          resistance + rating.resistance() * (thermal.resistivityRatio(winding) - 1);
      Warm warm =
          new Warm(
              quadrant,
              magnets -> new Controller(rating, speed, tables.apply(magnets), warmResistance));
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

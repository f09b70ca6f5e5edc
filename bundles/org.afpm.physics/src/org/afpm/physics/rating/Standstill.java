package org.afpm.physics.rating;

import java.util.Map;
import org.afpm.solver.machine.Machine;

/**
 * The machine at rest, where the rotor moves no air. Its only loss is the ohmic one, so it takes no
 * field. The phases share that loss evenly, as they do at a crawl.
 *
 * @param current the greatest that lasts, rms; 0 if none does
 * @param magnets their steady temperature at a given current, or at the greatest if that is less
 */
public record Standstill(double current, double magnets) {
  /** Takes the rms current that is to last. */
  public static Standstill of(Machine machine, double wanted) {
    CoilPath path = CoilPath.of(machine);
    double ohmic =
        Circuit.heat(
            machine, path.resistance(machine, machine.operation().windingTemperature()), 1);
    Thermal thermal = new Thermal(machine, path, 0);
    Thermal.Loading loading = (square, any) -> new Losses(Map.of(Loss.COPPER, square * ohmic));
    double most = thermal.limit(loading).map(limit -> Math.sqrt(limit.load())).orElse(0.0);
    return new Standstill(
        most,
        thermal
            .settle(loading, Math.pow(Math.min(wanted, most), 2))
            .map(Thermal.State::magnets)
            .orElse(machine.cooling().magnetLimit()));
  }
}

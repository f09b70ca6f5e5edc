package org.afpm.physics.rating;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.afpm.geometry.CoilShape;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Winding;

/** The eddy loss in the coil sides, from the spectrum of the field that crosses them. */
final class WindingEddy {
  private static final int HIGHEST_ORDER = 25;

  /** The integrals of the squared amplitudes over the metal. */
  private record Strength(double tangential, double axial) {
    Strength plus(Strength other) {
      return new Strength(tangential + other.tangential, axial + other.axial);
    }
  }

  private final Winding.Wire wire;

  /** By electrical order. */
  private final Map<Double, Strength> spectrum = new TreeMap<>();

  WindingEddy(Machine machine, List<FluxHistory> histories) {
    wire = machine.winding().wire();
    double fill = new CoilShape(machine).fillFactor();
    for (FluxHistory history : histories) {
      if (history.part() == FluxHistory.Part.WINDING) {
        int highest = (int) Math.ceil(HIGHEST_ORDER * history.periods());
        Harmonics tangential = Harmonics.of(history.tangential(), highest);
        Harmonics axial = Harmonics.of(history.axial(), highest);
        double metal = fill * history.volume();
        for (int order = 1; order <= axial.highestOrder(); order++) {
          double x = tangential.amplitude(order);
          double z = axial.amplitude(order);
          if (x + z > 1e-9) {
            spectrum.merge(
                order / history.periods(),
                new Strength(metal * x * x, metal * z * z),
                Strength::plus);
          }
        }
      }
    }
  }

  /** The loss in W at an electrical angular frequency, if the field in the winding is known. */
  OptionalDouble loss(double angularFrequency, double resistivity) {
    if (spectrum.isEmpty()) {
      return OptionalDouble.empty();
    }
    double sum = 0;
    for (Map.Entry<Double, Strength> line : spectrum.entrySet()) {
      double rate = angularFrequency * line.getKey();
      sum +=
          line.getValue().tangential * Wires.proximityLoss(wire, resistivity, rate, false)
              + line.getValue().axial * Wires.proximityLoss(wire, resistivity, rate, true);
    }
    return OptionalDouble.of(sum);
  }
}

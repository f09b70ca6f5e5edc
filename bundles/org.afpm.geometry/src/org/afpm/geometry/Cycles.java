package org.afpm.geometry;

import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Phases;

/**
 * Whole cycles from fields at equal steps over one belt of the phases: what a point sees next, the
 * same point of another slot or pole sees now.
 */
public record Cycles(Symmetry symmetry, int positions) {
  /** A component of the field at one place of each slot or pole. */
  public interface Reading {
    /** The cell is counted from slot 0 or pole 0, and may lie in any sector. */
    double at(int position, int cell);
  }

  /** One electrical period at a slot. */
  public Samples inStator(int slot, Reading reading) {
    int half = symmetry.phases().count() * positions;
    double[] values = new double[2 * half];
    for (int i = 0; i < half; i++) {
      int belt = i / positions;
      double value = reading.at(i % positions, slot - belt * symmetry.stepSlots());
      values[i] = belt * symmetry.stepPoles() % 2 == 0 ? value : -value;
      values[i + half] = -values[i];
    }
    return Samples.of(values);
  }

  /** One electrical period of phase 0, from a reading whose cells are the phases. */
  public Samples inPhase(Reading reading) {
    Phases phases = symmetry.phases();
    return Samples.of(
        phases.belts() * positions,
        i ->
            phases.directionIn(-(i / positions))
                * reading.at(i % positions, phases.phaseIn(-(i / positions))));
  }

  /** The rotor's electrical angle at a position. */
  public double angle(int position) {
    return symmetry.phases().beltAngle() * position / positions;
  }

  /** The length of {@link #inRotor} in electrical periods. */
  public double rotorPeriods() {
    return symmetry.poles() / (double) symmetry.phases().belts();
  }

  /** The closed cycle at pole 0. */
  public Samples inRotor(Reading reading) {
    return Samples.of(
        symmetry.poles() * positions,
        i -> {
          int pole = -(i / positions) * symmetry.stepPoles();
          double value = reading.at(i % positions, pole);
          return pole % 2 == 0 ? value : -value;
        });
  }
}

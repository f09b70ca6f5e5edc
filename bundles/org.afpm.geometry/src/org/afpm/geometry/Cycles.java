package org.afpm.geometry;

import org.afpm.solver.data.Samples;

/**
 * Whole cycles from fields at equal steps over 60 electrical degrees: what a point sees next, the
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
    double[] values = new double[6 * positions];
    for (int i = 0; i < 3 * positions; i++) {
      int sixth = i / positions;
      double value = reading.at(i % positions, slot - sixth * symmetry.stepSlots());
      values[i] = sixth * symmetry.stepPoles() % 2 == 0 ? value : -value;
      values[i + 3 * positions] = -values[i];
    }
    return Samples.of(values);
  }

  /** The length of {@link #inRotor} in electrical periods. */
  public double rotorPeriods() {
    return symmetry.poles() / 6.0;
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

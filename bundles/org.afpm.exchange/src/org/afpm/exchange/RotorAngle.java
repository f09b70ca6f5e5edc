package org.afpm.exchange;

import org.afpm.model.Dimension;
import org.afpm.solver.Context;
import org.afpm.solver.Option;

/** The option of the formats that show the rotor at one position. */
final class RotorAngle {
  static final Option.Text OPTION =
      new Option.Text(
          "angle", "Rotor angle (deg)", "The mechanical angle. Another unit may follow.", "0");

  private RotorAngle() {}

  /** In radians. */
  static double of(Context context) {
    return Math.IEEEremainder(
        Dimension.ANGLE.read(context.name(OPTION), context.options().get(OPTION)), 2 * Math.PI);
  }
}

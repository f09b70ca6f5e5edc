package org.afpm.geometry;

import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Phases;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The sweep of a machine whose phases are alike. */
public final class Balanced {
  private Balanced() {}

  /** Takes the flux linkage of phase 0 over one electrical period. */
  public static Sweep.Builder sweep(Phases phases, Harmonics linkage) {
    return Sweep.balanced(phases, linkage.sampleInStepsOf(steps(phases)));
  }

  /** The fewest equal steps of a period that fall on the axes of all phases. */
  public static int steps(Phases phases) {
    return phases.belts()
        / IntStream.range(0, phases.count())
            .map(phase -> phases.belt(phase, 1))
            .reduce(phases.belts(), ArithmeticUtils::gcd);
  }
}

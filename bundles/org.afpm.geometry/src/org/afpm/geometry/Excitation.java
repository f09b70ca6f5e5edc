package org.afpm.geometry;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Phases;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;

/**
 * What flows in the winding.
 *
 * @param phases each one's current in A, over the rotor's electrical angle
 */
public record Excitation(List<Harmonics> phases) {
  public Excitation {
    phases = List.copyOf(phases);
  }

  /** Sine waves that stand still in the rotor's frame. */
  public static Excitation balanced(WindingLayout layout, Current current) {
    Harmonics wave =
        Harmonics.of(1, order -> order == 1 ? new Complex(current.d(), current.q()) : Complex.ZERO);
    double axis = layout.axis();
    return new Excitation(
        IntStream.range(0, layout.phases().count())
            .mapToObj(phase -> wave.delayed(axis + layout.phases().lag(phase)))
            .toList());
  }

  /** One ampere through all phases alike, as round a delta. */
  public static Excitation common(Phases phases) {
    return new Excitation(Collections.nCopies(phases.count(), Harmonics.of(Samples.of(1))));
  }

  /** The currents by phase at an electrical angle of the rotor. */
  public Samples at(double angle) {
    return Samples.of(phases.size(), phase -> phases.get(phase).value(angle));
  }
}

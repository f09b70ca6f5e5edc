package org.afpm.solver.fourier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;

/**
 * The sums over the coil sides of one face, for waves with any number of periods round the machine.
 */
final class WindingSpectrum {
  private final WindingLayout layout;
  private final List<WindingLayout.Side> sides;
  private final Complex[] halfSlots;
  private final Map<Integer, Complex[][]> sums = new HashMap<>();

  WindingSpectrum(WindingLayout layout) {
    this.layout = layout;
    sides = layout.sides();
    halfSlots = new Complex[2 * layout.slots()];
    Arrays.setAll(halfSlots, i -> Harmonics.turn(-Math.PI * i / layout.slots()));
  }

  /** exp(-i·order·θ) at a slot's centre line. */
  Complex at(int order, int slot) {
    return halfSlots[Math.floorMod((long) order * (2 * slot + 1), halfSlots.length)];
  }

  /** The sum of {@link #at} times the direction over one phase's sides with one layer number. */
  Complex ofPhase(int order, int phase, int layer) {
    return sums.computeIfAbsent(Math.floorMod(order, 2 * layout.slots()), this::sum)[phase][layer];
  }

  /** The same sum over all phases, at the moment when the current of 1 A peaks in the first. */
  Complex ofCurrent(int order, int layer) {
    Complex sum = Complex.ZERO;
    for (int phase = 0; phase < layout.phases().count(); phase++) {
      sum = sum.add(ofPhase(order, phase, layer).multiply(Math.cos(layout.phases().lag(phase))));
    }
    return sum;
  }

  private Complex[][] sum(int order) {
    Complex[][] sum = new Complex[layout.phases().count()][2];
    Arrays.stream(sum).forEach(phase -> Arrays.fill(phase, Complex.ZERO));
    for (WindingLayout.Side side : sides) {
      sum[side.phase()][side.layer()] =
          sum[side.phase()][side.layer()].add(at(order, side.slot()).multiply(side.direction()));
    }
    return sum;
  }
}

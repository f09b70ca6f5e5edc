package org.afpm.solver.subdomain;

import java.util.Arrays;
import java.util.List;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;

/**
 * The field of one ring of the magnets, unrolled at its own mean radius (eq. 1), as a double
 * Fourier series over the circumference and the radius.
 */
final class Strip {
  /** The potential varies slowly with the term, so only every eighth part more is solved for. */
  private static final int SOLVED_SPACING = 8;

  final Interval radii;

  /** The electrical angles by which the magnets lead the rotor. */
  final Interval skew;

  private final RadialSeries series;
  private final Pocket pocket;
  private final double height;
  private final double face;

  /** On the rotor's face, by radial term and gap wave. */
  private final double[][] potential;

  Strip(Machine machine, RadialSeries series, Interval radii) {
    this.radii = radii;
    this.series = series;
    Pole pole = new Pole(machine);
    int pairs = machine.polePairs();
    skew = new Interval(pairs * pole.skewAt(radii.from()), pairs * pole.skewAt(radii.to()));
    height = machine.magnets().thickness();
    face = Stack.facePlane(machine);
    pocket = new Pocket(machine, radii.middle(), face - height);
    potential = new double[series.terms()][Pocket.ORDERS];
    potential[0] = pocket.magnetPotential(0);
    int known = 0;
    while (known < series.terms() - 1) {
      int next = Math.min(series.terms() - 1, known + 1 + known / SOLVED_SPACING);
      potential[next] = pocket.magnetPotential(series.wavenumber(next));
      interpolate(known, next);
      known = next;
    }
  }

  private void interpolate(int from, int to) {
    for (int term = from + 1; term < to; term++) {
      double share = (double) (term - from) / (to - from);
      Arrays.setAll(
          potential[term],
          wave -> (1 - share) * potential[from][wave] + share * potential[to][wave]);
    }
  }

  /** The axial flux density in layers of the gap, by gap wave and radial term (eq. 32). */
  double[][] spectrum(List<CoilShape.Layer> layers, int waves) {
    double[][] spectrum = new double[waves][series.terms()];
    for (int term = 0; term < series.terms(); term++) {
      double weight = series.weight(term, radii.length());
      for (int wave = 0; wave < waves; wave++) {
        spectrum[wave][term] = weight * field(layers, wave, term);
      }
    }
    return spectrum;
  }

  /** The crest of a gap wave if the strip had no radial ends. */
  double endless(List<CoilShape.Layer> layers, int wave) {
    return field(layers, wave, 0);
  }

  private double field(List<CoilShape.Layer> layers, int wave, int term) {
    double decay = Pocket.length(pocket.wavenumber(wave), series.wavenumber(term));
    double sum = 0;
    for (CoilShape.Layer layer : layers) {
      double span = decay * layer.z().length();
      double near = Math.exp(-decay * (layer.z().from() - height));
      double image = Math.exp(-decay * (2 * face - height - layer.z().to()));
      sum += layer.share() * (near + image) * (span == 0 ? 1 : -Math.expm1(-span) / span);
    }
    return potential[term][wave] * decay * sum / (1 - Math.exp(-2 * decay * (face - height)));
  }
}

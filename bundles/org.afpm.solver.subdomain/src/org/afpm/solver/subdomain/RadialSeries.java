package org.afpm.solver.subdomain;

import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.SlotCoupling;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;

/**
 * The cosine series along the radius. Its period holds the machine and enough air for the field to
 * die away, so that the machine does not see its periodic images.
 *
 * @param radii one period
 * @param terms the number of cosines, with the constant one
 */
record RadialSeries(Interval radii, int terms) {
  /** The air at each end, in the lengths over which the fundamental falls to 1/e there. */
  private static final double MARGIN = 4;

  /** The finest cosine falls to exp(-4) from the magnets to mid-gap. */
  private static final double FINEST_ACROSS_GAP = 8;

  private static final int FEWEST_TERMS = 24;
  private static final int MOST_TERMS = 256;

  static RadialSeries of(Machine machine) {
    Interval body = new Pole(machine).yokeRadii();
    if (machine.winding().airCoil().isPresent() && !machine.winding().layout().toroidal()) {
      body = body.hull(new CoilShape(machine).turnRadii(0));
    }
    double face = Stack.facePlane(machine);
    double between = Stack.of(machine).backed() ? Math.PI / face : 0;
    double margin = MARGIN / Pocket.length(machine.polePairs() / body.to(), between);
    Interval radii = new Interval(body.from() - margin, body.to() + margin);
    double gap = face - machine.magnets().thickness();
    double terms = FINEST_ACROSS_GAP / gap * radii.length() / (2 * Math.PI);
    return new RadialSeries(radii, (int) Math.max(FEWEST_TERMS, Math.min(MOST_TERMS, terms)));
  }

  double wavenumber(int term) {
    return 2 * Math.PI * term / radii.length();
  }

  /** A cosine's share in a strip of magnets. The upper half tapers off, or the sum would ring. */
  double weight(int term, double width) {
    double taper = 2 * term < terms ? 1 : Math.pow(Math.sin(Math.PI * term / terms), 2);
    return (term == 0 ? 1 : 2)
        * width
        / radii.length()
        * SlotCoupling.sinc(wavenumber(term) * width / 2)
        * taper;
  }

  /** All cosines at a distance from a strip's middle. */
  double[] cosines(double distance) {
    double[] values = new double[terms];
    values[0] = 1;
    values[1] = Math.cos(wavenumber(1) * distance);
    for (int term = 2; term < terms; term++) {
      values[term] = 2 * values[1] * values[term - 1] - values[term - 2];
    }
    return values;
  }
}

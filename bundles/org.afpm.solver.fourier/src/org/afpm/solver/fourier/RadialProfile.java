package org.afpm.solver.fourier;

import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Vectors;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * How one harmonic of the magnets' field falls off at their inner and outer end, which decides what
 * an offset does. Between endless flat iron the three-dimensional field is the slice's transfer
 * function T(k), taken of the operator k² = -(1/r)·d/dr·r·d/dr + m²/r². A Chebyshev series in that
 * operator applies it.
 */
final class RadialProfile {
  private static final int MOST_CELLS = 200;
  private static final int FEWEST_CELLS = 60;
  private static final int HIGHEST_DEGREE = 300;

  /** Equal rings over all radii that the field reaches. */
  record Grid(Interval radii, int cells) {
    static Grid of(Machine machine) {
      Interval magnets = new Pole(machine).radii();
      Stack stack = Stack.of(machine);
      double closed = stack.rotorYoke().length() > 0 ? Math.PI / Stack.facePlane(machine) : 0;
      double margin =
          5 / Math.hypot(closed, machine.polePairs() / magnets.to())
              + machine.eccentricity().offset();
      Interval radii = new Interval(Math.max(0, magnets.from() - margin), magnets.to() + margin);
      return new Grid(
          radii,
          (int)
              Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, 3 * radii.length() / machine.airGap())));
    }

    Interval cell(int index) {
      return radii.part(index, cells);
    }

    double step() {
      return radii.length() / cells;
    }
  }

  private final Grid grid;
  private final WorkingPoint point;
  private final int harmonic;
  private final int order;
  private final double[] re;
  private final double[] im;

  /** Takes a slice for the layers, and the harmonic's electrical order. */
  RadialProfile(Grid grid, WorkingPoint point, int harmonic) {
    this.grid = grid;
    this.point = point;
    this.harmonic = harmonic;
    Machine machine = point.slice().machine;
    order = harmonic * machine.polePairs();
    Pole pole = new Pole(machine);
    double[][] source = new double[2][grid.cells];
    for (int i = 0; i < grid.cells; i++) {
      Interval covered = grid.cell(i).overlap(pole.radii());
      if (covered.length() > 0) {
        double radius = covered.middle();
        double strength =
            slice(radius)
                / Math.max(Double.MIN_NORMAL, transfer(order / radius))
                * covered.length()
                / grid.step();
        source[0][i] = strength * Math.cos(order * pole.skewAt(radius));
        source[1][i] = strength * Math.sin(order * pole.skewAt(radius));
      }
    }
    double lowest = Math.pow(order / grid.radii.to(), 2);
    // Far inside the magnets there is no field, whatever the wavenumber.
    double steepest = Math.pow(order / Math.max(grid.cell(0).middle(), pole.radii().from() / 8), 2);
    Interval spectrum = new Interval(lowest, steepest + 4 / (grid.step() * grid.step()));
    Harmonics series = chebyshev(spectrum);
    re = apply(series, spectrum, steepest, source[0]);
    im = machine.magnets().skew() == 0 ? source[1] : apply(series, spectrum, steepest, source[1]);
  }

  /** The amplitude at a radius of the rotor, with the lead that skew gives it. */
  Complex at(double radius) {
    double place = (radius - grid.radii.from()) / grid.step() - 0.5;
    return new Complex(interpolate(re, place), interpolate(im, place));
  }

  /** The amplitude that a slice at that radius has. */
  double slice(double radius) {
    Section section = point.slice().section;
    return response(
        order / radius,
        section.source(new MagnetLayers(point.slice().machine, radius).harmonic(harmonic)));
  }

  private double transfer(double wavenumber) {
    return response(wavenumber, point.slice().section.unitSource());
  }

  private double response(double wavenumber, Section.Source source) {
    return point.slice().smoothResponse(wavenumber, source);
  }

  /**
   * The coefficients of T(√λ) are those of a cosine series in the angle whose cosine is the scaled
   * λ.
   */
  private Harmonics chebyshev(Interval spectrum) {
    int degree =
        (int) Math.min(HIGHEST_DEGREE, 16 + 4 * Math.sqrt(spectrum.to() / spectrum.from()));
    Samples half =
        Samples.of(
            degree + 1,
            i -> transfer(Math.sqrt(spectrum.at((1 + Math.cos(Math.PI * i / degree)) / 2))));
    return Harmonics.of(Samples.of(2 * degree, i -> half.get(Math.min(i, 2 * degree - i))));
  }

  private double[] apply(Harmonics series, Interval spectrum, double steepest, double[] source) {
    int cells = source.length;
    double scale = 2 / spectrum.length();
    double coupling = scale / (grid.step() * grid.step());
    double[] curvature =
        Samples.of(cells, i -> grid.step() / (2 * grid.cell(i).middle())).toArray();
    double[] diagonal =
        Samples.of(
                cells,
                i ->
                    2 * coupling
                        + scale
                            * (Math.min(steepest, Math.pow(order / grid.cell(i).middle(), 2))
                                - spectrum.middle()))
            .toArray();
    double[] sum = new double[cells];
    double[] before = new double[cells];
    double[] term = source.clone();
    for (int degree = 0; degree <= series.highestOrder(); degree++) {
      Vectors.add(sum, series.coefficient(degree).getReal(), term);
      for (int i = 0; i < cells; i++) {
        double neighbours =
            (1 - curvature[i]) * valueAt(term, i - 1) + (1 + curvature[i]) * valueAt(term, i + 1);
        before[i] =
            (degree == 0 ? 1 : 2) * (diagonal[i] * term[i] - coupling * neighbours) - before[i];
      }
      double[] next = before;
      before = term;
      term = next;
    }
    return sum;
  }

  /**
   * A Catmull–Rom cubic, whose slope has no jumps: forces are derivatives with respect to the
   * offset.
   */
  private static double interpolate(double[] values, double place) {
    int i = (int) Math.floor(place);
    double t = place - i;
    double a = valueAt(values, i - 1);
    double b = valueAt(values, i);
    double c = valueAt(values, i + 1);
    double d = valueAt(values, i + 2);
    return b + t / 2 * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }

  private static double valueAt(double[] values, int index) {
    return index < 0 || index >= values.length ? 0 : values[index];
  }
}

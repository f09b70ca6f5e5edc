package org.afpm.physics.rating;

import java.util.function.DoubleUnaryOperator;
import org.afpm.geometry.Interval;

/**
 * The eddy currents in the plane of one insulated piece of a magnet. Their stream function solves
 * Poisson's equation and vanishes at the edge. It is a sine series across the piece, and each term
 * is a one-dimensional finite element problem along the radius.
 */
final class MagnetPlate {
  static final int NODES = 25;

  private final double[] radii = new double[NODES];
  private final double[] widths = new double[NODES - 1];
  private final double[] flares = new double[NODES - 1];

  /**
   * Takes the piece's outline.
   *
   * @param width over the radius
   * @param slanted whether a change of width cuts across the field's lines, as on a disc; the edges
   *     of a sector follow them
   */
  MagnetPlate(Interval extent, DoubleUnaryOperator width, boolean slanted) {
    for (int i = 0; i < NODES; i++) {
      // The currents turn close to the ends, so the nodes crowd there.
      radii[i] = extent.at((1 - Math.cos(Math.PI * i / (NODES - 1))) / 2);
    }
    for (int i = 0; i < NODES - 1; i++) {
      widths[i] = width.applyAsDouble((radii[i] + radii[i + 1]) / 2);
      flares[i] =
          slanted
              ? (width.applyAsDouble(radii[i + 1]) - width.applyAsDouble(radii[i]))
                  / (radii[i + 1] - radii[i])
              : 0;
    }
  }

  double radius(int node) {
    return radii[node];
  }

  /** That of a term's slowest pattern of currents. */
  double wavenumber(int term) {
    return Math.PI * Math.hypot(term / widths[NODES / 2], 1 / (radii[NODES - 1] - radii[0]));
  }

  /**
   * The integral of the squared electric field over the piece.
   *
   * @param term the number of half waves across the piece
   * @param source that term of dB/dt at each node
   */
  double squaredField(int term, double[] source) {
    double waves = term * Math.PI;
    double sum = 0;
    double pivot = 0;
    double load = 0;
    // The forward sweep of a tridiagonal solve already gives fᵀK⁻¹f.
    for (int i = 0; i < NODES - 1; i++) {
      double length = radii[i + 1] - radii[i];
      double width = widths[i];
      double along = width / (2 * length);
      double across =
          length
              / (6 * width)
              * (waves * waves / 2 + flares[i] * flares[i] * (waves * waves / 24 + 0.25));
      double mass = width * length / 12;
      double nextPivot = along + 2 * across + flares[i] / 4;
      double nextLoad = mass * (source[i] + 2 * source[i + 1]);
      if (i > 0) {
        pivot += along + 2 * across - flares[i] / 4;
        load += mass * (2 * source[i] + source[i + 1]);
        sum += load * load / pivot;
        double ratio = (across - along) / pivot;
        nextPivot -= ratio * (across - along);
        nextLoad -= ratio * load;
      }
      pivot = nextPivot;
      load = nextLoad;
    }
    return sum;
  }
}

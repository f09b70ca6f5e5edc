package org.afpm.solver.conformal;

import org.afpm.numerics.GaussRule;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * The Schwarz–Christoffel map from the strip -π/2 ≤ Im s ≤ 0 onto a slotted gap. The real axis goes
 * to the stator, with s = 0 in the middle of a slot's bottom, and the other edge to the smooth
 * iron. Each slot gives dz/ds the factor √((sinh²(corner) - sinh²(s)) / (sinh²(bottom) -
 * sinh²(s))).
 */
final class StripMap {
  /** A slot that is this far away in the strip changes the derivative by exp(-20). */
  private static final double REACH = 10;

  private static final GaussRule RULE = GaussRule.of(12);

  private final double bottom;
  private final double wall;
  private final double tooth;
  private final double bottomSquare;
  private final double cornerSquare;
  private final int neighbours;
  private final double growth;

  private StripMap(double bottom, double wall, double tooth) {
    this.bottom = bottom;
    this.wall = wall;
    this.tooth = tooth;
    bottomSquare = Math.pow(Math.sinh(bottom), 2);
    cornerSquare = Math.pow(Math.sinh(bottom + wall), 2);
    double period = 2 * (bottom + wall + tooth);
    neighbours = tooth > REACH ? 0 : (int) Math.ceil(REACH / period + 0.5);
    growth = Math.exp(period);
  }

  /**
   * Takes the strip's lengths that go to half a slot's bottom, its wall, and half a tooth's face.
   */
  static StripMap ofRow(double bottom, double wall, double tooth) {
    return new StripMap(bottom, wall, tooth);
  }

  /** One slot without a bottom. Takes half its opening over the gap. */
  static StripMap ofDeepSlot(double ratio) {
    return new StripMap(0, FastMath.asinh(ratio), Double.POSITIVE_INFINITY);
  }

  /** ds/dz but for the map's scale, within half a period of the slot at 0. */
  Complex permeance(Complex s) {
    double x = s.getReal();
    if (neighbours == 0 && Math.abs(x) > bottom + wall + 2 * REACH) {
      return Complex.ONE;
    }
    double cos = Math.cos(s.getImaginary());
    double sin = Math.sin(s.getImaginary());
    double[] product = {1, 0};
    double ahead = Math.exp(x);
    double behind = ahead;
    multiply(product, Math.sinh(x) * cos, (ahead + 1 / ahead) / 2 * sin);
    for (int slot = 0; slot < neighbours; slot++) {
      ahead *= growth;
      behind /= growth;
      multiply(product, (ahead - 1 / ahead) / 2 * cos, (ahead + 1 / ahead) / 2 * sin);
      multiply(product, (behind - 1 / behind) / 2 * cos, (behind + 1 / behind) / 2 * sin);
    }
    // No wall leans past the vertical, so the principal root is the right one.
    return new Complex(product[0], product[1]).sqrt();
  }

  /** Applies one slot's squared factor, given the hyperbolic sine of the distance from it. */
  private void multiply(double[] product, double sinhRe, double sinhIm) {
    double squareRe = sinhRe * sinhRe - sinhIm * sinhIm;
    double squareIm = 2 * sinhRe * sinhIm;
    double below = cornerSquare - squareRe;
    double norm = below * below + squareIm * squareIm;
    if (Double.isFinite(norm)) {
      double re = ((bottomSquare - squareRe) * below + squareIm * squareIm) / norm;
      double im = (bottomSquare - cornerSquare) * squareIm / norm;
      double next = product[0] * re - product[1] * im;
      product[1] = product[0] * im + product[1] * re;
      product[0] = next;
    }
  }

  /** The lengths in the gap's plane of half a slot's bottom, its wall, and half a tooth's face. */
  double[] sides() {
    double corner = bottom + wall;
    return new double[] {
      length(new Complex(bottom), Complex.ONE.negate(), bottom, Math.min(wall, bottom)),
      length(new Complex(bottom), Complex.ONE, wall / 2, Math.min(wall, bottom))
          + length(new Complex(corner), Complex.ONE.negate(), wall / 2, Math.min(wall, tooth)),
      length(new Complex(corner), Complex.ONE, tooth, Math.min(wall, tooth))
    };
  }

  /** The length of the gap under the middle of a tooth. */
  double gap() {
    return tooth > REACH
        ? Math.PI / 2
        : length(new Complex(bottom + wall + tooth), Complex.I.negate(), Math.PI / 2, tooth);
  }

  /**
   * The length of a straight path's image. The change of variable to scale·sinh²(η) takes out the
   * root at the path's start, and grades the points towards a second prevertex at the distance
   * {@code near}.
   */
  private double length(Complex start, Complex direction, double length, double near) {
    double scale = Math.min(1, near);
    return RULE.integrate(
        0,
        FastMath.asinh(Math.sqrt(length / scale)),
        eta -> {
          double sinh = Math.sinh(eta);
          double stretch = 2 * scale * sinh * Math.sqrt(1 + sinh * sinh);
          return stretch / permeance(start.add(direction.multiply(scale * sinh * sinh))).abs();
        });
  }
}

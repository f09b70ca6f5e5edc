package org.afpm.solver.fem3d;

import org.apache.commons.math3.complex.Complex;

/** The steel of one element, linearised at a state p of each point. See {@link Steel}. */
final class Iron implements Medium {
  /** In T. In one step, the state of a point above the first does not fall below the second. */
  private static final double SATURATED = 1.5;

  private static final double UNSATURATED = 1;

  /** In T: it gives a state of 0 a direction. */
  private static final double TRACE = 1e-9;

  private final Steel steel;
  private final Brick brick;

  /** Where it is linearised, and where the last solution leads. */
  private final double[] state = Brick.vector();

  private final double[] next = Brick.vector();

  /** By point: μ = secant·I + excess·p·pᵀ + radial·e·eᵀ, and B₀ = offset·p. */
  private final double[] secant = new double[Brick.SIZE];

  private final double[] excess = new double[Brick.SIZE];
  private final double[] radial = new double[Brick.SIZE];
  private final double[] offset = new double[Brick.SIZE];

  Iron(Steel steel, Brick brick) {
    this.steel = steel;
    this.brick = brick;
    linearise();
  }

  /** Moves the straight lines to where the last solution leads. */
  void linearise() {
    System.arraycopy(next, 0, state, 0, next.length);
    for (int point = 0; point < Brick.SIZE; point++) {
      double size = size(state, Brick.AXES * point);
      double flux = steel.fluxDensity(size);
      secant[point] = 1 / steel.curve().reluctivity(flux);
      double rise = 1 / steel.curve().differentialReluctivity(flux) - secant[point];
      excess[point] = rise / (size * size);
      offset[point] = -rise / (secant[point] + Steel.BLEND);
      radial[point] = steel.acrossSheets().orElse(secant[point]) - secant[point];
    }
  }

  @Override
  public void answer(int point, double x, double y, double z, double[] target, int at) {
    int own = Brick.AXES * point;
    Complex outwards = brick.quad().outwards[point % Quad.SIZE];
    double along =
        excess[point] * (state[own] * x + state[own + Brick.Y] * y + state[own + Brick.Z] * z);
    double across = radial[point] * (outwards.getReal() * x + outwards.getImaginary() * y);
    target[at] = secant[point] * x + along * state[own] + across * outwards.getReal();
    target[at + Brick.Y] =
        secant[point] * y + along * state[own + Brick.Y] + across * outwards.getImaginary();
    target[at + Brick.Z] = secant[point] * z + along * state[own + Brick.Z];
  }

  @Override
  public void addOffset(double[] flux) {
    for (int i = 0; i < flux.length; i++) {
      flux[i] += offset[i / Brick.AXES] * state[i];
    }
  }

  /**
   * Finds the states that a solution's H leads to. Returns the integral of its squared distance
   * from the curve, in T²·m³.
   */
  double follow(double[] field) {
    double[] flux = flux(field, true);
    double sum = 0;
    for (int point = 0; point < Brick.SIZE; point++) {
      int at = Brick.AXES * point;
      intoSheet(flux, point);
      intoSheet(field, point);
      for (int i = at; i < at + Brick.AXES; i++) {
        next[i] = flux[i] + Steel.BLEND * field[i];
      }
      double size = size(next, at);
      double share = steel.fluxDensity(size) / size;
      for (int i = at; i < at + Brick.AXES; i++) {
        double miss = flux[i] - share * next[i];
        sum += brick.volume(point) * miss * miss;
      }
      guard(at);
    }
    return sum;
  }

  /** A saturated point's flat line would throw it far into the opposite saturation. */
  private void guard(int at) {
    double size = size(state, at);
    double along =
        (state[at] * next[at]
                + state[at + Brick.Y] * next[at + Brick.Y]
                + state[at + Brick.Z] * next[at + Brick.Z])
            / size;
    for (int i = at; i < at + Brick.AXES && size > SATURATED && along < UNSATURATED; i++) {
      next[i] += (UNSATURATED - along) * state[i] / size;
    }
  }

  private void intoSheet(double[] vector, int point) {
    if (steel.acrossSheets().isPresent()) {
      int at = Brick.AXES * point;
      Complex outwards = brick.quad().outwards[point % Quad.SIZE];
      double across =
          outwards.getReal() * vector[at] + outwards.getImaginary() * vector[at + Brick.Y];
      vector[at] -= across * outwards.getReal();
      vector[at + Brick.Y] -= across * outwards.getImaginary();
    }
  }

  private static double size(double[] vector, int at) {
    double x = vector[at];
    double y = vector[at + Brick.Y];
    double z = vector[at + Brick.Z];
    return Math.sqrt(x * x + y * y + z * z) + TRACE;
  }
}

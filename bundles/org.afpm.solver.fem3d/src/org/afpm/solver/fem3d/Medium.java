package org.afpm.solver.fem3d;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import org.afpm.numerics.Vectors;

/** What fills one element, as a straight line through each point's field: B = B₀ + μ·H. */
interface Medium {
  /** Writes μ·H at a point into three places of a target, from an index on. */
  void answer(int point, double x, double y, double z, double[] target, int at);

  /** Adds B₀ at all points. */
  void addOffset(double[] flux);

  /** B at all points, or without B₀ its change for a small change of H. */
  default double[] flux(double[] field, boolean whole) {
    double[] flux = Brick.vector();
    for (int point = 0; point < Brick.SIZE; point++) {
      int at = Brick.AXES * point;
      answer(point, field[at + Brick.X], field[at + Brick.Y], field[at + Brick.Z], flux, at);
    }
    if (whole) {
      addOffset(flux);
    }
    return flux;
  }

  /**
   * Air, or a magnet.
   *
   * @param remanence as a vector at all points; empty for air
   */
  record Linear(double permeability, double[] remanence) implements Medium {
    static final Linear AIR = new Linear(MU_0, new double[0]);

    @Override
    public void answer(int point, double x, double y, double z, double[] target, int at) {
      target[at + Brick.X] = permeability * x;
      target[at + Brick.Y] = permeability * y;
      target[at + Brick.Z] = permeability * z;
    }

    @Override
    public void addOffset(double[] flux) {
      if (remanence.length > 0) {
        Vectors.add(flux, 1, remanence);
      }
    }
  }

  /**
   * Air whose true height is a multiple of the element's. Its B is the true one, but for that
   * factor along the gap.
   *
   * @param stretches by point of a layer
   */
  record Stretched(double[] stretches) implements Medium {
    @Override
    public void answer(int point, double x, double y, double z, double[] target, int at) {
      double stretch = stretches[point % Quad.SIZE];
      target[at + Brick.X] = MU_0 * x * stretch;
      target[at + Brick.Y] = MU_0 * y * stretch;
      target[at + Brick.Z] = MU_0 * z / stretch;
    }

    @Override
    public void addOffset(double[] flux) {
      // Air has none.
    }
  }
}

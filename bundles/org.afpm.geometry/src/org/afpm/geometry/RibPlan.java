package org.afpm.geometry;

import java.util.List;
import org.afpm.solver.machine.Magnets;

/** The iron from one pole to the next in an inset rotor. */
record RibPlan(Pole pole) implements Plan {
  private static final int CURVE_STEPS = 24;

  /** Of a band, to stay on its own side of a step in the pole's width. */
  private static final double INSIDE = 1e-9;

  @Override
  public List<Interval> bands() {
    return pole.bands();
  }

  @Override
  public Interval angles(double radius) {
    double edge = pole.halfAngle(radius);
    return new Interval(edge, pole.pitch() - edge);
  }

  @Override
  public double area() {
    return radii().ringArea() * pole.pitch() / (2 * Math.PI) - pole.area();
  }

  @Override
  public List<Profile> profiles() {
    boolean straight =
        pole.magnets().outline() instanceof Magnets.Sector && pole.magnets().skew() == 0;
    return bands().stream()
        .filter(band -> angles(band.at(1 - INSIDE)).length() > INSIDE)
        .map(
            band ->
                Profile.of(
                    Loop.between(
                        band,
                        radius ->
                            angles(
                                    new Interval(band.at(INSIDE), band.at(1 - INSIDE))
                                        .nearest(radius))
                                .moved(pole.skewAt(radius)),
                        straight ? 1 : CURVE_STEPS)))
        .toList();
  }
}

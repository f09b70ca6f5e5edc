package org.afpm.geometry;

import java.util.List;

/** One cell's share of a whole ring. Its profile is the whole. */
record RingPlan(Interval radii, int cells) implements Plan {
  @Override
  public List<Interval> bands() {
    return List.of(radii);
  }

  @Override
  public Interval angles(double radius) {
    return Interval.around(0, 2 * Math.PI / cells);
  }

  @Override
  public double area() {
    return radii.ringArea() / cells;
  }

  @Override
  public List<Profile> profiles() {
    return List.of(Profile.ring(radii));
  }
}

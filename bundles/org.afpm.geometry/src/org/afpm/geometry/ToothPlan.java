package org.afpm.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.afpm.numerics.GaussRule;

/**
 * The iron between two slots with parallel sides.
 *
 * @param radii those of the core
 * @param slots round the machine
 * @param slotWidth at the height of this iron
 * @param sheets whether its face is marked as laminated
 */
record ToothPlan(Interval radii, int slots, double slotWidth, boolean sheets) implements Plan {
  private static final int SHEET_MARKS = 8;
  private static final GaussRule RADII = GaussRule.of(3);

  @Override
  public List<Interval> bands() {
    return List.of(radii);
  }

  @Override
  public Interval angles(double radius) {
    return Interval.around(0, 2 * Math.PI / slots - CoilShape.arc(slotWidth, radius) / radius);
  }

  @Override
  public double area() {
    return RADII.integrate(radii.from(), radii.to(), radius -> radius * angles(radius).length());
  }

  @Override
  public List<Profile> profiles() {
    return List.of(
        Profile.of(outline(radii))
            .marked(
                IntStream.range(0, sheets ? SHEET_MARKS : 0)
                    .mapToObj(i -> outline(radii.part(2 * i + 1, 2 * SHEET_MARKS + 1)))
                    .toList()));
  }

  private Loop outline(Interval between) {
    return Loop.wedge(Math.PI / slots, slotWidth / 2, between, 0);
  }
}

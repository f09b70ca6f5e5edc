package org.afpm.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.afpm.solver.machine.Magnets;

/**
 * One piece of a pole.
 *
 * @param pole that it belongs to
 * @param index among the pole's pieces
 */
record MagnetPlan(Pole pole, int index) implements Plan {
  static final int SKEW_STEPS = 16;

  @Override
  public List<Interval> bands() {
    return pole.bands();
  }

  @Override
  public Interval angles(double radius) {
    List<Pole.Piece> pieces = pole.pieces(radius);
    return pieces.isEmpty() ? Interval.point(0) : pieces.get(index).angle();
  }

  @Override
  public double area() {
    return pole.magnets().outline() instanceof Magnets.Sector
        ? pole.integrate(radius -> angles(radius).length())
        : pole.area();
  }

  @Override
  public List<Profile> profiles() {
    Magnets.Outline outline = pole.magnets().outline();
    Interval radii = new Interval(outline.innerRadius(), outline.outerRadius());
    if (outline instanceof Magnets.Sector) {
      Interval angles = angles(radii.middle());
      return List.of(segmented(sector(radii, angles), angles, this::sector));
    }
    if (outline instanceof Magnets.Block block) {
      double joint = radii.to() - block.outerLength();
      Profile stem = block(new Interval(radii.from(), joint), block.width());
      return block.outerLength() == 0
          ? List.of(stem)
          : List.of(stem, block(new Interval(joint, radii.to()), block.outerWidth()));
    }
    return List.of(
        segmented(
            Loop.circle(radii.middle(), radii.length() / 2),
            Interval.around(0, radii.length()),
            Loop::rectangle));
  }

  private Loop sector(Interval radii, Interval angles) {
    return Loop.between(
        radii,
        radius -> angles.moved(pole.skewAt(radius)),
        pole.magnets().skew() == 0 ? 1 : SKEW_STEPS);
  }

  private Profile block(Interval along, double width) {
    Interval across = Interval.around(0, width);
    return segmented(Loop.rectangle(along, across), across, Loop::rectangle);
  }

  /** Every second strip's outline marks all the cuts. */
  private Profile segmented(
      Loop outline, Interval across, BiFunction<Interval, Interval, Loop> strip) {
    Magnets magnets = pole.magnets();
    Interval along = new Interval(magnets.outline().innerRadius(), magnets.outline().outerRadius());
    List<Loop> marks = new ArrayList<>();
    for (int i = 1; i < magnets.radialSegments(); i += 2) {
      marks.add(strip.apply(along.part(i, magnets.radialSegments()), across));
    }
    for (int i = 1; i < magnets.tangentialSegments(); i += 2) {
      marks.add(strip.apply(along, across.part(i, magnets.tangentialSegments())));
    }
    return Profile.of(outline).marked(marks);
  }
}

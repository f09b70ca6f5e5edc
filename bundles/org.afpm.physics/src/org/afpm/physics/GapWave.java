package org.afpm.physics;

import java.util.function.DoubleUnaryOperator;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.GapCircle;
import org.apache.commons.math3.complex.Complex;

/** One circle of the gap field, whose harmonics the radial ends scale each by its own factor. */
final class GapWave {
  /**
   * The magnets' harmonics up to here are scaled singly. The rest, with the slots' ripple, is
   * scaled as one.
   */
  private static final int HIGHEST_OWN = 9;

  private static final int ORDER_OF_REST = 3 * HIGHEST_OWN;

  private final Field field;
  private final GapCircle circle;

  /** Over one electrical period. */
  private final Harmonics magnets;

  GapWave(Field field, GapCircle circle) {
    this.field = field;
    this.circle = circle;
    Harmonics all = Harmonics.of(Samples.of(size(), this::sample), HIGHEST_OWN * pairs());
    magnets =
        Harmonics.of(
            HIGHEST_OWN, order -> order % 2 == 0 ? Complex.ZERO : all.coefficient(order * pairs()));
  }

  double radius() {
    return circle.radius();
  }

  /** The pole pairs after which the field repeats. */
  int pairs() {
    return circle.poles() % 2 == 0 ? circle.poles() / 2 : circle.poles();
  }

  /** The field at equal steps over that length. */
  Samples wholePeriod() {
    DoubleUnaryOperator corrected = withEndsAt(radius());
    double step = 2 * Math.PI * pairs() / (field.machine().polePairs() * size());
    return Samples.of(size(), i -> corrected.applyAsDouble(step * i));
  }

  /** The field over the mechanical angle, with the factors that the ends have at a radius. */
  DoubleUnaryOperator withEndsAt(double radius) {
    double rest = field.ends().gapField(radius, ORDER_OF_REST);
    Harmonics gain =
        magnets.filtered(order -> new Complex(field.ends().gapField(radius, order) - rest));
    int polePairs = field.machine().polePairs();
    return angle -> {
      double place = angle * polePairs / (2 * Math.PI * pairs()) * size();
      int index = (int) Math.floor(place);
      double plain = (index + 1 - place) * sample(index) + (place - index) * sample(index + 1);
      return rest * plain + gain.value(polePairs * angle);
    };
  }

  private int size() {
    return circle.axial().size() * 2 * pairs() / circle.poles();
  }

  private double sample(int index) {
    int size = circle.axial().size();
    boolean flipped = Math.floorDiv(index, size) * circle.poles() % 2 != 0;
    return circle.axial().get(Math.floorMod(index, size)) * (flipped ? -1 : 1);
  }
}

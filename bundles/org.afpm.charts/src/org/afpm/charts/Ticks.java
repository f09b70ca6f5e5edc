package org.afpm.charts;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.afpm.io.Decimals;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Round values for axes, colour bars and contours, spaced more widely than the library's. */
final class Ticks {
  private Ticks() {}

  /** At most about so many multiples of 1, 2 or 5 times a power of ten. */
  static double[] linear(double from, double to, double count) {
    if (!new Span(from, to).resolvable()) {
      return new double[] {from};
    }
    double least = (to - from) / Math.max(3.5, count);
    int exponent = (int) Math.floor(Math.log10(least));
    long digit =
        LongStream.of(1, 2, 5)
            .filter(d -> d * Math.pow(10, exponent) >= least)
            .findFirst()
            .orElse(10);
    double step = digit * Math.pow(10, exponent);
    return LongStream.rangeClosed(
            (long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
        .mapToDouble(i -> BigDecimal.valueOf(i * digit, -exponent).doubleValue())
        .toArray();
  }

  static String label(double value) {
    return Decimals.format(value, 11).replace('-', '−');
  }

  static List<NumberTick> of(
      Scale scale, Range range, Rectangle2D area, RectangleEdge edge, boolean whole) {
    boolean bottom = RectangleEdge.isTopOrBottom(edge);
    double count = bottom ? area.getWidth() / 55 : area.getHeight() / 28;
    double from = range.getLowerBound();
    double to = range.getUpperBound();

    TextAnchor anchor = bottom ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    if (!scale.categories().isEmpty()) {
      return categories(
          scale, range, bottom ? area.getWidth() / range.getLength() : Double.MAX_VALUE, anchor);
    }
    double[] values =
        scale.logarithmic() && to > 10 * from
            ? decades(from, to, count)
            : scale.unit().equals("deg") ? degrees(from, to, count) : linear(from, to, count);
    return Arrays.stream(values)
        .filter(value -> !whole || value == Math.rint(value))
        .mapToObj(value -> new NumberTick(value, label(value), anchor, anchor, 0))
        .toList();
  }

  /** Names that have no room side by side are slanted. */
  private static List<NumberTick> categories(
      Scale scale, Range range, double room, TextAnchor anchor) {
    boolean slanted =
        6.5 * scale.categories().stream().mapToInt(String::length).max().orElse(0) > room;
    TextAnchor at = slanted ? TextAnchor.CENTER_RIGHT : anchor;
    return IntStream.range(0, scale.categories().size())
        .filter(range::contains)
        .mapToObj(i -> new NumberTick(i, scale.categories().get(i), at, at, slanted ? -0.5 : 0))
        .toList();
  }

  /** Waveforms are read in parts of a period, and not in hundreds of degrees. */
  private static double[] degrees(double from, double to, double count) {
    double least = (to - from) / Math.max(2, count);
    OptionalInt step =
        IntStream.of(30, 60, 90, 180, 360, 720)
            .filter(each -> least > 20 && each >= least)
            .findFirst();
    return step.isEmpty()
        ? linear(from, to, count)
        : LongStream.rangeClosed(
                (long) Math.ceil(from / step.getAsInt()), (long) Math.floor(to / step.getAsInt()))
            .mapToDouble(i -> i * step.getAsInt())
            .toArray();
  }

  private static double[] decades(double from, double to, double count) {
    double decades = Math.log10(to / from);
    int stride = (int) Math.ceil(decades / Math.max(2, count));
    double[] digits = 3.3 * decades < count ? new double[] {1, 2, 5} : new double[] {1};
    return IntStream.rangeClosed(
            (int) Math.floor(Math.log10(from)), (int) Math.ceil(Math.log10(to)))
        .filter(power -> power % stride == 0)
        .boxed()
        .flatMapToDouble(power -> Arrays.stream(digits).map(digit -> digit * Math.pow(10, power)))
        .filter(value -> value >= from * (1 - 1e-9) && value <= to * (1 + 1e-9))
        .toArray();
  }
}

package org.afpm.charts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Samples;

/**
 * A quantity shown in colour behind a chart's traces.
 *
 * @param map the values; NaN stays blank
 * @param levels the rising values of labelled contours with a colour between each two; with none,
 *     the colour is continuous and the map's second quantity gives the lines
 * @param ceiling the value of the last continuous colour, where several maps must compare
 * @param outlines of the bodies in a section
 * @param roof a curve over rising positions, at which the colours end instead of in steps of the
 *     grid
 */
public record Surface(
    FieldMap map,
    List<Double> levels,
    OptionalDouble ceiling,
    List<Box> outlines,
    Optional<Trace> roof) {
  /** A rectangle in the map's units. */
  public record Box(Span x, Span y) {}

  public Surface {
    outlines = List.copyOf(outlines);
    levels = List.copyOf(levels);
  }

  public static Surface smooth(FieldMap map) {
    return new Surface(map, List.of(), OptionalDouble.empty(), List.of(), Optional.empty());
  }

  /**
   * With round levels. A long tail of low values is left to the first colour, so that an efficiency
   * map shows its peak in detail.
   */
  public static Surface contoured(FieldMap map) {
    double[] sorted = map.values().stream().filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return smooth(map);
    }
    double top = sorted[sorted.length - 1];
    double low = sorted[sorted.length / 8];
    boolean tail = low - sorted[0] > top - low;
    DoubleStream round =
        tail
            ? DoubleStream.concat(
                Arrays.stream(Ticks.linear(low, top, 10)),
                Arrays.stream(Ticks.linear(sorted[sorted.length / 2], top, 7)))
            : Arrays.stream(Ticks.linear(sorted[0], top, 14));
    List<Double> levels =
        round.sorted().distinct().filter(v -> v > sorted[0] && v < top).boxed().toList();
    return new Surface(map, levels, OptionalDouble.empty(), List.of(), Optional.empty());
  }

  public Surface upTo(double value) {
    return new Surface(map, levels, OptionalDouble.of(value), outlines, roof);
  }

  public Surface outlining(List<Box> boxes) {
    return new Surface(map, levels, ceiling, boxes, roof);
  }

  public Surface under(Trace envelope) {
    return new Surface(map, levels, ceiling, outlines, Optional.of(envelope));
  }

  /** The roof's height at a position; infinite where there is none. */
  double roofAt(double x) {
    double at = roof.map(curve -> Grid.index(curve.x().toArray(), x)).orElse(Double.NaN);
    if (Double.isNaN(at)) {
      return Double.POSITIVE_INFINITY;
    }
    Samples y = roof.get().y();
    return y.get((int) at) + (at - (int) at) * (y.get((int) Math.ceil(at)) - y.get((int) at));
  }

  public Scale scale() {
    return Scale.of(map.label(), map.unit());
  }
}

package org.afpm.charts;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.afpm.solver.data.FieldMap;

/**
 * A quantity shown in colour behind a chart's traces.
 *
 * @param map the values; NaN stays blank
 * @param levels the rising values of labelled contours with a colour between each two; with none,
 *     the colour is continuous and the map's second quantity gives the lines
 * @param ceiling the value of the last continuous colour, where several maps must compare
 */
public record Surface(FieldMap map, List<Double> levels, OptionalDouble ceiling) {
  public Surface {
    levels = List.copyOf(levels);
  }

  public static Surface smooth(FieldMap map) {
    return new Surface(map, List.of(), OptionalDouble.empty());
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
    double from = low - sorted[0] > top - low ? low : sorted[0];
    List<Double> levels =
        Arrays.stream(Ticks.linear(from, top, 12))
            .filter(v -> v > sorted[0] && v < top)
            .boxed()
            .toList();
    return new Surface(map, levels, OptionalDouble.empty());
  }

  public Surface upTo(double value) {
    return new Surface(map, levels, OptionalDouble.of(value));
  }

  public Scale scale() {
    return Scale.of(map.label(), map.unit());
  }
}

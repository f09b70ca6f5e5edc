package org.afpm.charts;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.solver.data.FieldMap;

/** What a zoomed chart shows of its two scales. */
public record Viewport(Span x, Span y) {
  /** All of a chart. */
  static Viewport of(Chart chart) {
    if (chart.surface().isPresent()) {
      FieldMap map = chart.surface().get().map();
      return new Viewport(
          Span.around(map.x().values().stream(), chart.x(), 0),
          Span.around(map.y().values().stream(), chart.y(), 0));
    }
    boolean marks =
        chart.traces().stream()
            .anyMatch(
                trace ->
                    trace.style() == Trace.Style.POINTS
                        || trace.style() == Trace.Style.MARKED_LINE);
    DoubleStream positions = chart.traces().stream().flatMapToDouble(Viewport::positions);
    return new Viewport(Span.around(positions, chart.x(), marks ? 0.035 : 0), values(chart));
  }

  /** The least distance between a trace's positions, which is the room for one bar. */
  static double pitch(Trace trace) {
    double[] x = trace.x().stream().filter(Double::isFinite).sorted().distinct().toArray();
    return IntStream.range(1, x.length).mapToDouble(i -> x[i] - x[i - 1]).min().orElse(1);
  }

  private static DoubleStream positions(Trace trace) {
    if (trace.style() != Trace.Style.BARS) {
      return trace.x().stream();
    }
    double room = 0.7 * pitch(trace);
    return trace.x().stream().flatMap(x -> DoubleStream.of(x - room, x + room));
  }

  private static Span values(Chart chart) {
    return Span.around(
        chart.traces().stream()
            .flatMapToDouble(
                trace ->
                    trace.style() == Trace.Style.BARS
                        ? DoubleStream.concat(DoubleStream.of(0), trace.y().stream())
                        : trace.y().stream()),
        chart.y(),
        0.06);
  }
}

package org.afpm.charts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Plot;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Series;

/** The charts of any result, with no knowledge of the solver that gave it. */
public final class ResultCharts {
  private static final List<String> PHASES = List.of(".phaseB", ".phaseC");

  private ResultCharts() {}

  /** Series share a chart if their keys begin with the same word and their axes agree. */
  private record Family(
      String word, Series.Style style, String xLabel, String xUnit, String yUnit) {
    static Family of(String key, Series series) {
      return new Family(
          key.split("\\.", 2)[0],
          series.style(),
          series.x().label(),
          series.x().unit(),
          series.y().unit());
    }
  }

  /** The series' charts by the key of their first series, then the maps' by {@code map:key}. */
  public static Map<String, Chart> of(Result result) {
    Map<Family, String> firsts = new HashMap<>();
    Map<String, Chart> charts = new LinkedHashMap<>();
    result
        .series()
        .forEach(
            (key, series) -> {
              String first = firsts.computeIfAbsent(Family.of(key, series), family -> key);
              Chart chart = charts.getOrDefault(first, Chart.of(series).withTraces(List.of()));
              if (!chart.traces().isEmpty() && !series.y().label().isEmpty()) {
                chart = chart.titled(chart.y().label());
              }
              charts.put(first, chart.with(Trace.of(series).coloured(colour(key, result))));
            });
    charts.replaceAll(
        (key, chart) ->
            chart.withTraces(
                chart.traces().stream().map(trace -> shortened(trace, chart)).toList()));
    result.maps().forEach((key, map) -> charts.put("map:" + key, of(map)));
    return charts;
  }

  /**
   * The plots of an analysis by {@code plot:title}, then the charts of its result that they do not
   * show.
   */
  public static Map<String, Chart> of(Findings findings) {
    Map<String, Chart> charts = new LinkedHashMap<>();
    findings.plots().forEach(plot -> charts.put("plot:" + plot.title(), of(plot)));
    charts.putAll(of(findings.result()));
    findings
        .result()
        .maps()
        .forEach(
            (key, map) -> {
              if (findings.plots().stream().anyMatch(plot -> plot.map().equals(Optional.of(map)))) {
                charts.remove("map:" + key);
              }
            });
    return charts;
  }

  /** The charts that show an analysis best: its plots, or without any those of its result. */
  public static List<Chart> main(Findings findings) {
    return findings.plots().isEmpty()
        ? List.copyOf(of(findings.result()).values())
        : findings.plots().stream().map(ResultCharts::of).toList();
  }

  private static Chart of(Plot plot) {
    List<Trace> traces = plot.curves().stream().map(Trace::of).toList();
    return plot.map()
        .map(
            map ->
                Chart.of(Surface.contoured(map).under(traces.get(0)))
                    .withTraces(traces.stream().map(trace -> trace.coloured(Trace.INK)).toList()))
        .orElseGet(() -> Chart.of(plot.curves().get(0)).withTraces(traces))
        .titled(plot.title());
  }

  /** Percentages get labelled contours, and a section with field lines is drawn to scale. */
  public static Chart of(FieldMap map) {
    Chart chart = Chart.of(map.unit().equals("%") ? Surface.contoured(map) : Surface.smooth(map));
    return map.contours().isPresent() && map.x().unit().equals(map.y().unit())
        ? chart.drawnToScale()
        : chart;
  }

  /** Under the title "Back-EMF", the legend's "Back-EMF, phase A" is "Phase A". */
  private static Trace shortened(Trace trace, Chart chart) {
    int start = chart.title().length() + 2;
    String name = trace.name();
    return name.length() > start && name.startsWith(chart.title() + ", ")
        ? trace.named(Character.toUpperCase(name.charAt(start)) + name.substring(start + 1))
        : trace;
  }

  private static int colour(String key, Result result) {
    for (int i = 0; i < PHASES.size(); i++) {
      if (key.endsWith(PHASES.get(i))) {
        return i + 2;
      }
    }
    return result.series().containsKey(key + PHASES.get(0)) ? 1 : Trace.NEXT;
  }
}

package org.afpm.charts;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Series;

/**
 * Traces and a colour map over two scales.
 *
 * @param title may be empty
 * @param x the bottom scale
 * @param y the left scale
 * @param traces from back to front
 * @param surface the colours behind them
 * @param toScale whether a unit is equally long on both axes
 */
public record Chart(
    String title, Scale x, Scale y, List<Trace> traces, Optional<Surface> surface, boolean toScale)
    implements Picture {
  public Chart {
    traces = List.copyOf(traces);
  }

  /** A chart with nothing in it yet. */
  public static Chart of(String title, Scale x, Scale y) {
    return new Chart(title, x, y, List.of(), Optional.empty(), false);
  }

  public static Chart of(Series series) {
    return of(series.label(), Scale.of(series.x()), Scale.of(series.y())).with(Trace.of(series));
  }

  public static Chart of(Surface surface) {
    FieldMap map = surface.map();
    return new Chart(
        map.label(), Scale.of(map.x()), Scale.of(map.y()), List.of(), Optional.of(surface), false);
  }

  public Chart with(Trace trace) {
    return withTraces(Stream.concat(traces.stream(), Stream.of(trace)).toList());
  }

  public Chart withTraces(List<Trace> all) {
    return new Chart(title, x, y, all, surface, toScale);
  }

  public Chart withScales(Scale bottom, Scale left) {
    return new Chart(title, bottom, left, traces, surface, toScale);
  }

  public Chart titled(String text) {
    return new Chart(text, x, y, traces, surface, toScale);
  }

  public Chart drawnToScale() {
    return new Chart(title, x, y, traces, surface, true);
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height, Theme theme) {
    paint(graphics, width, height, theme, Optional.empty());
  }

  /** Paints a part, or all if there is none, and tells where things came to lie. */
  public ChartLayout paint(
      Graphics2D graphics, int width, int height, Theme theme, Optional<Viewport> zoom) {
    return new ChartPainter(this, theme, zoom).paint(graphics, width, height);
  }
}

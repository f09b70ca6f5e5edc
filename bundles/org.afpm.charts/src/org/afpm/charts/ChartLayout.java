package org.afpm.charts;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a painted chart's values lie, in points: for the cursor, for picking and for zooming. */
public final class ChartLayout {
  /** How near the cursor must be to a point to mean it. */
  private static final double REACH = 14;

  /** One point of one trace, both counted from 0. */
  public record Pick(int trace, int index) {}

  /** A line of the cursor's read-out, and the place that it describes. */
  public record Reading(String text, Color colour, double x, double y) {}

  private final Chart chart;
  private final Theme theme;
  private final Rectangle2D area;
  private final Viewport view;

  ChartLayout(Chart chart, Theme theme, Rectangle2D area, Viewport view) {
    this.chart = chart;
    this.theme = theme;
    this.area = area;
    this.view = view;
  }

  /** The rectangle between the axes. */
  public Rectangle2D area() {
    return area.getBounds2D();
  }

  /** What a rectangle of the picture shows; nothing if it is too small to draw. */
  public Optional<Viewport> viewport(Rectangle2D part) {
    Viewport zoomed =
        new Viewport(
            new Span(valueX(part.getMinX()), valueX(part.getMaxX())),
            new Span(valueY(part.getMaxY()), valueY(part.getMinY())));
    return Optional.of(zoomed).filter(v -> v.x().resolvable() && v.y().resolvable());
  }

  /** The nearest point within reach; of two equally near, the one in front. */
  public Optional<Pick> pick(double x, double y) {
    Pick best = null;
    double least = REACH * REACH;
    for (int t = 0; t < chart.traces().size(); t++) {
      Trace trace = chart.traces().get(t);
      for (int i = 0; i < trace.x().size(); i++) {
        double dx = pointX(trace.x().get(i)) - x;
        double dy = pointY(trace.y().get(i)) - y;
        if (dx * dx + dy * dy <= least) {
          least = dx * dx + dy * dy;
          best = new Pick(t, i);
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The position, then the values, at the cursor; nothing outside the axes. */
  public List<Reading> read(double x, double y) {
    if (!area.contains(x, y)) {
      return List.of();
    }
    if (chart.surface().isPresent()) {
      Surface surface = chart.surface().get();
      double value = new Grid(surface.map(), surface.map().values()).at(valueX(x), valueY(y));
      return Double.isNaN(value)
          ? List.of()
          : List.of(
              reading(chart.x(), valueX(x), x, y),
              reading(chart.y(), valueY(y), x, y),
              reading(surface.scale(), value, x, y));
    }
    Optional<Pick> pick =
        pick(x, y).filter(each -> chart.traces().get(each.trace).style() == Trace.Style.POINTS);
    List<Pick> picks = pick.map(List::of).orElseGet(() -> column(x, y));
    List<Reading> readings = new ArrayList<>();
    for (Pick each : picks) {
      Trace trace = chart.traces().get(each.trace);
      double position = trace.x().get(each.index);
      double value = trace.y().get(each.index);
      double atY = pointY(value);
      if (readings.isEmpty()) {
        readings.add(reading(chart.x(), position, pointX(position), atY));
      }
      Scale scale = chart.y();
      String name = trace.name().isEmpty() || pick.isPresent() ? scale.label() : trace.name();
      readings.add(
          new Reading(
              name + ": " + scale.format(value),
              trace.paint(theme, each.trace),
              pointX(position),
              atY));
    }
    return readings;
  }

  /** Each curve's sample nearest to the cursor's column; of a loop's two, the nearer one. */
  private List<Pick> column(double x, double y) {
    List<Pick> picks = new ArrayList<>();
    for (int t = 0; t < chart.traces().size(); t++) {
      Trace trace = chart.traces().get(t);
      int best = -1;
      double least = Double.MAX_VALUE;
      boolean before = false;
      boolean after = false;
      for (int i = 0; i < trace.x().size() && trace.style() != Trace.Style.POINTS; i++) {
        double dx = pointX(trace.x().get(i)) - x;
        double distance = Math.abs(dx) + 1e-3 * Math.abs(pointY(trace.y().get(i)) - y);
        before |= dx < REACH;
        after |= dx > -REACH;
        if (distance < least) {
          least = distance;
          best = i;
        }
      }
      if (best >= 0 && (before && after || trace.style() == Trace.Style.BARS)) {
        picks.add(new Pick(t, best));
      }
    }
    return picks;
  }

  private Reading reading(Scale scale, double value, double x, double y) {
    return new Reading(
        (scale.label().isEmpty() ? "" : scale.label() + ": ") + scale.format(value),
        theme.ink(),
        x,
        y);
  }

  double pointX(double value) {
    return area.getMinX() + area.getWidth() * share(chart.x(), view.x(), value);
  }

  double pointY(double value) {
    return area.getMaxY() - area.getHeight() * share(chart.y(), view.y(), value);
  }

  double valueX(double point) {
    return value(chart.x(), view.x(), (point - area.getMinX()) / area.getWidth());
  }

  double valueY(double point) {
    return value(chart.y(), view.y(), (area.getMaxY() - point) / area.getHeight());
  }

  private static double share(Scale scale, Span span, double value) {
    return scale.logarithmic()
        ? Math.log(value / span.from()) / Math.log(span.to() / span.from())
        : (value - span.from()) / span.length();
  }

  private static double value(Scale scale, Span span, double share) {
    return scale.logarithmic()
        ? span.from() * Math.pow(span.to() / span.from(), share)
        : span.from() + share * span.length();
  }
}

package org.afpm.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afpm.solver.data.Samples;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYDotRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** Builds and styles the library's chart for one painting. */
final class ChartPainter {
  private static final Stroke THIN = new BasicStroke(1);
  private static final Stroke SOLID =
      new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final Stroke DASHED =
      new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

  /** Past this many points, small squares replace the discs, which are slow to smooth. */
  private static final int CROWD = 4000;

  private static final int LEGEND_ENTRIES = 16;

  private final Chart chart;
  private final Theme theme;
  private final Viewport whole;
  private final Optional<SurfacePainter> surface;
  private final XYPlot plot = new Panel();

  ChartPainter(Chart chart, Theme theme, Optional<Viewport> zoom) {
    this.chart = chart;
    this.theme = theme;
    whole = Viewport.of(chart);
    surface = chart.surface().map(each -> new SurfacePainter(each, theme));
    Viewport view = zoom.orElse(whole);
    boolean orders =
        !chart.traces().isEmpty()
            && chart.traces().stream()
                .allMatch(
                    trace ->
                        trace.style() == Trace.Style.BARS
                            && trace.x().stream().allMatch(x -> x == Math.rint(x)));
    plot.setDomainAxis(axis(chart.x(), view.x(), orders));
    plot.setRangeAxis(axis(chart.y(), view.y(), false));
    plot.getRangeAxis().setAxisLineVisible(false);

    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(
        new RectangleInsets(8, 2, 0, surface.isPresent() ? SurfacePainter.BAR_ROOM : 16));
    plot.setDomainGridlinesVisible(surface.isEmpty() && !orders);
    plot.setRangeGridlinesVisible(surface.isEmpty());
    plot.setDomainGridlinePaint(theme.grid());
    plot.setRangeGridlinePaint(theme.grid());
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlineStroke(THIN);
    plot.setRangeZeroBaselineVisible(surface.isEmpty() && !chart.y().logarithmic());
    plot.setRangeZeroBaselinePaint(Theme.mix(theme.background(), theme.ink(), 0.4));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setRenderer(new XYLineAndShapeRenderer());
    for (int i = 0; i < chart.traces().size(); i++) {
      add(i);
    }
  }

  ChartLayout paint(Graphics2D graphics, int width, int height) {
    JFreeChart frame = new JFreeChart(null, null, plot, false);
    frame.setBackgroundPaint(null);
    frame.setPadding(new RectangleInsets(4, 4, 2, 2));
    if (!chart.title().isEmpty()) {
      TextTitle title = new TextTitle(chart.title(), Theme.HEADING);
      title.setPaint(theme.ink());
      title.setHorizontalAlignment(HorizontalAlignment.LEFT);
      title.setPadding(2, 6, 2, 2);
      frame.setTitle(title);
    }
    LegendItemCollection entries = legend();
    if (entries.getItemCount() > (surface.isPresent() ? 0 : 1)) {
      LegendTitle legend = new LegendTitle(() -> entries);
      legend.setPosition(RectangleEdge.TOP);
      legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
      legend.setItemFont(Theme.TEXT);
      legend.setItemPaint(theme.faintInk());
      legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 12));
      legend.setFrame(BlockBorder.NONE);
      legend.setPadding(0, 5, 0, 0);
      frame.addLegend(legend);
    }
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    frame.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    ChartLayout layout = layout(info.getPlotInfo().getDataArea());
    surface.ifPresent(each -> each.paintBar(graphics, layout.area()));
    return layout;
  }

  private ChartLayout layout(Rectangle2D area) {

    return new ChartLayout(
        chart, theme, area, new Viewport(span(plot.getDomainAxis()), span(plot.getRangeAxis())));
  }

  private static Span span(ValueAxis axis) {
    return new Span(axis.getLowerBound(), axis.getUpperBound());
  }

  private LegendItemCollection legend() {
    LegendItemCollection entries = new LegendItemCollection();
    for (int i = 0; i < chart.traces().size() && entries.getItemCount() < LEGEND_ENTRIES; i++) {
      Trace trace = chart.traces().get(i);
      Color colour = trace.paint(theme, i);
      if (!trace.name().isEmpty()) {
        entries.add(
            switch (trace.style()) {
              case BARS ->
                  new LegendItem(
                      trace.name(), null, null, null, new Rectangle2D.Double(-4, -4, 8, 8), colour);
              case POINTS ->
                  new LegendItem(
                      trace.name(), null, null, null, new Ellipse2D.Double(-4, -4, 8, 8), colour);
              default ->
                  new LegendItem(
                      trace.name(),
                      null,
                      null,
                      null,
                      new Line2D.Double(-8, 0, 8, 0),
                      stroke(trace),
                      colour);
            });
      }
    }
    return entries;
  }

  private static Stroke stroke(Trace trace) {
    return trace.style() == Trace.Style.DASHED ? DASHED : SOLID;
  }

  private void add(int index) {
    Trace trace = chart.traces().get(index);
    Scale scale = chart.y();
    double[] x = trace.x().map(value -> chart.x().shows(value) ? value : Double.NaN).toArray();
    double[] y =
        Samples.of(
                x.length,
                i ->
                    !Double.isNaN(x[i]) && scale.shows(trace.y().get(i))
                        ? trace.y().get(i)
                        : Double.NaN)
            .toArray();
    XYItemRenderer renderer;
    if (trace.style() == Trace.Style.BARS) {
      plot.setDataset(index, bars(index, x, y));
      XYBarRenderer bars = new XYBarRenderer();
      bars.setBarPainter(new StandardXYBarPainter());
      bars.setShadowVisible(false);
      bars.setBase(scale.logarithmic() ? whole.y().from() : 0);
      renderer = bars;
    } else {
      DefaultXYDataset data = new DefaultXYDataset();
      data.addSeries(index, new double[][] {x, y});
      plot.setDataset(index, data);
      renderer = marks(trace);
    }
    Color colour = trace.paint(theme, index);
    renderer.setSeriesPaint(
        0, trace.style() == Trace.Style.POINTS ? Theme.translucent(colour, 0.85) : colour);
    renderer.setSeriesStroke(0, stroke(trace));
    plot.setRenderer(index, renderer);
  }

  /** Several sets of bars share the room at each position. */
  private XYDataset bars(int index, double[] x, double[] y) {
    List<Integer> all =
        IntStream.range(0, chart.traces().size())
            .filter(i -> chart.traces().get(i).style() == Trace.Style.BARS)
            .boxed()
            .toList();
    double room =
        0.76
            * all.stream()
                .mapToDouble(i -> Viewport.pitch(chart.traces().get(i)))
                .min()
                .orElseThrow();
    double each = room / all.size();
    double start = all.indexOf(index) * each - room / 2;
    DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
    data.addSeries(
        index,
        new double[][] {
          x,
          Arrays.stream(x).map(v -> v + start).toArray(),
          Arrays.stream(x).map(v -> v + start + each).toArray(),
          y,
          y,
          y
        });
    return data;
  }

  @SuppressWarnings("serial")
  private XYItemRenderer marks(Trace trace) {
    boolean points = trace.style() == Trace.Style.POINTS;
    if (points && trace.x().size() > CROWD) {
      XYDotRenderer dots = new XYDotRenderer();
      dots.setDotWidth(2);
      dots.setDotHeight(2);
      return dots;
    }
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(
            !points, points || trace.style() == Trace.Style.MARKED_LINE || trace.x().size() == 1) {
          @Override
          protected void drawFirstPassShape(
              Graphics2D graphics, int pass, int series, int item, Shape line) {
            if (surface.isPresent()) {
              // No one colour shows on all of a map's.
              graphics.setPaint(Theme.translucent(theme.background(), 0.8));
              graphics.setStroke(
                  new BasicStroke(3.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
              graphics.draw(line);
            }
            super.drawFirstPassShape(graphics, pass, series, item, line);
          }
        };
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setSeriesShape(0, new Ellipse2D.Double(-3.2, -3.2, 6.4, 6.4));
    return renderer;
  }

  @SuppressWarnings("serial")
  private ValueAxis axis(Scale scale, Span span, boolean wholeNumbers) {
    ValueAxis axis =
        scale.logarithmic()
            ? new LogAxis() {
              @Override
              public List<NumberTick> refreshTicks(
                  Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return Ticks.of(scale, getRange(), area, edge, false);
              }
            }
            : new NumberAxis() {
              @Override
              public List<NumberTick> refreshTicks(
                  Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return Ticks.of(scale, getRange(), area, edge, wholeNumbers);
              }

              @Override
              protected double findMaximumTickLabelHeight(
                  @SuppressWarnings("rawtypes") List ticks,
                  Graphics2D g,
                  Rectangle2D area,
                  boolean vertical) {
                boolean slanted = !ticks.isEmpty() && ((NumberTick) ticks.get(0)).getAngle() != 0;
                return super.findMaximumTickLabelHeight(ticks, g, area, vertical)
                    + (slanted ? 0.5 * findMaximumTickLabelWidth(ticks, g, area, false) : 0);
              }
            };
    axis.setRange(new Range(span.from(), span.to()));
    axis.setLabel(scale.caption());
    axis.setLabelFont(Theme.TEXT);
    axis.setLabelPaint(theme.faintInk());
    axis.setTickLabelFont(Theme.TEXT);
    axis.setTickLabelPaint(theme.faintInk());
    axis.setTickLabelInsets(new RectangleInsets(4, 5, 2, 5));
    axis.setTickMarksVisible(surface.isPresent());
    axis.setTickMarkPaint(theme.faintInk());
    axis.setAxisLinePaint(Theme.mix(theme.background(), theme.ink(), 0.4));
    return axis;
  }

  /** Adds the colour map and the equal scales, which the library's plot lacks. */
  @SuppressWarnings("serial")
  private final class Panel extends XYPlot {
    @Override
    public void drawBackground(Graphics2D graphics, Rectangle2D area) {
      surface.ifPresent(each -> each.paint(graphics, layout(area)));
    }

    @Override
    public void draw(
        Graphics2D graphics,
        Rectangle2D area,
        Point2D anchor,
        PlotState parent,
        PlotRenderingInfo info) {
      if (chart.toScale()) {
        Rectangle2D inner = getInsets().createInsetRectangle(area);
        Rectangle2D data = calculateAxisSpace(graphics, inner).shrink(inner, null);
        double points =
            Math.min(
                data.getWidth() / span(getDomainAxis()).length(),
                data.getHeight() / span(getRangeAxis()).length());
        if (points > 0) {
          double spareX = widen(getDomainAxis(), whole.x(), data.getWidth() / points) * points;
          double spareY = widen(getRangeAxis(), whole.y(), data.getHeight() / points) * points;
          area.setRect(
              area.getX() + spareX / 2,
              area.getY() + spareY / 2,
              area.getWidth() - spareX,
              area.getHeight() - spareY);
        }
      }
      super.draw(graphics, area, anchor, parent, info);
    }

    /** Shows as much more of the data as there is room for, and returns the room left. */
    private double widen(ValueAxis axis, Span all, double room) {
      Span now = span(axis);
      double length = Math.max(now.length(), Math.min(all.length(), room));
      double from =
          Math.max(all.from(), Math.min(all.to() - length, (now.from() + now.to() - length) / 2));
      axis.setRange(from, from + length);
      return room - length;
    }
  }
}

package org.afpm.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.afpm.solver.data.Samples;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** Paints a colour map, its level lines with their labels, and its colour bar. */
final class SurfacePainter {
  /** The width that the colour bar and its labels take. */
  static final int BAR_ROOM = 84;

  private static final int FIELD_LINES = 22;

  private record Label(String text, Point2D at, Color ink) {
    Rectangle2D box() {
      double width = 7 * text.length() + 4;
      return new Rectangle2D.Double(at.getX() - width / 2, at.getY() - 7, width, 14);
    }
  }

  private final Surface surface;
  private final Theme theme;
  private final Grid grid;
  private final ColourScale colours;

  SurfacePainter(Surface surface, Theme theme) {
    this.surface = surface;
    this.theme = theme;
    grid = new Grid(surface.map(), surface.map().values());
    colours = new ColourScale(surface);
  }

  void paint(Graphics2D target, ChartLayout layout) {
    if (layout.area().isEmpty()) {
      return;
    }
    Graphics2D graphics = (Graphics2D) target.create();
    graphics.clip(layout.area());
    fill(graphics, layout);
    graphics.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    graphics.setColor(Theme.translucent(Color.BLACK, 0.45));
    for (Surface.Box box : surface.outlines()) {
      Rectangle2D outline = new Rectangle2D.Double();
      outline.setFrameFromDiagonal(
          layout.pointX(box.x().from()),
          layout.pointY(box.y().from()),
          layout.pointX(box.x().to()),
          layout.pointY(box.y().to()));
      graphics.draw(outline);
    }
    surface.map().contours().ifPresent(second -> fieldLines(graphics, layout, second));
    contours(graphics, layout);
    graphics.dispose();
  }

  private void fill(Graphics2D graphics, ChartLayout layout) {
    Rectangle2D area = layout.area();
    double density = Math.max(1, graphics.getTransform().getScaleX());
    int width = (int) Math.ceil(area.getWidth() * density);
    int height = (int) Math.ceil(area.getHeight() * density);
    double[] columns = new double[width];
    Arrays.setAll(
        columns,
        i -> grid.column(layout.valueX(area.getX() + (i + 0.5) * area.getWidth() / width)));
    double[] roofs = new double[width];
    Arrays.setAll(
        roofs,
        i -> surface.roofAt(layout.valueX(area.getX() + (i + 0.5) * area.getWidth() / width)));
    double least = surface.roof().isPresent() ? 1e-9 : 0.5;
    int[] pixels = new int[width * height];
    for (int j = 0; j < height; j++) {
      double y = layout.valueY(area.getY() + (j + 0.5) * area.getHeight() / height);
      double row = grid.row(y);
      for (int i = 0; i < width; i++) {
        pixels[j * width + i] =
            y > roofs[i] ? 0 : colours.argb(grid.atIndex(columns[i], row, least));
      }
    }
    stretch(graphics, pixels, width, area);
  }

  private static void stretch(Graphics2D graphics, int[] pixels, int width, Rectangle2D area) {
    int height = pixels.length / width;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    graphics.drawImage(
        image,
        new AffineTransform(
            area.getWidth() / width, 0, 0, area.getHeight() / height, area.getX(), area.getY()),
        null);
  }

  private void fieldLines(Graphics2D graphics, ChartLayout layout, Samples second) {
    Grid potential = new Grid(surface.map(), second);
    Span span = Span.around(second.stream(), Scale.of("", ""), 0);
    graphics.setColor(Theme.translucent(Color.WHITE, 0.7));
    for (int i = 0; i < FIELD_LINES; i++) {
      for (List<Point2D> line :
          potential.lines(span.from() + span.length() * (i + 0.5) / FIELD_LINES)) {
        graphics.draw(path(placed(line, layout)));
      }
    }
  }

  private void contours(Graphics2D graphics, ChartLayout layout) {
    List<Label> labels = new ArrayList<>();
    Path2D all = new Path2D.Double();
    for (double level : surface.levels()) {
      for (List<Point2D> line : grid.lines(level)) {
        List<Point2D> points = placed(line, layout);
        all.append(path(points), false);
        label(points, level, layout.area(), labels).ifPresent(labels::add);
      }
    }
    Area open = new Area(layout.area());
    for (Label label : labels) {
      graphics.setColor(label.ink);
      graphics.setFont(Theme.TEXT);
      TextUtils.drawAlignedString(
          label.text,
          graphics,
          (float) label.at.getX(),
          (float) label.at.getY(),
          TextAnchor.CENTER);
      open.subtract(new Area(label.box()));
    }
    graphics.clip(open);
    graphics.setColor(Theme.translucent(Color.BLACK, 0.4));
    graphics.draw(all);
  }

  /** The free place nearest to the middle of a line, if the line is long enough for a label. */
  private Optional<Label> label(
      List<Point2D> line, double level, Rectangle2D area, List<Label> taken) {
    double length =
        IntStream.range(1, line.size())
            .mapToDouble(i -> line.get(i).distance(line.get(i - 1)))
            .sum();
    Color ink = Theme.inkOn(new Color(colours.argb(level)));
    return IntStream.range(0, length < 60 ? 0 : line.size())
        .boxed()
        .sorted(Comparator.comparingInt(i -> Math.abs(2 * i - line.size())))
        .map(i -> new Label(Ticks.label(level), line.get(i), ink))
        .filter(
            label ->
                area.contains(label.box())
                    && taken.stream()
                        .noneMatch(
                            other -> other.at.distance(label.at) < other.box().getWidth() + 6))
        .findFirst();
  }

  private static List<Point2D> placed(List<Point2D> line, ChartLayout layout) {
    return line.stream()
        .<Point2D>map(p -> new Point2D.Double(layout.pointX(p.getX()), layout.pointY(p.getY())))
        .toList();
  }

  private static Path2D path(List<Point2D> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points.get(0).getX(), points.get(0).getY());
    points.stream().skip(1).forEach(point -> path.lineTo(point.getX(), point.getY()));
    return path;
  }

  void paintBar(Graphics2D graphics, Rectangle2D area) {
    if (area.isEmpty()) {
      return;
    }
    double height = Math.max(area.getHeight(), 90);
    Rectangle2D bar =
        new Rectangle2D.Double(area.getMaxX() + 12, area.getCenterY() - height / 2, 11, height);
    int[] pixels = new int[(int) (2 * height)];
    Arrays.setAll(pixels, i -> colours.atShare(1 - (i + 0.5) / pixels.length));
    stretch(graphics, pixels, 1, bar);
    graphics.setFont(Theme.TEXT);
    graphics.setColor(theme.faintInk());
    double widest = 0;
    for (double tick : colours.ticks(height / 26)) {
      float y = (float) (bar.getMaxY() - height * colours.share(tick));
      widest =
          Math.max(
              widest,
              TextUtils.drawAlignedString(
                      Ticks.label(tick),
                      graphics,
                      (float) bar.getMaxX() + 4,
                      y,
                      TextAnchor.CENTER_LEFT)
                  .getWidth());
    }
    TextUtils.drawRotatedString(
        surface.scale().caption(),
        graphics,
        (float) (bar.getMaxX() + widest + 15),
        (float) bar.getCenterY(),
        TextAnchor.CENTER,
        -Math.PI / 2,
        TextAnchor.CENTER);
  }
}

package org.afpm.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afpm.charts.Theme;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Substance;
import org.afpm.io.Decimals;
import org.afpm.solver.machine.Phases;

/** A drawing in the making: it maps metres to points, and has the pens that all views share. */
final class Sheet {
  /** The strip at the bottom for the scale bar and the key to the colours. */
  static final int FOOTER = 24;

  private static final BasicStroke CENTRE_LINE =
      new BasicStroke(
          0.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {10, 3, 2, 3}, 0);

  private final Graphics2D graphics;
  private final Rectangle2D area;
  private final Palette palette;
  private final String highlight;
  private final AffineTransform toPoints = new AffineTransform();

  Sheet(Graphics2D graphics, Rectangle2D area, Palette palette, String highlight) {
    this.graphics = graphics;
    this.area = area;
    this.palette = palette;
    this.highlight = highlight;
  }

  Graphics2D graphics() {
    return graphics;
  }

  Palette palette() {
    return palette;
  }

  Theme theme() {
    return palette.theme();
  }

  String highlight() {
    return highlight;
  }

  /** The sheet less margins. */
  Rectangle2D inside(double top, double sides, double bottom) {
    return new Rectangle2D.Double(
        sides,
        top,
        Math.max(1, area.getWidth() - 2 * sides),
        Math.max(1, area.getHeight() - top - bottom));
  }

  /** What can be seen of an enlarged sheet. */
  Rectangle2D visible() {
    return graphics.getClipBounds() == null
        ? area
        : area.createIntersection(graphics.getClipBounds());
  }

  /** From now on, the given stretches fill a frame, with y upwards. */
  void fit(Interval x, Interval y, Rectangle2D frame) {
    double scale = Math.min(frame.getWidth() / x.length(), frame.getHeight() / y.length());
    toPoints.setToTranslation(frame.getCenterX(), frame.getCenterY());
    toPoints.scale(scale, -scale);
    toPoints.translate(-x.middle(), -y.middle());
  }

  /** From now on, a circle about the origin fills a frame, with angle 0 at the top. */
  void fitCircle(double radius, Rectangle2D frame) {
    fit(new Interval(-radius, radius), new Interval(-radius, radius), frame);
    toPoints.quadrantRotate(1);
  }

  /** Points for a metre. */
  double scale() {
    return Math.sqrt(Math.abs(toPoints.getDeterminant()));
  }

  Point2D at(Point2D place) {
    return toPoints.transform(place, null);
  }

  Point2D at(double x, double y) {
    return at(new Point2D.Double(x, y));
  }

  /** A shape in metres, moved by a transform of its own, in points. */
  Shape place(Shape shape, AffineTransform own) {
    AffineTransform both = new AffineTransform(toPoints);
    both.concatenate(own);
    return both.createTransformedShape(shape);
  }

  Shape place(Shape shape) {
    return toPoints.createTransformedShape(shape);
  }

  static Rectangle2D box(Interval x, Interval y) {
    return new Rectangle2D.Double(x.from(), y.from(), x.length(), y.length());
  }

  static Shape disc(Point2D centre, double radius) {
    return new Ellipse2D.Double(
        centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
  }

  /** Fills and outlines a shape in points. This and the methods below take points. */
  void material(Shape shape, Substance substance) {
    fill(shape, palette.fill(substance));
    stroke(shape, palette.edge(substance), 0.7);
  }

  void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  void stroke(Shape shape, Color colour, double width) {
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    graphics.draw(shape);
  }

  void centreLine(Shape shape) {
    graphics.setColor(Theme.translucent(theme().ink(), 0.5));
    graphics.setStroke(CENTRE_LINE);
    graphics.draw(shape);
  }

  double width(String text, Font font) {
    return graphics.getFontMetrics(font).stringWidth(text);
  }

  /** Text centred on a point. */
  void text(String text, Point2D centre, Font font, Color colour) {
    graphics.setFont(font);
    graphics.setColor(colour);
    graphics.drawString(
        text,
        (float) (centre.getX() - width(text, font) / 2),
        (float) (centre.getY() + 0.36 * font.getSize2D()));
  }

  void note(String text, double x, double y) {
    text(text, new Point2D.Double(x, y), Theme.TEXT, theme().faintInk());
  }

  void arrow(Point2D from, Point2D to, Color colour, double width) {
    double length = from.distance(to);
    double head = Math.min(4.5 * width, 0.55 * length);
    double share = 1 - 0.8 * head / length;
    stroke(
        new Line2D.Double(
            from.getX(),
            from.getY(),
            from.getX() + share * (to.getX() - from.getX()),
            from.getY() + share * (to.getY() - from.getY())),
        colour,
        width);
    head(from, to, head, colour);
  }

  /** An arrow's head at the second point. */
  void head(Point2D from, Point2D to, double length, Color colour) {
    Path2D head = new Path2D.Double();
    head.moveTo(0, 0);
    head.lineTo(-length, 0.38 * length);
    head.lineTo(-length, -0.38 * length);
    head.closePath();
    AffineTransform pose = AffineTransform.getTranslateInstance(to.getX(), to.getY());
    pose.rotate(to.getX() - from.getX(), to.getY() - from.getY());
    fill(pose.createTransformedShape(head), colour);
  }

  /** The scale, and the colours of so many phases, or of the poles if there are none. */
  void footer(int phases) {
    Rectangle2D seen = visible();
    double y = seen.getMaxY() - 11;
    double most = 70 / scale();
    double decade = Math.pow(10, Math.floor(Math.log10(most)));
    double length = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
    fill(new Rectangle2D.Double(seen.getX() + 10, y - 1, length * scale(), 2), theme().faintInk());
    String label = Decimals.millimetres(length);
    note(label, seen.getX() + 16 + length * scale() + width(label, Theme.TEXT) / 2, y);
    key(phases);
  }

  private void key(int phases) {
    Rectangle2D seen = visible();
    String names =
        phases == 0
            ? "NS"
            : IntStream.range(0, phases).mapToObj(Phases::name).collect(Collectors.joining());
    for (int i = 0; i < names.length(); i++) {
      double x = seen.getMaxX() - 30 * (names.length() - i);
      fill(
          disc(new Point2D.Double(x, seen.getMaxY() - 11), 4.5),
          palette.fill(phases > 0 ? Substance.coil(i, 1) : Substance.magnet(i, 0)));
      note(names.substring(i, i + 1), x + 13, seen.getMaxY() - 11);
    }
  }
}

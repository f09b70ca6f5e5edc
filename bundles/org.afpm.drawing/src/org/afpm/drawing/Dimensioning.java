package org.afpm.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.afpm.charts.Theme;

/** Draws dimension lines, with values that do not cover each other. */
final class Dimensioning {
  private final Sheet sheet;
  private final List<Rectangle2D> taken = new ArrayList<>();

  private Dimensioning(Sheet sheet) {
    this.sheet = sheet;
  }

  static void paint(Sheet sheet, List<Dimension> dimensions) {
    List<Dimension> lit =
        dimensions.stream().filter(each -> each.key().equals(sheet.highlight())).toList();
    Dimensioning pen = new Dimensioning(sheet);
    // The highlighted one is drawn first to take the best place, and again to lie on top.
    lit.forEach(each -> pen.draw(each, true));
    dimensions.stream()
        .filter(each -> each.standing() && !lit.contains(each))
        .forEach(each -> pen.draw(each, false));
    lit.forEach(each -> new Dimensioning(sheet).draw(each, true));
  }

  private void draw(Dimension dimension, boolean lit) {
    Color colour = lit ? sheet.palette().accent() : sheet.theme().faintInk();
    List<Point2D> spanned = dimension.path().stream().map(sheet::at).toList();
    Point2D first = spanned.get(0);
    Point2D last = spanned.get(spanned.size() - 1);
    double chord = first.distance(last);
    Point2D left =
        chord < 1e-9
            ? new Point2D.Double(0, -1)
            : new Point2D.Double(
                (last.getY() - first.getY()) / chord, (first.getX() - last.getX()) / chord);
    List<Point2D> points =
        spanned.stream().map(point -> plus(point, left, dimension.offset())).toList();
    Path2D line = new Path2D.Double();
    line.moveTo(points.get(0).getX(), points.get(0).getY());
    points.stream().skip(1).forEach(point -> line.lineTo(point.getX(), point.getY()));
    double side = dimension.offset() < 0 ? -1 : 1;
    for (Point2D end : List.of(first, last)) {
      sheet.stroke(
          new Line2D.Double(
              plus(end, left, dimension.offset() == 0 ? -4 : 2 * side),
              plus(end, left, dimension.offset() + 4 * side)),
          Theme.translucent(colour, lit ? 1 : 0.6),
          lit ? 1.2 : 0.7);
    }
    if (lit) {
      sheet.stroke(line, Theme.translucent(sheet.theme().background(), 0.8), 4.5);
    }
    sheet.stroke(line, colour, lit ? 1.8 : 0.8);
    double length = points.get(0).distance(points.get(1)) * (points.size() - 1);
    if (length > 18) {
      sheet.head(points.get(1), points.get(0), lit ? 8 : 6, colour);
      sheet.head(points.get(points.size() - 2), points.get(points.size() - 1), lit ? 8 : 6, colour);
    }
    Point2D middle =
        points.size() > 2
            ? points.get(points.size() / 2)
            : plus(
                new Point2D.Double(
                    (first.getX() + last.getX()) / 2, (first.getY() + last.getY()) / 2),
                left,
                dimension.offset());
    label(
        dimension.text(),
        middle,
        new Point2D.Double(side * left.getX(), side * left.getY()),
        length,
        lit);
  }

  /** On the line if that is long, else beside it, and further out until the place is free. */
  private void label(String text, Point2D middle, Point2D outwards, double length, boolean lit) {
    Font font = lit ? Theme.HEADING : Theme.TEXT;
    double width = sheet.width(text, font) + (lit ? 12 : 4);
    double height = lit ? 18 : 13;
    double across = (Math.abs(outwards.getX()) * width + Math.abs(outwards.getY()) * height) / 2;
    boolean inline = length > width + 50 && Math.abs(outwards.getY()) > 0.5;
    Rectangle2D box = new Rectangle2D.Double();
    double distance = inline ? 0 : across + 5;
    do {
      Point2D centre = plus(middle, outwards, distance);
      box.setRect(centre.getX() - width / 2, centre.getY() - height / 2, width, height);
      distance += 3;
    } while (taken.stream().anyMatch(box::intersects));
    Rectangle2D paper = sheet.inside(1, 1, 1);
    if (!lit && box.getMaxX() > paper.getMaxX()) {
      return;
    }
    taken.add(box);
    if (distance > across + 14) {
      sheet.stroke(
          new Line2D.Double(middle, plus(middle, outwards, distance - 3 - across)),
          Theme.translucent(sheet.theme().ink(), 0.3),
          0.7);
    }
    box.setRect(
        Math.max(paper.getX(), Math.min(paper.getMaxX() - width, box.getX())),
        Math.max(paper.getY(), box.getY()),
        width,
        height);
    Color back =
        lit
            ? sheet.palette().accent()
            : Theme.translucent(sheet.theme().background(), inline ? 1 : 0.75);
    sheet.fill(new RoundRectangle2D.Double(box.getX(), box.getY(), width, height, 8, 8), back);
    sheet.text(
        text,
        new Point2D.Double(box.getCenterX(), box.getCenterY()),
        font,
        lit ? Theme.inkOn(back) : sheet.theme().ink());
  }

  private static Point2D plus(Point2D point, Point2D direction, double distance) {
    return new Point2D.Double(
        point.getX() + distance * direction.getX(), point.getY() + distance * direction.getY());
  }
}

package org.afpm.drawing;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.afpm.geometry.Interval;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The parallel projection of a machine, with -z upwards, into a depth buffer over what is seen of a
 * sheet.
 */
final class Stage {
  /** How far bodies move apart, as a share of the radius. */
  static final double SPREAD = 0.72;

  private final Sheet sheet;
  private final Vector3D right;
  private final Vector3D up;
  private final Vector3D eye;
  private final Rectangle2D seen;
  private final double density;
  private final Point2D origin;
  private final double scale;
  private final DepthBuffer buffer;

  /**
   * Fits a cylinder into a frame.
   *
   * @param wobble how far a tilt moves its rim along the shaft
   */
  Stage(Sheet sheet, Rectangle2D paper, Camera camera, double reach, Interval z, double wobble) {
    this.sheet = sheet;
    right = new Vector3D(camera.yaw(), 0);
    Vector3D front = right.crossProduct(Vector3D.MINUS_K);
    eye = new Vector3D(Math.cos(camera.pitch()), front, Math.sin(camera.pitch()), Vector3D.MINUS_K);
    up = eye.crossProduct(right);
    double half =
        reach * Math.abs(Math.sin(camera.pitch()))
            + (z.length() / 2 + wobble) * Math.cos(camera.pitch());
    Interval across = new Interval(-reach, reach);
    Interval upwards = Interval.around(z.middle() * up.getZ(), 2 * half);
    sheet.fit(across, upwards, paper);
    Rectangle2D frame = sheet.place(Sheet.box(across, upwards)).getBounds2D();
    frame.setRect(frame.getX() - 1, frame.getY() - 1, frame.getWidth() + 2, frame.getHeight() + 2);
    seen = frame.createIntersection(sheet.visible()).getBounds();
    density = Math.max(1, sheet.graphics().getTransform().getScaleX());
    buffer =
        new DepthBuffer(
            (int) Math.max(1, Math.ceil(seen.getWidth() * density)),
            (int) Math.max(1, Math.ceil(seen.getHeight() * density)));
    Point2D centre = sheet.at(0, 0);
    origin =
        new Point2D.Double(
            density * (centre.getX() - seen.getX()), density * (centre.getY() - seen.getY()));
    scale = density * sheet.scale();
  }

  /** The room round a solid on a sheet. */
  static double margin(Sheet sheet) {
    Rectangle2D paper = sheet.inside(0, 0, 0);
    return 0.04 * Math.min(paper.getWidth(), paper.getHeight());
  }

  DepthBuffer buffer() {
    return buffer;
  }

  /** Pixels for a metre. */
  double scale() {
    return scale;
  }

  /** A direction's parts to the right, upwards and towards the eye. */
  Vector3D seen(Vector3D direction) {
    return new Vector3D(dot(direction, right), dot(direction, up), dot(direction, eye));
  }

  /** Whether a surface with this normal is turned to the eye. */
  boolean faces(Vector3D normal) {
    return dot(normal, eye) > 0;
  }

  /** Writes a place's column, row and nearness, in pixels. */
  void project(Vector3D place, double[] into, int at) {
    into[at] = origin.getX() + scale * dot(place, right);
    into[at + 1] = origin.getY() - scale * dot(place, up);
    into[at + 2] = scale * dot(place, eye);
  }

  /** Lays an image of the buffer on the sheet. */
  void show(BufferedImage image) {
    if (!seen.isEmpty()) {
      sheet
          .graphics()
          .drawImage(
              image,
              new AffineTransform(1 / density, 0, 0, 1 / density, seen.getX(), seen.getY()),
              null);
    }
  }

  /** The library's own product guards against cancellation, at ten times the cost. */
  static double dot(Vector3D a, Vector3D b) {
    return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
  }
}

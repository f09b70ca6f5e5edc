package org.afpm.drawing;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afpm.charts.ColourScale;
import org.afpm.charts.Theme;
import org.afpm.geometry.Interval;
import org.afpm.io.Decimals;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Paints the flux density on the outer faces and on the cut, with its colour bar. */
final class FieldPainter {
  private static final int COLOURS = 256;

  /**
   * The light on a wall that is seen edge on. Faces across the shaft and on the cut have the bar's
   * own colours.
   */
  private static final double DIMMEST = 0.75;

  private static final int LIGHTS = 16;

  /** How far a stale field fades into the background. */
  private static final double FADED = 0.6;

  /** The strips for the caption and the colour bar, in points. */
  private static final int HEAD = 20;

  private static final int FOOT = 40;
  private static final int BAR_WIDTH = 280;
  private static final int BAR_HEIGHT = 10;
  private static final int TICKS = 6;

  /** Pairs of corners. */
  private static final int[] EDGES = {
    0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4, 0, 4, 1, 5, 2, 6, 3, 7
  };

  /** The kinds of surface, between which an edge is drawn. */
  private enum Facing {
    CUT,
    INWARDS,
    OUTWARDS,
    FORWARDS,
    BACKWARDS,
    AXIAL
  }

  private final Sheet sheet;
  private final FieldScene scene;
  private final FieldSolid solid;
  private final FieldMesh mesh;
  private final ColourScale scale;
  private final Stage stage;

  /** From one body to the next. */
  private final double spread;

  /** By point, how far it lies on the eye's side of the cut. */
  private final double[] beyond;

  /** By light, from the dimmest. */
  private final int[][] colours;

  private final double[] polygon = new double[DepthBuffer.SHADED * EDGES.length / 2];
  private int corners;

  FieldPainter(Sheet sheet, FieldScene scene, Camera camera) {
    this.sheet = sheet;
    this.scene = scene;
    solid = scene.solid();
    mesh = solid.mesh();
    scale = new ColourScale(scene.ceiling());
    spread = camera.explosion() * Stage.SPREAD * solid.reach();
    double margin = Stage.margin(sheet);
    Interval z =
        new Interval(solid.height().from(), solid.height().to() + spread * solid.lastBody());
    stage =
        new Stage(
            sheet, sheet.inside(margin + HEAD, margin, margin + FOOT), camera, solid.reach(), z, 0);
    Vector3D normal =
        stage.faces(scene.cut().normal()) ? scene.cut().normal() : scene.cut().normal().negate();
    // A plane on a border between cells moves just past it, where rounding cannot scatter it.
    double level = Stage.dot(scene.cut().origin(), normal) + FieldMesh.RESOLUTION;
    beyond =
        IntStream.range(0, mesh.points())
            .mapToDouble(point -> Stage.dot(mesh.place(point), normal) - level)
            .toArray();
    colours =
        IntStream.rangeClosed(0, LIGHTS)
            .mapToObj(light -> colours(DIMMEST + (1 - DIMMEST) * light / LIGHTS))
            .toArray(int[][]::new);
  }

  private int[] colours(double light) {
    return IntStream.range(0, COLOURS)
        .map(i -> Theme.mix(Color.BLACK, colour(i / (COLOURS - 1.0)), light).getRGB() & 0xffffff)
        .toArray();
  }

  private Color colour(double share) {
    return Theme.mix(
        new Color(scale.atShare(share)), sheet.theme().background(), scene.stale() ? FADED : 0);
  }

  void paint() {
    solid.faces().forEach(this::face);
    if (scene.cut().kind() != Cut.Kind.NONE) {
      IntStream.range(0, mesh.cells()).forEach(this::section);
    }
    stage.show(stage.buffer().plainImage());
    legend();
  }

  /** What the cut leaves of an outer face. */
  private void face(FieldSolid.Face face) {
    int cell = face.cell();
    int[] side = FieldSolid.SIDES[face.side()];
    Vector3D from = mesh.place(mesh.point(cell, side[0]));
    Vector3D along = mesh.place(mesh.point(cell, side[1])).subtract(from);
    boolean wall = face.side() > 1;
    Vector3D normal =
        wall
            ? new Vector3D(along.getY(), -along.getX(), 0)
            : face.side() == 0 ? Vector3D.MINUS_K : Vector3D.PLUS_K;
    if (!stage.faces(normal)) {
      return;
    }
    corners = 0;
    for (int i = 0; i < side.length; i++) {
      int point = mesh.point(cell, side[i]);
      if (beyond[point] <= 0) {
        add(cell, mesh.place(point), mesh.magnitude(point));
      }
      addCrossing(cell, point, mesh.point(cell, side[(i + 1) % side.length]));
    }
    if (wall) {
      fill(
          cell,
          facing(normal, from).ordinal(),
          (int) (LIGHTS * stage.seen(normal).getZ() / normal.getNorm()));
    } else {
      fill(
          cell,
          Facing.AXIAL.ordinal()
              + Facing.values().length * Math.round(from.getZ() / FieldMesh.RESOLUTION),
          LIGHTS);
    }
  }

  private static Facing facing(Vector3D normal, Vector3D place) {
    double radial = Stage.dot(normal, place);
    double tangential = place.getX() * normal.getY() - place.getY() * normal.getX();
    if (Math.abs(radial) > Math.abs(tangential)) {
      return radial > 0 ? Facing.OUTWARDS : Facing.INWARDS;
    }
    return tangential > 0 ? Facing.FORWARDS : Facing.BACKWARDS;
  }

  /** The polygon in which the plane meets a cell. */
  private void section(int cell) {
    corners = 0;
    for (int i = 0; i < EDGES.length; i += 2) {
      addCrossing(cell, mesh.point(cell, EDGES[i]), mesh.point(cell, EDGES[i + 1]));
    }
    if (corners == 0) {
      return;
    }
    int size = DepthBuffer.SHADED;
    List<double[]> found =
        IntStream.range(0, corners)
            .mapToObj(i -> Arrays.copyOfRange(polygon, size * i, size * (i + 1)))
            .collect(Collectors.toList());
    double x = found.stream().mapToDouble(corner -> corner[0]).sum() / corners;
    double y = found.stream().mapToDouble(corner -> corner[1]).sum() / corners;
    found.sort(Comparator.comparingDouble(corner -> Math.atan2(corner[1] - y, corner[0] - x)));
    for (int i = 0; i < corners; i++) {
      System.arraycopy(found.get(i), 0, polygon, size * i, size);
    }
    fill(cell, Facing.CUT.ordinal(), LIGHTS);
  }

  private void addCrossing(int cell, int from, int to) {
    if (beyond[from] > 0 != beyond[to] > 0) {
      double share = beyond[from] / (beyond[from] - beyond[to]);
      add(
          cell,
          new Vector3D(1 - share, mesh.place(from), share, mesh.place(to)),
          (1 - share) * mesh.magnitude(from) + share * mesh.magnitude(to));
    }
  }

  private void add(int cell, Vector3D place, double magnitude) {
    int at = DepthBuffer.SHADED * corners++;
    stage.project(
        new Vector3D(place.getX(), place.getY(), place.getZ() + spread * solid.body(cell)),
        polygon,
        at);
    polygon[at + DepthBuffer.SHADED - 1] = magnitude / scene.ceiling();
  }

  private void fill(int cell, long surface, int light) {
    if (corners > 0) {
      stage.buffer().surface(Objects.hash(surface, mesh.part(cell).ordinal(), solid.body(cell)));
      stage.buffer().shade(polygon, corners, colours[light]);
    }
  }

  /** It keeps its place in what is seen, however far the solid is enlarged. */
  private void legend() {
    Rectangle2D seen = sheet.visible();
    Color paper = sheet.theme().background();
    sheet.fill(new Rectangle2D.Double(seen.getX(), seen.getY(), seen.getWidth(), HEAD), paper);
    sheet.fill(
        new Rectangle2D.Double(seen.getX(), seen.getMaxY() - FOOT, seen.getWidth(), FOOT), paper);
    String cut = scene.cut().kind() == Cut.Kind.NONE ? "" : ", cut at " + scene.cut().place();
    sheet.note(
        (scene.stale() ? "Stale: " : "") + scene.caption() + cut,
        seen.getCenterX(),
        seen.getY() + HEAD / 2.0);
    int width = (int) Math.min(BAR_WIDTH, seen.getWidth() / 2);
    int left = (int) seen.getCenterX() - width / 2;
    int top = (int) seen.getMaxY() - FOOT + BAR_HEIGHT;
    for (int i = 0; i < width; i++) {
      sheet.fill(
          new Rectangle2D.Double(left + i, top, width - i, BAR_HEIGHT), colour((i + 0.5) / width));
    }
    for (double tick : scale.ticks(TICKS)) {
      double x = left + width * tick / scene.ceiling();
      sheet.stroke(
          new Line2D.Double(x, top + BAR_HEIGHT, x, top + 1.3 * BAR_HEIGHT),
          sheet.theme().faintInk(),
          1);
      sheet.note(Decimals.brief(tick), x, top + 2 * BAR_HEIGHT);
    }
    String name = "|B| (T)";
    String last = "≥ " + Decimals.brief(scene.ceiling());
    sheet.note(name, left - BAR_HEIGHT - sheet.width(name, Theme.TEXT) / 2, top + BAR_HEIGHT / 2.0);
    sheet.note(
        last,
        left + width + BAR_HEIGHT + sheet.width(last, Theme.TEXT) / 2,
        top + BAR_HEIGHT / 2.0);
  }
}

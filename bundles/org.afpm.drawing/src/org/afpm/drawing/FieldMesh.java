package org.afpm.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldVolume;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A field's cells joined at their corners. Each point has the mean of the cells that meet there.
 * Where the field jumps, between two parts or two magnets, each side keeps a point of its own. It
 * is immutable.
 */
public final class FieldMesh {
  /** Of a cell, in the order of {@link FieldVolume.Cell}. */
  public static final int CORNERS = 8;

  /** In metres. Corners that lie closer are one. */
  static final double RESOLUTION = 1e-7;

  /** Fields at a greater angle to each other than this cosine's belong to two magnets. */
  private static final double ALIGNED = Math.cos(Math.toRadians(30));

  private final List<Point> points = new ArrayList<>();
  private final int[] corners;
  private final List<FieldVolume.Part> parts;

  private record Place(FieldVolume.Part part, long x, long y, long z) {}

  /** The sums over the cells that meet at a place. */
  private static final class Point {
    private final int index;
    private final Vector3D place;
    private final Point other;
    private Vector3D flux = Vector3D.ZERO;
    private double magnitude;
    private int cells;

    /** Takes the earlier point at the same place, or null. */
    Point(int index, Vector3D place, Point other) {
      this.index = index;
      this.place = place;
      this.other = other;
    }
  }

  public FieldMesh(FieldVolume field) {
    parts = field.cells().stream().map(FieldVolume.Cell::part).toList();
    corners = new int[CORNERS * parts.size()];
    Map<Place, Point> known = new HashMap<>();
    int next = 0;
    for (FieldVolume.Cell cell : field.cells()) {
      for (int corner = 0; corner < CORNERS; corner++) {
        corners[next++] =
            join(
                known,
                cell.part(),
                vector(cell.corners(), corner),
                vector(cell.fluxDensity(), corner));
      }
    }
  }

  private int join(Map<Place, Point> known, FieldVolume.Part part, Vector3D at, Vector3D flux) {
    Place place =
        new Place(
            part,
            Math.round(at.getX() / RESOLUTION),
            Math.round(at.getY() / RESOLUTION),
            Math.round(at.getZ() / RESOLUTION));
    Point point = known.get(place);
    while (point != null
        && part == FieldVolume.Part.MAGNET
        && point.flux.dotProduct(flux) < ALIGNED * point.flux.getNorm() * flux.getNorm()) {
      point = point.other;
    }
    if (point == null) {
      point = new Point(points.size(), at, known.get(place));
      points.add(point);
      known.put(place, point);
    }
    point.flux = point.flux.add(flux);
    point.magnitude += flux.getNorm();
    point.cells++;
    return point.index;
  }

  private static Vector3D vector(Samples values, int corner) {
    return new Vector3D(
        values.get(3 * corner), values.get(3 * corner + 1), values.get(3 * corner + 2));
  }

  public int cells() {
    return parts.size();
  }

  public int points() {
    return points.size();
  }

  public FieldVolume.Part part(int cell) {
    return parts.get(cell);
  }

  /** The point at one of a cell's corners. */
  public int point(int cell, int corner) {
    return corners[CORNERS * cell + corner];
  }

  public Vector3D place(int point) {
    return points.get(point).place;
  }

  public Vector3D fluxDensity(int point) {
    return points.get(point).flux.scalarMultiply(1.0 / points.get(point).cells);
  }

  /**
   * The mean of the magnitudes. That of the mean would hide saturation where the flux turns a
   * corner.
   */
  public double magnitude(int point) {
    return points.get(point).magnitude / points.get(point).cells;
  }
}

package org.afpm.drawing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.afpm.geometry.Interval;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A field made ready to be drawn from any side, which is work for a background thread. It is
 * immutable.
 */
public final class FieldSolid {
  /** The corners of each side of a cell, anticlockwise as seen from outside. */
  static final int[][] SIDES = {
    {0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
  };

  /** The share of the volume that the colours tell apart. The rest are the peaks at sharp edges. */
  private static final double COVERED = 0.999;

  /** The ceiling is a whole number of these steps in one tesla. */
  private static final double STEPS = 10;

  /** A side of a cell that no other cell shares. */
  record Face(int cell, int side) {}

  /** Two opposite corners tell a side. */
  private record Diagonal(int least, int opposite) {}

  private final FieldMesh mesh;
  private final List<Face> faces;
  private final int[] bodies;
  private final Interval height;
  private final double reach;
  private final double ceiling;

  /** Takes a mesh of at least one cell. */
  public FieldSolid(FieldMesh mesh) {
    this.mesh = mesh;
    faces = outerFaces(mesh);
    bodies = new int[mesh.cells()];
    int[] rising =
        IntStream.range(0, mesh.cells())
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> extent(cell).from()))
            .mapToInt(Integer::intValue)
            .toArray();
    Interval sofar = extent(rising[0]);
    int body = 0;
    for (int cell : rising) {
      body += extent(cell).from() > sofar.to() + FieldMesh.RESOLUTION ? 1 : 0;
      bodies[cell] = body;
      sofar = sofar.hull(extent(cell));
    }
    height = sofar;
    reach =
        IntStream.range(0, mesh.points())
            .mapToObj(mesh::place)
            .mapToDouble(at -> Math.hypot(at.getX(), at.getY()))
            .max()
            .orElseThrow();
    ceiling = Math.max(1, Math.ceil(STEPS * covering())) / STEPS;
  }

  /** By volume, since the mesh is finest where the peaks are. */
  private double covering() {
    double[] means =
        IntStream.range(0, mesh.cells())
            .mapToDouble(
                cell ->
                    IntStream.range(0, FieldMesh.CORNERS)
                        .mapToDouble(corner -> mesh.magnitude(mesh.point(cell, corner)))
                        .average()
                        .orElseThrow())
            .toArray();
    double left = (1 - COVERED) * IntStream.range(0, means.length).mapToDouble(this::volume).sum();
    List<Integer> falling =
        IntStream.range(0, means.length)
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> -means[cell]))
            .toList();
    for (int cell : falling) {
      left -= volume(cell);
      if (left < 0) {
        return means[cell];
      }
    }
    return 0;
  }

  private double volume(int cell) {
    Vector3D one = mesh.place(mesh.point(cell, 2)).subtract(mesh.place(mesh.point(cell, 0)));
    Vector3D other = mesh.place(mesh.point(cell, 3)).subtract(mesh.place(mesh.point(cell, 1)));
    return (one.getX() * other.getY() - one.getY() * other.getX()) / 2 * extent(cell).length();
  }

  private static List<Face> outerFaces(FieldMesh mesh) {
    Map<Diagonal, Face> single = new HashMap<>();
    for (int cell = 0; cell < mesh.cells(); cell++) {
      for (int side = 0; side < SIDES.length; side++) {
        int[] corners = SIDES[side];
        int least = 0;
        for (int i = 1; i < corners.length; i++) {
          least = mesh.point(cell, corners[i]) < mesh.point(cell, corners[least]) ? i : least;
        }
        single.merge(
            new Diagonal(
                mesh.point(cell, corners[least]),
                mesh.point(cell, corners[(least + 2) % corners.length])),
            new Face(cell, side),
            (first, second) -> null);
      }
    }
    return single.values().stream().sorted(Comparator.comparingInt(Face::cell)).toList();
  }

  /** From the first rotor's or stator's back to the last one's. */
  public Interval height() {
    return height;
  }

  /** A round value for the last colour. */
  public double ceiling() {
    return ceiling;
  }

  FieldMesh mesh() {
    return mesh;
  }

  List<Face> faces() {
    return faces;
  }

  /** The greatest radius. */
  double reach() {
    return reach;
  }

  /** The number of a cell's rotor or stator, which rises by one at each gap. */
  int body(int cell) {
    return bodies[cell];
  }

  int lastBody() {
    return IntStream.of(bodies).max().orElseThrow();
  }

  private Interval extent(int cell) {
    return new Interval(
        mesh.place(mesh.point(cell, 0)).getZ(),
        mesh.place(mesh.point(cell, FieldMesh.CORNERS - 1)).getZ());
  }
}

package org.afpm.solver.fem3d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.afpm.field3d.Lagrange;
import org.afpm.field3d.Spot;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Member;
import org.afpm.geometry.Stack;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.geometry.mesh.Body;
import org.afpm.numerics.Harmonics;
import org.apache.commons.math3.complex.Complex;

/** The elements of the rotor or the stator, by rings, columns and rows. It is immutable. */
final class Lattice {
  private static final int DEGREE = Quad.ORDER - 1;

  /** So many moves to a neighbour find a place from its first guess. */
  private static final int MOST_MOVES = 4;

  /** A place in an element, and the sign of its field there. */
  record Place(int element, double[] shares, int sign) {}

  final BlockMesh mesh;
  final Body body;
  final Box whole;
  final List<Brick> bricks = new ArrayList<>();

  /**
   * Whether only the other body fixes the level of its potential. One node then stands in for that.
   */
  final boolean floating;

  /** The row whose side meets the other body, and that side's first node in an element. */
  final int faceRow;

  final int faceNode;

  private final int rings;
  private final int columns;
  private final int rows;

  /** The layer of nodes that is furthest from the gap. */
  private final int back;

  private final boolean backFixed;

  /** By the line before a column, and by radius. */
  private final double[][] angles;

  /** By column. */
  private final int[] bands;

  Lattice(BlockMesh mesh, Body body) {
    this.mesh = mesh;
    this.body = body;
    rings = mesh.radii().length - 1;
    columns = body.width();
    rows = body.heights().length - 1;
    whole = Box.of(mesh, body);
    boolean rotor = body == mesh.rotor();
    faceRow = rotor ? rows - 1 : 0;
    faceNode = rotor ? DEGREE * Quad.SIZE : 0;
    back = rotor ? 0 : DEGREE * rows;
    // The potential is zero on a mirror plane that flux crosses, or else far behind the rotor.
    backFixed = rotor != (Stack.of(mesh.machine()).statorBack() == Stack.Back.CROSSED);
    floating = !backFixed && !mesh.symmetry().antiperiodic();
    bands =
        IntStream.range(0, body.cells() * body.columns().bands())
            .flatMap(
                band ->
                    IntStream.generate(() -> band)
                        .limit(body.columns().divisions(band % body.columns().bands())))
            .toArray();
    angles = IntStream.rangeClosed(0, columns).mapToObj(this::line).toArray(double[][]::new);
    List<Quad> quads =
        IntStream.range(0, rings * columns).mapToObj(i -> newQuad(i % rings, i / rings)).toList();
    for (int i = 0; i < whole.size(); i++) {
      bricks.add(
          newBrick(i % rings, i / rings % columns, i / quads.size(), quads.get(i % quads.size())));
    }
  }

  private double[] line(int line) {
    int column = Math.min(line, columns - 1);
    int band = band(column);
    int first = column;
    while (first > 0 && bands[first - 1] == bands[column]) {
      first--;
    }
    double share = (double) (line - first) / body.columns().divisions(band);
    return IntStream.rangeClosed(0, rings)
        .mapToDouble(
            node ->
                body.centre(node)
                    + cell(column) * body.columns().pitch()
                    + new Interval(
                            body.columns().angle(band, node), body.columns().angle(band + 1, node))
                        .at(share))
        .toArray();
  }

  private Quad newQuad(int ring, int column) {
    return new Quad(
        atCorners(ring, column, (radius, angle) -> Harmonics.turn(angle).multiply(radius)));
  }

  /** A function of radius and angle at a face's corners, in the order of {@link Quad#corners}. */
  <T> List<T> atCorners(int ring, int column, BiFunction<Double, Double, T> function) {
    double[] radii = mesh.radii();
    return List.of(
        function.apply(radii[ring], angles[column][ring]),
        function.apply(radii[ring + 1], angles[column][ring + 1]),
        function.apply(radii[ring + 1], angles[column + 1][ring + 1]),
        function.apply(radii[ring], angles[column + 1][ring]));
  }

  private Brick newBrick(int ring, int column, int row, Quad quad) {
    int[] nodes = new int[Brick.SIZE];
    double[] signs = new double[Brick.SIZE];
    for (int n = 0; n < Brick.SIZE; n++) {
      int radial = DEGREE * ring + n % Quad.SIZE / Quad.ORDER;
      int line = DEGREE * column + n % Quad.ORDER;
      int layer = DEGREE * row + n / Quad.SIZE;
      int inLayer = line % (DEGREE * columns) * (DEGREE * rings + 1) + radial;
      boolean fixed = layer == back && (backFixed || floating && inLayer == 0);
      nodes[n] = fixed ? -1 : layer * layerSize() + inLayer;
      signs[n] = mesh.sign(line / (DEGREE * columns));
    }
    return new Brick(
        ring,
        column,
        row,
        quad,
        new Interval(body.heights()[row], body.heights()[row + 1]),
        nodes,
        signs);
  }

  private int layerSize() {
    return DEGREE * columns * (DEGREE * rings + 1);
  }

  int nodes() {
    return layerSize() * (DEGREE * rows + 1);
  }

  int element(int ring, int column, int row) {
    return (row * columns + column) * rings + ring;
  }

  IntStream elements(Box box) {
    return IntStream.range(box.rows().from(), box.rows().to())
        .flatMap(
            row ->
                IntStream.range(box.columns().from(), box.columns().to())
                    .flatMap(
                        column ->
                            IntStream.range(
                                element(box.rings().from(), column, row),
                                element(box.rings().to(), column, row))));
  }

  /** The pole or slot pitch that a column lies in. */
  int cell(int column) {
    return bands[column] / body.columns().bands();
  }

  Optional<Member> member(Brick brick) {
    return body.member(brick.ring(), band(brick.column()), brick.z().middle());
  }

  private int band(int column) {
    return bands[column] % body.columns().bands();
  }

  /** Where a spot of any sector lies, with the shares that the element's points have in it. */
  Place find(Spot spot) {
    int ring = below(mesh.radii(), spot.radius());
    int row = below(body.heights(), spot.z());
    double share =
        (spot.radius() - mesh.radii()[ring]) / (mesh.radii()[ring + 1] - mesh.radii()[ring]);
    double[] lines = new double[columns + 1];
    for (int line = 0; line <= columns; line++) {
      lines[line] = angles[line][ring] + share * (angles[line][ring + 1] - angles[line][ring]);
    }
    int sector = (int) Math.floor((spot.angle() - lines[0]) / mesh.sectorAngle());
    double angle = spot.angle() - sector * mesh.sectorAngle();
    int column = below(lines, angle);
    Complex place = Harmonics.turn(angle).multiply(spot.radius());
    Complex at = bricks.get(element(ring, column, row)).quad().coordinates(place);
    // The elements' edges are straight, so a place near one may lie in the next element.
    for (int move = 0; move < MOST_MOVES; move++) {
      ring = Math.max(0, Math.min(rings - 1, ring + (int) Math.signum(Math.floor(at.getReal()))));
      column =
          Math.max(
              0, Math.min(columns - 1, column + (int) Math.signum(Math.floor(at.getImaginary()))));
      at = bricks.get(element(ring, column, row)).quad().coordinates(place);
    }
    Interval z = bricks.get(element(ring, column, row)).z();
    return new Place(
        element(ring, column, row),
        Quad.product(
            Lagrange.GAUSS.values((spot.z() - z.from()) / z.length()),
            Quad.product(
                Lagrange.GAUSS.values(at.getReal()), Lagrange.GAUSS.values(at.getImaginary()))),
        mesh.sign(sector));
  }

  /** The stretch between rising nodes that holds a value, or the nearest one. */
  private static int below(double[] nodes, double value) {
    int found = Arrays.binarySearch(nodes, value);
    return Math.max(0, Math.min(nodes.length - 2, found < 0 ? -found - 2 : found));
  }
}

package org.afpm.solver.fem3d;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.field3d.Position;
import org.afpm.field3d.Splines;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.geometry.mesh.Body;

/**
 * The nested dissection of a lattice that takes the least work, found by dynamic programming over
 * the shapes of its boxes. It takes no elements, so it also tells a mesh's size before that is
 * made.
 */
final class Cuts {
  /** In operations of the dense kernel: for clearing an entry of a front and handing it on. */
  private static final double PER_ENTRY = 60;

  /** The same for each pivot and row, since a loop's two ends run without vectors. */
  private static final double PER_LOOP = 200;

  /** A larger box is always cut. */
  private static final int LARGEST_LEAF = 8;

  /** Rings and rows are cut at no more than about so many places. */
  private static final int PLACES = 8;

  /**
   * What a branch takes.
   *
   * @param entries of its factor
   * @param front the entries of the largest dense matrix in it
   */
  record Cost(double work, double entries, double front) {}

  /** All that the cost of a box depends on. Its sides count where it shares them with others. */
  private record Shape(
      int rings, int columns, int rows, int radialSides, int axialSides, int faces) {}

  /** Takes a box with the shape that it was found for. */
  private record Choice(Cost cost, Function<Box, List<Box>> halves) {}

  private final Box whole;
  private final int sides;
  private final double splinesPerColumn;
  private final Map<Shape, Choice> choices = new HashMap<>();

  Cuts(BlockMesh mesh, Body body, int sides) {
    this.sides = sides;
    whole = Box.of(mesh, body, sides);
    splinesPerColumn =
        new Splines(mesh, Position.Extra.NOTHING).multipliers()
            / (2.0 * whole.rings().size() * whole.columns().size());
    choice(whole);
  }

  Cost cost() {
    return choice(whole).cost;
  }

  /** The two halves of a box of the dissection, or none for a leaf. */
  synchronized List<Box> halves(Box box) {
    return choice(box).halves.apply(box);
  }

  private Shape shape(Box box) {
    boolean first = box.rows().from() == 0;
    boolean last = box.rows().to() == whole.rows().to();
    return new Shape(
        box.rings().size(),
        box.columns().size(),
        box.rows().size(),
        (box.rings().from() > 0 ? 1 : 0) + (box.rings().to() < whole.rings().to() ? 1 : 0),
        (first ? 0 : 1) + (last ? 0 : 1),
        (first ? 1 : 0) + (last && sides > 1 ? 1 : 0));
  }

  private Choice choice(Box box) {
    Shape shape = shape(box);
    Choice known = choices.get(shape);
    if (known == null) {
      known =
          ways(box)
              .map(way -> new Choice(cost(shape, way.apply(box)), way))
              .min(Comparator.comparingDouble(choice -> choice.cost.work))
              .orElseThrow();
      choices.put(shape, known);
    }
    return known;
  }

  private Stream<Function<Box, List<Box>>> ways(Box box) {
    Stream.Builder<Function<Box, List<Box>>> ways = Stream.builder();
    if (box.size() <= LARGEST_LEAF) {
      ways.add(own -> List.of());
    }
    if (box.columns().size() > 1) {
      ways.add(
          own ->
              own.columns()
                  .cut(own.columns().size() / 2)
                  .map(part -> new Box(own.rings(), part, own.rows()))
                  .toList());
    }
    places(box.rings())
        .forEach(
            place ->
                ways.add(
                    own ->
                        own.rings()
                            .cut(
                                reversed(own.rings(), whole.rings())
                                    ? own.rings().size() - place
                                    : place)
                            .map(part -> new Box(part, own.columns(), own.rows()))
                            .toList()));
    places(box.rows())
        .forEach(
            place ->
                ways.add(
                    own ->
                        own.rows()
                            .cut(
                                reversed(own.rows(), whole.rows())
                                    ? own.rows().size() - place
                                    : place)
                            .map(part -> new Box(own.rings(), own.columns(), part))
                            .toList()));
    return ways.build();
  }

  /** Mirror images have one shape, so a place counts from the end that lies on the boundary. */
  private static boolean reversed(Box.Range range, Box.Range all) {
    return range.from() > 0 && range.to() == all.to();
  }

  private static IntStream places(Box.Range range) {
    int step = 1 + range.size() / PLACES;
    return IntStream.iterate(step, place -> place < range.size(), place -> place + step);
  }

  private Cost cost(Shape shape, List<Box> halves) {
    double pivots = ownNodes(shape);
    double kept = nodes(shape) - pivots + multipliers(shape);
    double work = 0;
    double entries = 0;
    double front = 0;
    for (Box half : halves) {
      Cost cost = choice(half).cost;
      pivots -= ownNodes(shape(half));
      work += cost.work;
      entries += cost.entries;
      front = Math.max(front, cost.front);
    }
    double size = pivots + kept;
    return new Cost(
        work
            + (size * size * size - kept * kept * kept) / 3
            + PER_ENTRY * size * size / 2
            + PER_LOOP * pivots * (size + kept) / 2,
        entries + pivots * (size + kept) / 2,
        Math.max(front, size * size / 2));
  }

  /** The columns of a whole lattice close into a ring. */
  private boolean closed(Shape shape) {
    return shape.columns == whole.columns().size();
  }

  private double nodes(Shape shape) {
    return (2.0 * shape.rings + 1)
        * (2 * shape.columns + (closed(shape) ? 0 : 1))
        * (2 * shape.rows + 1);
  }

  /** Those that no element outside it shares. */
  private double ownNodes(Shape shape) {
    return (2.0 * shape.rings + 1 - shape.radialSides)
        * (2 * shape.columns - (closed(shape) ? 0 : 1))
        * (2 * shape.rows + 1 - shape.axialSides);
  }

  /** A spline spans three steps, so two more reach a stretch than begin in it. */
  private double multipliers(Shape shape) {
    return 2.0
        * shape.faces
        * shape.rings
        * (splinesPerColumn * shape.columns + (closed(shape) ? 0 : 2));
  }
}

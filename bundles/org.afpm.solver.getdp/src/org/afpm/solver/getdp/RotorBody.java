package org.afpm.solver.getdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;

/** The rotor at angle 0, up to the middle of the clear gap. */
final class RotorBody implements Body {
  private final Machine machine;
  private final Pole pole;
  private final Stack stack;
  private final double[] radii;
  private final int cells;
  private final Columns columns;
  private final double[] heights;

  /** The pieces of a pole. Only a sector has more than one, so they are alike at all radii. */
  private final List<Pole.Piece> pieces;

  /** The pole's outer edge in each of its radial bands, at all radii of the mesh. */
  private final List<double[]> outlines;

  RotorBody(Machine machine, Sizes sizes, double[] radii, int cells) {
    this.machine = machine;
    this.radii = radii;
    this.cells = cells;
    pole = new Pole(machine);
    stack = Stack.of(machine);
    pieces = pole.pieces(pole.radii().middle());
    outlines = pole.bands().stream().map(this::outline).toList();

    List<Columns.Edge> edges = new ArrayList<>();
    for (Pole.Piece piece : pieces.subList(pieces.size() / 2, pieces.size() - 1)) {
      edges.add(
          new Columns.Edge(Samples.of(radii.length, i -> piece.angle().to()).toArray(), false));
    }
    outlines.stream()
        .sorted(Comparator.comparingDouble(angles -> angles[radii.length - 1]))
        .forEach(angles -> edges.add(new Columns.Edge(angles, machine.rotor().inset())));
    columns =
        new Columns(
            2 * Math.PI / machine.poles(),
            edges,
            radii.length,
            sizes.angle(),
            sizes.cornerAngle(machine));

    double back = stack.rotorYoke().from();
    DoubleStream.Builder breaks = DoubleStream.builder().add(back).add(0).add(sizes.gap().middle());
    breaks.add(stack.rotorBack() == Stack.Back.AIR ? back - sizes.outside() : back);
    pieces.forEach(piece -> breaks.add(piece.z().from()).add(piece.z().to()));
    // Without a yoke, the magnets' backs are as sharp as their faces.
    boolean bare = back == 0 && stack.rotorBack() == Stack.Back.AIR;
    heights =
        sizes.line(
            breaks.build(), z -> bare && z == 0 ? 2 * sizes.row(sizes.gap().from()) : sizes.row(z));
  }

  private double[] outline(Interval band) {
    Samples nodes =
        Samples.of(radii)
            .map(radius -> Math.max(pole.radii().from(), Math.min(pole.radii().to(), radius)));
    if (machine.magnets().outline() instanceof Magnets.Block block) {
      double width = band.from() == pole.radii().from() ? block.width() : block.outerWidth();
      return nodes
          .map(
              radius ->
                  Math.min(Math.PI / machine.poles(), CoilShape.arc(width, radius) / (2 * radius)))
          .toArray();
    }
    double[] angles = nodes.map(pole::halfAngle).toArray();
    if (machine.magnets().outline() instanceof Magnets.Disc) {
      // A polygon stands for the circle. It gets blunt ends, and the circle's area.
      double blunt = pole.halfAngle(band.middle()) / 10;
      Arrays.setAll(angles, i -> Math.max(blunt, angles[i]));
      double area =
          IntStream.range(0, radii.length - 1)
              .mapToDouble(
                  i ->
                      (nodes.get(i + 1) - nodes.get(i))
                          * (angles[i] * nodes.get(i) + angles[i + 1] * nodes.get(i + 1)))
              .sum();
      Arrays.setAll(
          angles, i -> Math.min(Math.PI / machine.poles(), angles[i] * pole.area() / area));
    }
    return angles;
  }

  /** For each magnet region in order, the angle from +z to its magnetisation. */
  DoubleStream leans() {
    return pieces.stream()
        .flatMapToDouble(piece -> DoubleStream.of(piece.lean(), piece.lean() + Math.PI));
  }

  @Override
  public Columns columns() {
    return columns;
  }

  @Override
  public int cells() {
    return cells;
  }

  @Override
  public double centre(int node) {
    return pole.skewAt(Math.max(pole.radii().from(), Math.min(pole.radii().to(), radii[node])));
  }

  @Override
  public double[] heights() {
    return heights;
  }

  @Override
  public int region(int ring, int cell, int band, double z) {
    double radius = (radii[ring] + radii[ring + 1]) / 2;
    if (z > stack.magnets().to()) {
      return Region.GAP;
    }
    double angle = columns.middle(band, ring);
    if (z > 0 && inPole(ring, radius, angle)) {
      int index = 0;
      while (index < pieces.size() - 1 && angle > pieces.get(index).angle().to()) {
        index++;
      }
      return pieces.get(index).z().contains(z)
          ? Region.FIRST_MAGNET + 2 * index + cell % 2
          : Region.AIR;
    }
    boolean iron = z > 0 ? machine.rotor().inset() : z > stack.rotorYoke().from();
    return iron && pole.yokeRadii().contains(radius) ? Region.ROTOR_IRON : Region.AIR;
  }

  private boolean inPole(int ring, double radius, double angle) {
    return IntStream.range(0, outlines.size())
        .anyMatch(
            i ->
                pole.bands().get(i).contains(radius)
                    && 2 * Math.abs(angle) < outlines.get(i)[ring] + outlines.get(i)[ring + 1]);
  }
}

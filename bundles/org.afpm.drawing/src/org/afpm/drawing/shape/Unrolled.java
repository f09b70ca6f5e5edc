package org.afpm.drawing.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.afpm.drawing.shape.Substance.Kind;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.machine.Topology;
import org.afpm.solver.machine.WindingLayout;

/** The cylinder at one radius, laid flat as rectangles, through all rotors and stators. */
public final class Unrolled {
  /**
   * One rectangle.
   *
   * @param substance what it is
   * @param x the arc length from tooth 0
   * @param z its axial extent
   * @param share of a coil side's turns that lie in it
   * @param mirrored whether it lies beyond the mirror plane, where the gap is towards -z of a
   *     magnet
   */
  public record Block(Substance substance, Interval x, Interval z, double share, boolean mirrored) {
    /** A magnet's direction, counter-clockwise from +x. */
    public double magnetisation() {
      return (Math.PI / 2 - substance.lean()) * (mirrored ? -1 : 1);
    }
  }

  private final Machine machine;
  private final Stack stack;
  private final double radius;
  private final Interval window;
  private final List<Block> blocks = new ArrayList<>();

  private Unrolled(Machine machine, double radius, Interval window) {
    this.machine = machine;
    this.radius = radius;
    this.window = window;
    stack = Stack.of(machine);
  }

  /** The rectangles within a window of arc length. Only a winding disc lies under others. */
  public static List<Block> of(Machine machine, double radius, Interval window, double rotorAngle) {
    Unrolled slice = new Unrolled(machine, radius, window);
    slice.rotor(rotorAngle);
    slice.stator();
    return Mirror.of(slice.stack).map(slice::complete).orElse(slice.blocks);
  }

  private void rotor(double rotorAngle) {
    Pole pole = new Pole(machine);
    double pitch = machine.polePitch(radius);
    double shift = radius * (rotorAngle + pole.skewAt(radius));
    double edge = radius * pole.halfAngle(radius);
    add(Substance.of(Kind.ROTOR_YOKE), window, 0, stack.rotorYoke(), 0);
    for (int i = (int) Math.floor((window.from() - shift) / pitch) - 1;
        (i - 1) * pitch + shift < window.to();
        i++) {
      for (Pole.Piece piece : pole.pieces(radius)) {
        add(
            Substance.magnet(i, piece.lean()),
            new Interval(radius * piece.angle().from(), radius * piece.angle().to()),
            shift + i * pitch,
            piece.z(),
            0);
      }
      if (machine.rotor().inset()) {
        add(
            Substance.of(Kind.RIB),
            new Interval(edge, pitch - edge),
            shift + i * pitch,
            stack.magnets(),
            0);
      }
    }
  }

  private void stator() {
    Stator stator = machine.stator();
    WindingLayout layout = machine.winding().layout();
    CoilShape coils = new CoilShape(machine);
    double pitch = machine.slotPitch(radius);
    Map<Integer, List<WindingLayout.Side>> sides =
        layout.sides().stream().collect(Collectors.groupingBy(WindingLayout.Side::slot));
    // Without slots the solvers let two layers fill the same space; here each gets half of it.
    boolean overlapping = !stator.slotted() && layout.layers() == 2 && !layout.sideBySide();
    add(Substance.of(Kind.STATOR_YOKE), window, 0, stack.statorYoke(), 0);
    if (machine.topology() == Topology.CORELESS) {
      add(Substance.of(Kind.BOARD), window, 0, stack.slots(), 0);
    }
    for (int i = (int) Math.floor(window.from() / pitch) - 1; (i - 1) * pitch < window.to(); i++) {
      if (stator.slotted()) {
        add(Substance.of(Kind.TOOTH), iron(pitch, stator.slotWidth()), i * pitch, stack.slots(), 0);
        add(Substance.of(Kind.TIP), iron(pitch, stator.slotOpening()), i * pitch, stack.tips(), 0);
      }
      for (WindingLayout.Side side :
          sides.getOrDefault(Math.floorMod(i, layout.slots()), List.of())) {

        for (CoilShape.Patch patch : coils.patches(side.layer(), radius)) {
          add(
              Substance.coil(side.phase(), side.direction()),
              patch.x(),
              (i + 0.5) * pitch,
              overlapping ? patch.z().part(side.layer(), 2) : patch.z(),
              patch.share());
        }
      }
    }
  }

  private Interval iron(double pitch, double slot) {
    double half = (pitch - CoilShape.arc(slot, radius)) / 2;
    return new Interval(-half, half);
  }

  private void add(Substance substance, Interval x, double shift, Interval z, double share) {
    Interval seen = new Interval(x.from() + shift, x.to() + shift).overlap(window);
    if (seen.length() > 1e-9 && z.length() > 1e-9) {
      blocks.add(new Block(substance, seen, z, share * seen.length() / x.length(), false));
    }
  }

  private List<Block> complete(Mirror mirror) {
    boolean shared = new CoilShape(machine).turnsInStack() < machine.winding().turns();
    List<Block> all = new ArrayList<>();
    for (Block block : blocks) {
      double share = shared ? block.share / 2 : block.share;
      boolean coil = block.substance.kind() == Kind.COIL;
      if (mirror.joins(block.substance, block.z) && (shared || !coil)) {
        all.add(
            new Block(
                block.substance, block.x, block.z.hull(mirror.image(block.z)), 2 * share, false));
      } else {
        all.add(new Block(block.substance, block.x, block.z, share, false));
        all.add(
            new Block(
                block.substance.mirrored(mirror.crossed()),
                block.x,
                mirror.image(block.z),
                share,
                true));
      }
    }
    return all;
  }
}

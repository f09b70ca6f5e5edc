package org.afpm.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Construction;
import org.afpm.geometry.Disc;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Member;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Role;
import org.afpm.geometry.Stack;
import org.afpm.geometry.Substance;
import org.afpm.solver.machine.Machine;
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
    slice.disc(Construction.rotor(machine), rotorAngle + new Pole(machine).skewAt(radius));
    slice.disc(Construction.stator(machine), 0);
    slice.coils();
    return Mirror.of(slice.stack).map(slice::complete).orElse(slice.blocks);
  }

  private void disc(Disc disc, double angle) {
    double pitch = radius * disc.pitch();
    double shift = radius * angle;
    for (Disc.Area area : disc.cut(radius)) {
      Member member = area.member();
      if (member.role().ring()) {
        add(member.in(0), window, 0, member.z(), 0);
      } else {
        cells(pitch, shift)
            .forEach(i -> add(member.in(i), area.x(), shift + i * pitch, member.z(), 0));
      }
    }
  }

  /** Those that may reach into the window. */
  private IntStream cells(double pitch, double shift) {
    return IntStream.rangeClosed(
        (int) Math.floor((window.from() - shift) / pitch) - 1,
        (int) Math.ceil((window.to() - shift) / pitch));
  }

  private void coils() {
    WindingLayout layout = machine.winding().layout();
    CoilShape coils = new CoilShape(machine);
    double pitch = machine.slotPitch(radius);
    Map<Integer, List<WindingLayout.Side>> sides =
        layout.sides().stream().collect(Collectors.groupingBy(WindingLayout.Side::slot));
    // Without slots the solvers let two layers fill the same space; here each gets half of it.
    boolean overlapping =
        !machine.stator().slotted() && layout.layers() == 2 && !layout.sideBySide();
    for (int i : cells(pitch, 0).toArray()) {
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

  private void add(Substance substance, Interval x, double shift, Interval z, double share) {
    Interval seen = x.moved(shift).overlap(window);
    if (seen.length() > 1e-9 && z.length() > 1e-9) {
      blocks.add(new Block(substance, seen, z, share * seen.length() / x.length(), false));
    }
  }

  private List<Block> complete(Mirror mirror) {
    boolean shared = stack.coilShare() < 1;
    List<Block> all = new ArrayList<>();
    for (Block block : blocks) {
      double share = shared ? block.share / 2 : block.share;
      boolean coil = block.substance.role() == Role.COIL;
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

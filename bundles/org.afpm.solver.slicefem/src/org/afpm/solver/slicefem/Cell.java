package org.afpm.solver.slicefem;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.afpm.geometry.Construction;
import org.afpm.geometry.Disc;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Material;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Role;
import org.afpm.geometry.Slot;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Grading;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * One slot pitch of the stator or one pole pitch of the rotor, as a grid of rectangles. Each also
 * holds the whole gap, with the potential fixed on its far face: that is the gap's own stiffness,
 * and the {@link AirGap} adds the coupling of the two faces.
 *
 * @param x the nodes along the gap, over one pitch
 * @param z the nodes along the axis
 * @param media what lies at a point
 * @param face the height of this side's face of the gap
 * @param live the heights between which the potential is unknown. Rows outside serve only the
 *     preconditioner, where they stand in for the other side.
 * @param fixedEnd whether the potential is 0 on the last row's end
 */
record Cell(double[] x, double[] z, Media media, double face, Interval live, boolean fixedEnd) {
  /** The material at a point of the cell. */
  interface Media {
    Medium at(double x, double z);
  }

  /** The stator, from the left flank of tooth 0, which is centred on x = 0. */
  static Cell stator(Machine machine, double radius, Resolution resolution) {
    Stack stack = Stack.of(machine);
    Stator stator = machine.stator();
    double pitch = machine.slotPitch(radius);
    Slot air = new Slot(machine);
    double slot = air.widthAt(radius);
    double opening = air.openingAt(radius);
    Grading x = resolution.lineFrom(stator.slotted() ? (slot - pitch) / 2 : 0);
    if (stator.slotted()) {
      addSlotPitch(x, resolution, pitch, slot, opening);
    } else {
      x.evenTo(pitch, Math.max(2, resolution.columns(3)));
    }

    // A smooth stand-in for the rotor: its magnets on ideal iron, or in free air.
    Grading z = resolution.lineFrom(stack.backed() ? 0 : -resolution.polePitch() / 2);
    z.evenTo(0, 1).evenTo(stack.magnets().to(), 1);
    z.evenTo(resolution.gap().to(), 1);
    resolution.addLayer(z, stack.gap().to());
    resolution.addTips(z);
    resolution.addLayer(z, stack.slots().to());
    resolution.addSmoothLayer(z, stack.statorYoke().to());
    if (stack.statorBack() == Stack.Back.AIR) {
      resolution.addOutside(z, z.last() + resolution.outside(), false);
    }

    // Iron ribs take a share of each harmonic's flux, which the stand-in splits the difference on.
    Medium magnets =
        Medium.linear(
            machine.magnets().material().recoilPermeability() * (machine.rotor().inset() ? 2 : 1));
    Media core = media(Construction.stator(machine), radius);
    Media media =
        (along, height) -> stack.magnets().contains(height) ? magnets : core.at(along, height);
    Interval gap = resolution.gap();
    return new Cell(
        x.nodes(),
        z.nodes(),
        media,
        gap.to(),
        new Interval(gap.from(), z.last()),
        stack.statorBack() == Stack.Back.CLOSED);
  }

  private static void addSlotPitch(
      Grading x, Resolution resolution, double pitch, double slot, double opening) {
    // The elements at the opening's corners may end in the tips, or reach into the tooth behind.
    double edge = Math.min(resolution.corner(), (pitch - opening) / 4);
    double flank = (pitch - slot) / 2;
    double lip = (pitch - opening) / 2;
    double body = Math.min(flank, lip - edge);
    x.evenTo(-body, 1).evenTo(body, resolution.columns(1));
    x.evenTo(Math.max(flank, lip - edge), 1).evenTo(lip, 1);
    resolution.addSpan(x, pitch - lip, 1);
    x.evenTo(pitch - Math.max(flank, lip - edge), 1).evenTo(pitch - flank, 1);
  }

  /** The rotor, from the left edge of pole 0, which is centred on x = 0. */
  static Cell rotor(Machine machine, double radius, Resolution resolution) {
    Stack stack = Stack.of(machine);
    List<Pole.Piece> pieces = new Pole(machine).pieces(radius);
    double edge = radius * pieces.get(0).angle().from();
    Grading x = resolution.lineFrom(edge);
    int slotPitches =
        (int)
            Math.max(1, Math.round((double) machine.winding().layout().slots() / machine.poles()));
    for (Pole.Piece piece : pieces) {
      resolution.addSpan(x, radius * piece.angle().to(), (piece.lean() == 0 ? 2 : 1) * slotPitches);
    }
    resolution.addSpan(x, edge + machine.polePitch(radius), slotPitches);

    boolean open = stack.rotorBack() == Stack.Back.AIR;
    Grading z = resolution.lineFrom(stack.rotorYoke().from() - (open ? resolution.outside() : 0));
    if (stack.rotorYoke().length() > 0) {
      resolution.addOutside(z, stack.rotorYoke().from(), true);
    }
    resolution.addSmoothLayer(z, 0);
    Interval sides = pieces.get(0).z();
    resolution.addLayer(z, sides.from());
    resolution.addLayer(z, sides.to());
    resolution.addLayer(z, stack.magnets().to());
    z.evenTo(resolution.gap().to(), 1);

    Media media = media(Construction.rotor(machine), radius);
    double[] rows = z.nodes();
    return new Cell(
        x.nodes(), rows, media, stack.magnets().to(), new Interval(rows[0], z.last()), true);
  }

  private static Media media(Disc disc, double radius) {
    Map<Material, MagnetisationCurve> curves = new IdentityHashMap<>();
    disc.members().forEach(member -> curves.computeIfAbsent(member.material(), Material::curve));
    return (along, height) ->
        disc.at(radius, along / radius, height)
            .filter(member -> member.role() != Role.BOARD)
            .map(member -> new Medium(curves.get(member.material()), member.role().iron()))
            .orElse(Medium.AIR);
  }

  double pitch() {
    return x[x.length - 1] - x[0];
  }
}

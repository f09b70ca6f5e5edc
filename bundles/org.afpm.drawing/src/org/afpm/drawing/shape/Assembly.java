package org.afpm.drawing.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.drawing.shape.Substance.Kind;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.machine.Topology;

/** The machine as prisms, at rotor angle 0 and without eccentricity. */
public final class Assembly {
  private static final int SHEET_MARKS = 8;

  private Assembly() {}

  /** All rotors and stators. */
  public static List<Part> whole(Machine machine) {
    List<Part> half = Stream.concat(rotor(machine).stream(), stator(machine).stream()).toList();
    return Mirror.of(Stack.of(machine)).map(mirror -> mirror.complete(half)).orElse(half);
  }

  /** The rotor at the first gap, up to a mirror plane. */
  public static List<Part> rotor(Machine machine) {
    Stack stack = Stack.of(machine);
    Pole pole = new Pole(machine);
    double pitch = 2 * Math.PI / machine.poles();
    List<Part> parts = new ArrayList<>();
    List<Part> north = north(machine, pole);
    if (stack.rotorYoke().length() > 0) {
      parts.add(
          Part.of(
              Substance.of(Kind.ROTOR_YOKE), Profile.ring(pole.yokeRadii()), 0, stack.rotorYoke()));
    }
    for (Profile rib : ribs(machine, pole)) {
      copies(parts, Kind.RIB, rib, machine.poles(), pitch / 2, stack.magnets());
    }
    for (int i = 0; i < machine.poles(); i++) {
      for (Part piece : north) {
        parts.add(
            Part.of(
                Substance.magnet(i, piece.substance().lean()),
                piece.profile(),
                i * pitch,
                piece.z()));
      }
    }
    return parts;
  }

  /** The stator at the first gap, up to a mirror plane. */
  public static List<Part> stator(Machine machine) {
    Stack stack = Stack.of(machine);
    Stator stator = machine.stator();
    Interval ring = new Interval(machine.innerRadius(), machine.outerRadius());
    List<Part> parts = new ArrayList<>();
    if (machine.topology() == Topology.CORELESS) {
      Interval coils = new CoilShape(machine).turnRadii(0);
      double rim = Math.min(0.015 * coils.to(), coils.from() / 2);
      parts.add(
          Part.of(
              Substance.of(Kind.BOARD),
              Profile.ring(new Interval(coils.from() - rim, coils.to() + rim)),
              0,
              stack.slots()));
    } else if (stack.statorYoke().length() > 0) {
      parts.add(Part.of(Substance.of(Kind.STATOR_YOKE), Profile.ring(ring), 0, stack.statorYoke()));
    }
    parts.addAll(new Coils(machine).parts());
    if (stator.slotted()) {
      copies(
          parts,
          Kind.TOOTH,
          tooth(stator, ring, stator.slotWidth()),
          stator.slots(),
          0,
          stack.slots());
      if (stator.tipHeight() > 0) {
        copies(
            parts,
            Kind.TIP,
            tooth(stator, ring, stator.slotOpening()).marked(List.of()),
            stator.slots(),
            0,
            stack.tips());
      }
    }
    return parts;
  }

  private static Profile tooth(Stator stator, Interval ring, double slot) {
    double half = Math.PI / stator.slots();
    List<Loop> sheets =
        IntStream.range(0, stator.laminated() ? SHEET_MARKS : 0)
            .mapToObj(i -> Loop.wedge(half, slot / 2, ring.part(2 * i + 1, 2 * SHEET_MARKS + 1), 0))
            .toList();
    return Profile.of(Loop.wedge(half, slot / 2, ring, 0)).marked(sheets);
  }

  private static void copies(
      List<Part> parts, Kind kind, Profile profile, int count, double first, Interval z) {
    for (int i = 0; i < count; i++) {
      parts.add(Part.of(Substance.of(kind), profile, first + 2 * Math.PI * i / count, z));
    }
  }

  private static List<Profile> ribs(Machine machine, Pole pole) {
    double half = Math.PI / machine.poles();
    if (!machine.rotor().inset() || pole.arcRatio(pole.radii().at(0.999)) > 1 - 1e-9) {
      return List.of();
    }
    boolean straight =
        machine.magnets().outline() instanceof Magnets.Sector && machine.magnets().skew() == 0;
    return pole.bands().stream()
        .map(
            band ->
                Profile.of(
                    Loop.between(
                        band,
                        radius -> {
                          double own =
                              half
                                  - pole.halfAngle(
                                      Math.max(band.at(1e-9), Math.min(band.at(1 - 1e-9), radius)));
                          return new Interval(pole.skewAt(radius) - own, pole.skewAt(radius) + own);
                        },
                        straight ? 1 : 24)))
        .toList();
  }

  /** The pieces of pole 0. */
  private static List<Part> north(Machine machine, Pole pole) {
    Magnets magnets = machine.magnets();
    Interval radii = new Interval(magnets.outline().innerRadius(), magnets.outline().outerRadius());
    if (magnets.outline() instanceof Magnets.Sector) {
      int steps = magnets.skew() == 0 ? 1 : 16;
      return pole.pieces(radii.middle()).stream()
          .map(
              piece -> {
                BiFunction<Interval, Interval, Loop> shape =
                    (along, across) ->
                        Loop.between(
                            along,
                            radius ->
                                new Interval(
                                    across.from() + pole.skewAt(radius),
                                    across.to() + pole.skewAt(radius)),
                            steps);
                return Part.of(
                    Substance.magnet(0, piece.lean()),
                    segmented(
                        shape.apply(radii, piece.angle()), magnets, radii, piece.angle(), shape),
                    0,
                    piece.z());
              })
          .toList();
    }
    List<Profile> profiles = new ArrayList<>();
    if (magnets.outline() instanceof Magnets.Block block) {
      double joint = radii.to() - block.outerLength();
      profiles.add(block(magnets, new Interval(radii.from(), joint), block.width()));
      if (block.outerLength() > 0) {
        profiles.add(block(magnets, new Interval(joint, radii.to()), block.outerWidth()));
      }
    } else {
      double own = radii.length() / 2;
      profiles.add(
          segmented(
              Loop.circle(radii.middle(), own),
              magnets,
              radii,
              new Interval(-own, own),
              Loop::rectangle));
    }
    return profiles.stream()
        .map(each -> Part.of(Substance.magnet(0, 0), each, 0, new Interval(0, magnets.thickness())))
        .toList();
  }

  private static Profile block(Magnets magnets, Interval along, double width) {
    Interval across = new Interval(-width / 2, width / 2);
    Interval whole = new Interval(magnets.outline().innerRadius(), magnets.outline().outerRadius());
    return segmented(Loop.rectangle(along, across), magnets, whole, across, Loop::rectangle);
  }

  /** Every second strip's outline marks all the cuts. */
  private static Profile segmented(
      Loop outline,
      Magnets magnets,
      Interval along,
      Interval across,
      BiFunction<Interval, Interval, Loop> shape) {
    List<Loop> marks = new ArrayList<>();
    for (int i = 1; i < magnets.radialSegments(); i += 2) {
      marks.add(shape.apply(along.part(i, magnets.radialSegments()), across));
    }
    for (int i = 1; i < magnets.tangentialSegments(); i += 2) {
      marks.add(shape.apply(along, across.part(i, magnets.tangentialSegments())));
    }
    return Profile.of(outline).marked(marks);
  }
}

package org.afpm.geometry.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.geometry.Construction;
import org.afpm.geometry.Disc;
import org.afpm.geometry.Member;
import org.afpm.geometry.Profile;
import org.afpm.geometry.Stack;
import org.afpm.solver.machine.Machine;

/** The construction as prisms in their places, at rotor angle 0 and without eccentricity. */
public final class Assembly {
  private Assembly() {}

  /** All rotors and stators. */
  public static List<Part> whole(Machine machine) {
    List<Part> half = Stream.concat(rotor(machine).stream(), stator(machine).stream()).toList();
    return Mirror.of(Stack.of(machine)).map(mirror -> mirror.complete(half)).orElse(half);
  }

  /** The rotor at the first gap, up to a mirror plane. */
  public static List<Part> rotor(Machine machine) {
    return parts(Construction.rotor(machine));
  }

  /** The stator at the first gap, up to a mirror plane. */
  public static List<Part> stator(Machine machine) {
    return Stream.concat(
            parts(Construction.stator(machine)).stream(), new Coils(machine).parts().stream())
        .sorted(Comparator.comparing(Part::role))
        .toList();
  }

  private static List<Part> parts(Disc disc) {
    List<Part> parts = new ArrayList<>();
    for (Member member : disc.members()) {
      for (Profile profile : member.plan().profiles()) {
        for (int cell = 0; cell < (member.role().ring() ? 1 : disc.cells()); cell++) {
          parts.add(Part.of(member.in(cell), profile, cell * disc.pitch(), member.z()));
        }
      }
    }
    return parts;
  }
}

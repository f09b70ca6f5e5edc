package org.afpm.geometry.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Role;
import org.afpm.geometry.Stack;
import org.afpm.geometry.Substance;

/**
 * The plane that makes a machine with two gaps from the half round its first.
 *
 * @param plane its axial position
 * @param crossed whether the flux crosses it
 * @param body the rotor (0) or stator (1) that it cuts
 */
public record Mirror(double plane, boolean crossed, int body) {
  public static Optional<Mirror> of(Stack stack) {
    boolean rotor = stack.innerRotor();
    return stack.mirror().stream()
        .mapToObj(
            plane -> new Mirror(plane, stack.statorBack() != Stack.Back.CLOSED, rotor ? 0 : 1))
        .findFirst();
  }

  public Interval image(Interval z) {
    return new Interval(2 * plane - z.to(), 2 * plane - z.from());
  }

  /** Whether a piece and its twin are one. Magnets back to back stay two. */
  boolean joins(Substance substance, Interval z) {
    return substance.role() != Role.MAGNET
        && Math.min(Math.abs(z.from() - plane), Math.abs(z.to() - plane)) < 1e-12;
  }

  /** The parts and their twins. */
  public List<Part> complete(List<Part> half) {
    List<Part> all = new ArrayList<>();
    for (Part part : half) {
      if (joins(part.substance(), part.z())) {
        all.add(
            new Part(
                part.substance(),
                part.profile(),
                part.angle(),
                part.z().hull(image(part.z())),
                part.body()));
      } else {
        all.add(part);
        all.add(
            new Part(
                part.substance().mirrored(crossed),
                part.profile(),
                part.angle(),
                image(part.z()),
                2 * body - part.body()));
      }
    }
    return all;
  }
}

package org.afpm.geometry;

import java.util.Optional;
import org.afpm.solver.machine.Machine;

/**
 * The plain slot that stands for the air between the construction's teeth, for methods that know no
 * other: a body with straight sides behind an opening. Without teeth all its lengths are 0.
 */
public final class Slot {
  private final Stack stack;
  private final double pitch;
  private final double meanRadius;
  private final Optional<Plan> tooth;
  private final Optional<Plan> face;

  public Slot(Machine machine) {
    Disc stator = Construction.stator(machine);
    stack = Stack.of(machine);
    pitch = stator.pitch();
    meanRadius = machine.meanRadius();
    tooth = stator.with(Role.TOOTH).map(Member::plan).findFirst();
    face = stator.with(Role.TIP).map(Member::plan).findFirst().or(() -> tooth);
  }

  /** The arc that the body takes on a circle. */
  public double widthAt(double radius) {
    return radius * air(tooth, radius);
  }

  /** The arc that the opening takes on a circle. */
  public double openingAt(double radius) {
    return radius * air(face, radius);
  }

  /** Straight across the body, at the mean radius. */
  public double width() {
    return chord(tooth);
  }

  /** Straight across the opening, at the mean radius. */
  public double opening() {
    return chord(face);
  }

  public double tipHeight() {
    return stack.tips().length();
  }

  /** Of the whole body, on both sides of a mirror plane that cuts it. */
  public double depth() {
    return tooth.isEmpty() ? 0 : stack.slots().length() / stack.coilShare();
  }

  /** The axial position at half the depth. */
  public double middle() {
    return stack.slots().from() + depth() / 2;
  }

  private double air(Optional<Plan> iron, double radius) {
    return iron.isEmpty() ? 0 : pitch - iron.get().angles(radius).length();
  }

  private double chord(Optional<Plan> iron) {
    return 2 * meanRadius * Math.sin(air(iron, meanRadius) / 2);
  }
}

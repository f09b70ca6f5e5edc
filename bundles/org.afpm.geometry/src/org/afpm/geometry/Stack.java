package org.afpm.geometry;

import java.util.OptionalDouble;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.machine.Topology;

/**
 * The axial layers around one air gap, from a rotor's back to the stator's. For a machine with two
 * gaps it is the half on one side of the mirror plane. The magnets begin at z = 0, and a layer that
 * the machine lacks has no length.
 *
 * @param rotorYoke the disc behind the magnets
 * @param magnets up to their face
 * @param gap up to the stator's face
 * @param tips the tooth tips
 * @param slots the teeth without tips; of a coreless machine, half the winding disc
 * @param statorYoke the core behind the slots
 * @param rotorBack what lies behind the rotor's yoke
 * @param statorBack what lies behind the stator's last layer
 * @param core what the coils are wound on
 */
public record Stack(
    Interval rotorYoke,
    Interval magnets,
    Interval gap,
    Interval tips,
    Interval slots,
    Interval statorYoke,
    Back rotorBack,
    Back statorBack,
    Core core) {
  /** The stator's iron. */
  public enum Core {
    /** None, in a winding disc that the mirror plane cuts. */
    NONE,
    /** Separate teeth, which the mirror plane cuts with their coils. */
    SEGMENTS,
    /** One ring, each of whose faces has coil sides of its own. */
    RING
  }

  /** What bounds the stack. */
  public enum Back {
    /** The machine's outside. */
    AIR,
    /** A mirror plane that the flux crosses at right angles. */
    CROSSED,
    /** A mirror plane that no flux crosses. */
    CLOSED
  }

  public static Stack of(Machine machine) {
    Stator stator = machine.stator();
    Back rotorBack = machine.topology() == Topology.DOUBLE_STATOR ? Back.CROSSED : Back.AIR;
    Back statorBack =
        switch (machine.topology()) {
          case SINGLE_SIDED, DOUBLE_STATOR -> Back.AIR;
          case YASA, TORUS_NS, CORELESS -> Back.CROSSED;
          case TORUS_NN -> Back.CLOSED;
        };
    Core core =
        switch (machine.topology()) {
          case YASA -> Core.SEGMENTS;
          case CORELESS -> Core.NONE;
          default -> Core.RING;
        };
    double slotDepth =
        switch (core) {
          case SEGMENTS -> stator.slotDepth() / 2;
          case NONE -> stator.discThickness() / 2;
          case RING -> stator.slotDepth();
        };
    Interval magnets = new Interval(0, machine.magnets().thickness());
    Interval gap = after(magnets, machine.airGap());
    Interval tips = after(gap, stator.tipHeight());
    Interval slots = after(tips, slotDepth);
    return new Stack(
        new Interval(-machine.rotor().yokeThickness() / (rotorBack == Back.AIR ? 1 : 2), 0),
        magnets,
        gap,
        tips,
        slots,
        after(slots, stator.yokeThickness() / (statorBack == Back.AIR ? 1 : 2)),
        rotorBack,
        statorBack,
        core);
  }

  /** The number of air gaps in the whole machine. */
  public int gaps() {
    return rotorBack == Back.AIR && statorBack == Back.AIR ? 1 : 2;
  }

  public boolean coreless() {
    return core == Core.NONE;
  }

  /** Whether the rotor lies between two stators. */
  public boolean innerRotor() {
    return rotorBack != Back.AIR;
  }

  /** Whether iron, or a mirror plane that acts like it, lies behind the magnets. */
  public boolean backed() {
    return rotorYoke.length() > 0 || innerRotor();
  }

  /** The share of a coil side that lies in this stack: half, where the mirror plane cuts it. */
  public double coilShare() {
    return core == Core.RING ? 1 : 0.5;
  }

  private static Interval after(Interval before, double thickness) {
    return new Interval(before.to(), before.to() + thickness);
  }

  /** From the rotor's back to the stator's. */
  public Interval whole() {
    return new Interval(rotorYoke.from(), statorYoke.to());
  }

  /** Where the mirror plane lies, if the machine has two gaps. */
  public OptionalDouble mirror() {
    if (innerRotor()) {
      return OptionalDouble.of(rotorYoke.from());
    }
    return statorBack == Back.AIR ? OptionalDouble.empty() : OptionalDouble.of(statorYoke.to());
  }

  /** The axial length of the whole machine's active parts. */
  public double machineLength() {
    return whole().length() * gaps();
  }

  /** Where the gap field is read: at mid-gap, or in the mid-plane of a coreless stator. */
  public static double readingPlane(Machine machine) {
    Stack stack = of(machine);
    return stack.coreless() ? stack.slots.to() : stack.gap.middle();
  }

  /** The stator's iron face, or the mid-plane of a coreless stator, which acts like one. */
  public static double facePlane(Machine machine) {
    Stack stack = of(machine);
    return stack.coreless() ? stack.slots.to() : stack.gap.to();
  }
}

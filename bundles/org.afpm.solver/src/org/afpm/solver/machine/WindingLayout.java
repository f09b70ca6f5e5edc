package org.afpm.solver.machine;

import java.util.ArrayList;
import java.util.List;

/**
 * A balanced winding. Slot k lies between teeth k and k + 1, at the angle 2π(k + ½) / slots. A
 * stator without slots has that many places for coil sides instead.
 *
 * @param slots the number of slots or places
 * @param polePairs of the rotor that the winding is laid out for
 * @param layers the number of coil sides in a slot
 * @param span the slots from a coil's first side to its second; 0 for toroidal coils
 * @param coils in the order of their first slots
 * @param axisShift the electrical angle by which skewed magnets move the {@link #axis} from that of
 *     the coils
 * @param phases their number and axes
 */
public record WindingLayout(
    int slots,
    int polePairs,
    int layers,
    int span,
    List<Coil> coils,
    double axisShift,
    Phases phases) {
  /**
   * One coil.
   *
   * @param slot where its first side lies
   * @param phase counted from 0
   * @param direction 1 if a positive current flows outwards in the first side, else -1
   */
  public record Coil(int slot, int phase, int direction) {}

  /**
   * One side of a coil in one stator face.
   *
   * @param slot where it lies
   * @param layer 0, or 1 for the second side of a coil of a two-layer winding
   * @param phase that of its coil
   * @param direction 1 if a positive current flows outwards, else -1
   */
  public record Side(int slot, int layer, int phase, int direction) {}

  /** Copies the coils. */
  public WindingLayout {
    coils = List.copyOf(coils);
  }

  /** Three phases, for magnets without skew. */
  public WindingLayout(int slots, int polePairs, int layers, int span, List<Coil> coils) {
    this(slots, polePairs, layers, span, coils, 0, Phases.THREE);
  }

  /** Whether each coil is wrapped round the yoke, with one side in each face. */
  public boolean toroidal() {
    return span == 0;
  }

  /** Whether the two layers lie next to each other in a slot, instead of one above the other. */
  public boolean sideBySide() {
    return span == 1 && layers == 2;
  }

  /** The sides that a coil has in one stator face. */
  public List<Side> sides(Coil coil) {
    Side first = new Side(coil.slot, 0, coil.phase, coil.direction);
    return toroidal()
        ? List.of(first)
        : List.of(
            first, new Side((coil.slot + span) % slots, layers - 1, coil.phase, -coil.direction));
  }

  /** All coil sides in one stator face. */
  public List<Side> sides() {
    List<Side> all = new ArrayList<>();
    for (Coil coil : coils) {
      all.addAll(sides(coil));
    }
    return all;
  }

  /** The mechanical angle of a slot's centre line. */
  public double slotAngle(int slot) {
    return 2 * Math.PI * (slot + 0.5) / slots;
  }

  /** The winding factor for a field with the given number of periods round the machine. */
  public double factor(int order) {
    double[] sum = phasor(order);
    return Math.hypot(sum[0], sum[1]);
  }

  /**
   * The electrical rotor angle at which the magnets' flux through phase 0 peaks: the d axis. With
   * skew the product takes it from the solver's own no-load field.
   */
  public double axis() {
    return coilAxis() + axisShift;
  }

  /** The same for magnets without skew. */
  public double coilAxis() {
    double[] sum = phasor(polePairs);
    // A side's flux is the vector potential there, which peaks 90° behind a north pole.
    return Math.atan2(sum[1], sum[0]) + Math.PI / 2;
  }

  private double[] phasor(int order) {
    double[] sum = new double[2];
    List<Side> sides = sides();
    for (Side side : sides) {
      if (side.phase == 0) {
        double weight = (double) phases.count() * side.direction / sides.size();
        sum[0] += weight * Math.cos(order * slotAngle(side.slot));
        sum[1] += weight * Math.sin(order * slotAngle(side.slot));
      }
    }
    return sum;
  }
}

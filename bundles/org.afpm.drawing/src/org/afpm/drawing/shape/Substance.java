package org.afpm.drawing.shape;

/**
 * What a piece of the machine is.
 *
 * @param kind the member that it belongs to
 * @param phase of a coil
 * @param direction 1 if a positive current flows outwards in a coil side, or in a whole coil's
 *     first
 * @param lean of a magnet: from the way to its own gap to its magnetisation, towards rising θ
 */
public record Substance(Kind kind, int phase, int direction, double lean) {
  /** The members, in the order in which they cover each other in a face view. */
  public enum Kind {
    ROTOR_YOKE,
    RIB,
    MAGNET,
    BOARD,
    STATOR_YOKE,
    COIL,
    TOOTH,
    TIP;

    public boolean turns() {
      return this == ROTOR_YOKE || this == RIB || this == MAGNET;
    }

    /** Whether the member is one ring round the shaft. */
    public boolean ring() {
      return this == ROTOR_YOKE || this == STATOR_YOKE || this == BOARD;
    }
  }

  public static Substance of(Kind kind) {
    return new Substance(kind, 0, 0, 0);
  }

  public static Substance coil(int phase, int direction) {
    return new Substance(Kind.COIL, phase, direction, 0);
  }

  /** A piece of the pole with the given number; pole 0 is north. */
  public static Substance magnet(int pole, double lean) {
    return new Substance(Kind.MAGNET, 0, 0, lean + Math.PI * Math.floorMod(pole, 2));
  }

  /** The twin beyond a mirror plane, which the flux crosses or does not. */
  Substance mirrored(boolean crossed) {
    return new Substance(
        kind, phase, crossed ? direction : -direction, crossed ? lean + Math.PI : lean);
  }
}

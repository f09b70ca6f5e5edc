package org.afpm.solver.machine;

/**
 * The phases of a winding, in equal sets that each have a star point of their own. They are
 * numbered set by set.
 *
 * <p>The axes of all phases and their opposites divide an electrical period into equal belts. An
 * odd number of phases in a set lies evenly round the period, and an even number over half of it.
 * Each set lags the one before by one belt.
 *
 * @param count of all sets together
 * @param sets the number of star points
 */
public record Phases(int count, int sets) {
  /** Three phases in one set, which is all that version 1.0 knows. */
  public static final Phases THREE = new Phases(3, 1);

  /** Refuses sets that cannot be equal. */
  public Phases {
    if (sets < 1 || count < sets || count % sets != 0) {
      throw new IllegalArgumentException(count + " phases do not make " + sets + " equal sets");
    }
  }

  /** The number of phases at one star point. */
  public int perSet() {
    return count / sets;
  }

  /** The number of belts in a period. */
  public int belts() {
    return 2 * count;
  }

  /** The electrical angle of one belt. After it, a balanced machine's state repeats. */
  public double beltAngle() {
    return Math.PI / count;
  }

  /** The electrical angle by which a phase lags phase 0. */
  public double lag(int phase) {
    return belt(phase, 1) * beltAngle();
  }

  /**
   * By how many belts a phase's current lags that of phase 0; with the direction -1, its opposite.
   */
  public int belt(int phase, int direction) {
    int step = perSet() % 2 == 1 ? 2 * sets : sets;
    return (phase % perSet() * step + phase / perSet() + (direction > 0 ? 0 : count)) % belts();
  }

  /** The phase that has a belt, which may be counted from any period. */
  public int phaseIn(int belt) {
    int phase = 0;
    while ((belt(phase, 1) - belt) % count != 0) {
      phase++;
    }
    return phase;
  }

  /** 1 if the belt is that phase's own, and -1 if it is its opposite. */
  public int directionIn(int belt) {
    return (belt(phaseIn(belt), 1) - belt) % belts() == 0 ? 1 : -1;
  }

  /** The phase's letter, from A. */
  public static String name(int phase) {
    return Character.toString('A' + phase);
  }
}

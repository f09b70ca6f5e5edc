package org.afpm.physics;

import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;

/** The checks that the product itself makes of a run, in the order in which they are shown. */
public enum Checks {
  HOT_SPOT("hotSpot", "Hot spot"),
  MAGNET_TEMPERATURE("magnetTemperature", "Magnet temperature"),
  DEMAGNETISATION("demagnetisation", "Demagnetisation"),
  VOLTAGE("voltage", "Voltage"),
  TOP_SPEED_EMF("topSpeedEmf", "EMF at top speed"),
  CONVERGENCE("convergence", "Convergence"),
  RANGE("range", "Solver's range"),
  LOSSES("losses", "All losses in");

  private final String id;
  private final String label;

  Checks(String id, String label) {
    this.id = id;
    this.label = label;
  }

  public String id() {
    return id;
  }

  public Check is(Check.Status status, String message) {
    return new Check(id, label, status, message);
  }

  public Check passesIf(boolean condition, String message) {
    return is(condition ? Check.Status.PASS : Check.Status.FAIL, message);
  }

  /**
   * Adds the check. One that fails is a warning too, which is where scripts of release 1.0 look.
   */
  public void judge(Result.Builder result, boolean passed, String message) {
    result.check(passesIf(passed, message));
    if (!passed) {
      result.warning(message);
    }
  }

  public Check unknown(String message) {
    return is(Check.Status.UNKNOWN, message);
  }
}

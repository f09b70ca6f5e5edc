package org.afpm.diagnosis;

import java.util.Locale;
import org.afpm.geometry.Stack;
import org.afpm.io.Decimals;
import org.afpm.solver.machine.Eccentricity;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Winding;
import org.apache.commons.math3.complex.Complex;

/** A kind of fault. Each has a size and a direction, which together are a point in a plane. */
public enum Fault {
  /** The rotor turns about its own centre, beside the stator's axis. */
  STATIC_OFFSET(false, false),
  /** The rotor's centre circles the stator's axis. */
  DYNAMIC_OFFSET(true, false),
  /** The shaft leans. */
  STATIC_TILT(false, true),
  /** The rotor sits askew on its shaft, and wobbles. */
  DYNAMIC_TILT(true, true);

  /** The greatest swing of the fundamental's phase that is searched, in electrical radians. */
  private static final double WIDEST_SWING = 1.4;

  private final boolean dynamic;
  private final boolean tilt;

  Fault(boolean dynamic, boolean tilt) {
    this.dynamic = dynamic;
    this.tilt = tilt;
  }

  /** Whether it turns with the rotor. */
  public boolean dynamic() {
    return dynamic;
  }

  /** Whether its size is an angle instead of a length. */
  public boolean tilt() {
    return tilt;
  }

  /** Such as "static offset". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** A coil that spans both gaps gains from a tilt in one what it loses in the other. */
  boolean cancels(Machine machine) {
    return tilt && Stack.of(machine).gaps() > machine.windingSets();
  }

  Eccentricity at(Complex point) {
    return new Eccentricity(
        dynamic, tilt ? 0 : point.abs(), tilt ? point.abs() : 0, point.getArgument(), 0);
  }

  /**
   * The greatest size that is searched: a tilt that nearly touches, or the largest offset that a
   * design may have.
   */
  double range(Machine machine) {
    if (tilt) {
      double onCore =
          Stack.of(machine).coreless()
              ? 0
              : machine.winding().airCoil().map(Winding.AirCoil::thickness).orElse(0.0);
      return 0.95 * Math.atan((machine.airGap() - onCore) / machine.outerRadius());
    }
    return Math.min(
        Math.min(machine.innerRadius(), machine.outerRadius() - machine.innerRadius()) / 2,
        WIDEST_SWING * machine.meanRadius() / machine.polePairs());
  }

  /** A size in the unit in which users read it. */
  double shown(double size) {
    return tilt ? Math.toDegrees(size) : 1e3 * size;
  }

  String unit() {
    return tilt ? "deg" : "mm";
  }

  String describe(double size) {
    return Decimals.format(shown(size), 3) + (tilt ? "°" : " mm");
  }

  /** Such as "staticOffset". */
  String key() {
    return (dynamic ? "dynamic" : "static") + (tilt ? "Tilt" : "Offset");
  }
}

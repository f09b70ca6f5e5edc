package org.afpm.solver.fourier;

import org.afpm.solver.machine.Eccentricity;
import org.apache.commons.math3.complex.Complex;

/**
 * The rotor's place in the fault's own frame, in which angles α count from the fault's direction.
 * That frame stands still for a static fault, and turns with the rotor for a dynamic one.
 *
 * @param offset the rotor's centre; it leaves the real axis only for the sake of a derivative
 */
record Misplacement(Eccentricity fault, Complex offset) {
  Misplacement(Eccentricity fault) {
    this(fault, new Complex(fault.offset()));
  }

  Misplacement moved(Complex step) {
    return new Misplacement(fault, offset.add(step));
  }

  /**
   * The stator's point radius·bearing, seen from the rotor's centre: its radius there, and the
   * angle that it gains (Guo and Huang, eqs 8–10).
   */
  Complex seenFromRotor(double radius, Complex bearing) {
    return new Complex(radius).subtract(offset.multiply(bearing.conjugate()));
  }

  /** By how much the first gap is shorter at a point. */
  double narrowing(double radius, double angle) {
    return fault.axialShift() + Math.tan(fault.tilt()) * radius * Math.cos(angle);
  }

  /** The fault's direction in the stator at a rotor angle. */
  double direction(double rotorAngle) {
    return fault.direction() + (fault.dynamic() ? rotorAngle : 0);
  }

  /** The cycles in a revolution of a rotor wave's sideband. */
  int timeOrder(int order, int sideband) {
    return order + (fault.dynamic() ? sideband : 0);
  }

  /**
   * The last sideband that matters of a wave on a circle. The offset modulates its phase, so Bessel
   * functions bound them.
   */
  int sidebands(int order, double radius) {
    double swing = order * fault.offset() / radius;
    return (int) Math.ceil(1.3 * swing + 2 * Math.cbrt(swing)) + 6;
  }
}

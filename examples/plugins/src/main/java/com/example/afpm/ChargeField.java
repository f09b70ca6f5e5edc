package com.example.afpm;

import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;

/**
 * The axial field in the mid-plane of a coreless machine. Each magnet is a sheet of charge on its
 * face, and the rotor discs are infinite planes of ideal iron that mirror the sheets.
 */
record ChargeField(Machine machine, int images) {
  private static final int CHORDS = 4;

  double axial(double radius, double angle) {
    double thickness = machine.magnets().thickness();
    double clearance = machine.airGap() + machine.stator().discThickness() / 2;
    double period = 2 * (thickness + clearance);
    double sum = 0;
    for (int pole = 0; pole < machine.poles(); pole++) {
      double from = angle - 2 * Math.PI * pole / machine.poles();
      for (int image = 0; image < images; image++) {
        double face = solidAngle(radius, from, clearance + image * period);
        double back = solidAngle(radius, from, clearance + 2 * thickness + image * period);
        sum += (pole % 2 == 0 ? 1 : -1) * (face - back);
      }
    }
    // The recoil permeability weakens the charges as it would in a wide machine.
    double recoil = machine.magnets().material().recoilPermeability();
    double weakening = (thickness + clearance) / (thickness + recoil * clearance);
    return 2 * machine.remanence() * weakening * sum / (4 * Math.PI);
  }

  /** Of a pole's face, as a fan of triangles from the foot of the point. */
  private double solidAngle(double radius, double angle, double height) {
    Magnets.Sector sector = (Magnets.Sector) machine.magnets().outline();
    double arc = 2 * Math.PI * sector.arcRatio() / machine.poles();
    double[][] corners = new double[2 * CHORDS + 2][];
    for (int i = 0; i < corners.length; i++) {
      boolean outer = i <= CHORDS;
      double r = outer ? sector.outerRadius() : sector.innerRadius();
      double at = arc * ((outer ? i : corners.length - 1.0 - i) / CHORDS - 0.5) - angle;
      corners[i] = new double[] {r * Math.cos(at) - radius, r * Math.sin(at)};
    }
    double sum = 0;
    for (int i = 0; i < corners.length; i++) {
      double[] a = corners[i];
      double[] b = corners[(i + 1) % corners.length];
      double toA = Math.sqrt(a[0] * a[0] + a[1] * a[1] + height * height);
      double toB = Math.sqrt(b[0] * b[0] + b[1] * b[1] + height * height);
      // Van Oosterom and Strackee (1983), with one corner straight below the point.
      double across = (toA + height) * (toB + height) + a[0] * b[0] + a[1] * b[1];
      sum += 2 * Math.atan2(a[0] * b[1] - a[1] * b[0], across);
    }
    return sum;
  }
}

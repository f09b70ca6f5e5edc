package org.afpm.solver.fourier;

/** One value for each iron part of a slice: a relative permeability, or a peak flux density. */
record Iron(double rotorYoke, double teeth, double statorYoke) {
  static Iron of(double[] values) {
    return new Iron(values[0], values[1], values[2]);
  }

  double[] toArray() {
    return new double[] {rotorYoke, teeth, statorYoke};
  }
}

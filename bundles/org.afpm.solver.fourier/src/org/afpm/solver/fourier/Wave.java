package org.afpm.solver.fourier;

/**
 * One wavenumber of a slice, with the way in which it enters the stator. Teeth sample a wave, so a
 * slotted stator is a network of lumps behind a transformer.
 *
 * @param gap the wavenumber in the rotor and the gap
 * @param core its counterpart from tooth to tooth, 2·sin(k·pitch/2)/pitch, which may be negative
 * @param coupling the transformer's ratio, {@link SlotEffect#coupling}
 * @param leakage the admittance of the other gap harmonics that the same tooth potentials drive
 */
record Wave(double gap, double core, double coupling, double leakage) {
  /** Stands in for no coupling at all, by which the network could not be divided. */
  private static final double WEAKEST = 1e-9;

  static Wave smooth(double wavenumber) {
    return new Wave(wavenumber, wavenumber, 1, 0);
  }

  static Wave slotted(double k, SlotRow row, SlotEffect slots) {
    double pitch = row.slots().pitch();
    double sine = Math.sin(k * pitch / 2);
    if (Math.abs(sine) < WEAKEST) {
      return new Wave(k, k, WEAKEST, 0); // all teeth alike: their flux has no way back
    }
    double exact = slots.coupling(k);
    double coupling = Math.copySign(Math.max(WEAKEST, Math.abs(exact)), exact);
    return new Wave(
        k,
        2 * sine / pitch,
        coupling,
        Math.max(0, row.gapAdmittance(k) / (coupling * coupling) - row.smoothAdmittance(k)));
  }
}

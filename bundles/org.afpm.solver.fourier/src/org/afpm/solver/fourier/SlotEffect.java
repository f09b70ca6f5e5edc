package org.afpm.solver.fourier;

/**
 * What the slots of one slice do to the waves of the smooth gap. Arc lengths count from the middle
 * of a tooth.
 */
interface SlotEffect {
  /**
   * The flux into a tooth over the slot pitch, for a cosine of 1 T on the face of a smooth stator.
   */
  double coupling(double wavenumber);

  /**
   * One term of the magnets' potential energy in J/m². With the magnets' electrical angle ψ from
   * the point x, the energy is the sum of these terms times 2·cos(order·ψ - 2π·slotOrder·x/pitch).
   *
   * @param face the smooth stator's flux density, for the electrical orders 1, 3, 5 and so on
   * @param order even and above 0
   */
  double energy(double[] face, int order, int slotOrder);

  /** The pull in N/m², as a mean over place and time, given the same flux densities. */
  double pressure(double[] face);

  /** sin(x)/x. */
  static double sinc(double x) {
    return Math.abs(x) < 1e-8 ? 1 : Math.sin(x) / x;
  }
}

package org.afpm.solver.field;

/**
 * What the radial ends change at one current, beyond their factor on the magnets' flux linkage and
 * their constant inductance: the flux round the end turns also saturates the core.
 *
 * @param linkageD added to the peak flux linkage of the d axis, in Wb
 * @param linkageQ likewise for the q axis
 * @param inductance added to the incremental inductances
 */
public record LoadCorrection(double linkageD, double linkageQ, Inductance inductance) {
  /** Changes nothing. */
  public static final LoadCorrection NONE = new LoadCorrection(0, 0, new Inductance(0, 0));
}

package org.afpm.solver;

import org.afpm.solver.field.EndCorrection;
import org.afpm.solver.machine.Machine;

/** Supplies what radial slices miss: the field at the inner and the outer end of the machine. */
public interface Leakage extends Contribution {
  /**
   * What a leakage model is asked.
   *
   * @param machine the design
   * @param slicing the slices that the correction is for
   * @param quick whether it serves an instant solver, so that it may take only a few milliseconds
   * @param options the model's own settings
   */
  record Request(Machine machine, Slicing slicing, boolean quick, Options options) {}

  /** The factors from a solution without radial ends to one with them. */
  EndCorrection correction(Request request, Progress progress);
}

package org.afpm.solver;

import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;

/**
 * Adds figures and checks to every run, whichever solver made it. Once it is installed it takes
 * part unasked, also in the editor's live figures, so it should take milliseconds.
 */
public interface Evaluation extends Contribution {
  /**
   * A finished run.
   *
   * @param machine at the temperatures at which it was solved
   * @param run what the solver and the product found, without the figures of any evaluation
   * @param options the evaluation's own settings, which the design holds
   */
  record Request(Machine machine, Result run, Options options) {}

  /**
   * Figures and checks under keys that the run does not have; {@link Result#EMPTY} for a machine
   * that it does not concern. If it objects or fails, the run gets an undecided check with the
   * reason.
   */
  Result evaluate(Request request, Progress progress);
}

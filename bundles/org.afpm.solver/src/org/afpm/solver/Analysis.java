package org.afpm.solver;

import java.util.List;
import java.util.Optional;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Findings;

/**
 * A computation on a design that goes beyond one run, such as a map. It is declared once, and then
 * appears in {@code afpm analyse}, the window, stored runs, studies and the report. The values of
 * its options belong to each call of it, not to the design.
 */
public interface Analysis extends Contribution {
  /** A sentence or two on what it does and needs, for its help and its form. */
  default String help() {
    return name() + ".";
  }

  /** The figures that a study may name as {@code <id>.<key>}. The findings may hold more. */
  List<Figure> figures();

  /** The id of the solver that it works with, in place of the design's. */
  default Optional<String> solver() {
    return Optional.empty();
  }

  /**
   * Does the work.
   *
   * @throws InvalidInputException if the user has to change an option, a file or the design
   * @throws SolverException if there is no trustworthy answer
   */
  Findings run(Context context, Progress progress);
}

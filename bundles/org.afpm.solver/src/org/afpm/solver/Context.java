package org.afpm.solver;

import java.util.Map;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Table;
import org.afpm.solver.machine.Machine;

/**
 * The design that an analysis or an exporter works on, with the options of this call. Only the
 * product implements it, and a minor release may add methods. Any thread may use it.
 */
public interface Context {
  /** The design in SI units. */
  Machine machine();

  /**
   * The same with the layout's axis on the flux linkage at no load, for placing currents in a
   * model.
   */
  Machine aligned(Progress progress);

  /** The values of the analysis's or the exporter's own options. */
  Options options();

  /** What a message has to call one of those options: its key, its flag or its field. */
  String name(Option option);

  /** The content of a file that the user has named; bad input if there is none. */
  byte[] content(Option.File file);

  /**
   * The numbers of such a file, with any separator, decimal mark and encoding, or of a workbook.
   */
  Table table(Option.File file);

  /** Whether the user wants the working current left out. */
  boolean noLoad();

  /** The solver that {@link #solve} uses, with the design's options for it. */
  Configured<FieldSolver> solver();

  /** A whole run of the design, as {@code afpm run} gives it. */
  Result solve(Progress progress);

  /**
   * The same for a run that is costly: where an analysis is stored, this run is stored beside it.
   */
  Result solveAndKeep(Progress progress);

  /**
   * The design with other values, under the keys of {@code --set}. The key {@code solver.id}
   * chooses another solver.
   *
   * @throws InvalidInputException if that design is impossible, or has traits that the caller does
   *     not understand
   */
  Context with(Map<String, String> settings);
}

package org.afpm.ui.api;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;

/**
 * A design that is open in the window. Only the product implements it, and a minor release may add
 * methods.
 */
public interface ShownDesign {
  /** Its file, which may lack the newest edits. */
  Path file();

  /** The design of this moment, in SI units. */
  Machine machine();

  /**
   * The newest result, unless the design has changed since. It may be a quick solver's estimate.
   */
  Optional<Result> result();

  /** The id of the solver that gave {@link #result}. */
  Optional<String> solver();

  /**
   * Changes the design as one step of its undo history, under the keys of {@code --set}.
   *
   * @throws org.afpm.solver.InvalidInputException for an unknown key, an unreadable value or a
   *     stored run
   */
  void set(String label, Map<String, String> settings);
}

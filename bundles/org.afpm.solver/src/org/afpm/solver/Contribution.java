package org.afpm.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Trait;

/**
 * Something that a bundle adds to the product. Register it as an OSGi service under the interface
 * of its kind, and for use outside OSGi also in {@code META-INF/services}.
 */
public interface Contribution {
  /** The name in commands and files: lower-case letters, digits and hyphens. It never changes. */
  String id();

  /** One line for lists and menus. */
  String name();

  /** Raise it when results change: stored runs of another version are marked as stale. */
  String version();

  /** Its settings. Those that a design holds are {@code <id>.<key>} to users. */
  default List<Option> options() {
    return List.of();
  }

  /**
   * The traits that it was written for. The product keeps a machine with any other from it. Name
   * each one: a set of all values would take in those of later releases too.
   */
  default Set<Trait> understands() {
    return Set.of();
  }

  /** Why this contribution cannot treat the machine, or nothing if it can. */
  default Optional<String> objection(Machine machine) {
    return Optional.empty();
  }
}

package org.afpm.solver;

import java.util.List;
import java.util.Optional;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/**
 * One job for a field solver.
 *
 * @param machine what to solve; the currents come from {@code loads}, not from its operation
 * @param slicing how a solver that cuts the machine into radial slices should do so
 * @param scope how much is wanted
 * @param loads the currents to solve at; none for a no-load run
 * @param options the solver's own settings
 * @param slotting the design's slotting model
 * @param saturation the design's saturation model; without one the machine's steels are linear
 * @param detail how much a solver may save within {@link Scope#MEANS}
 */
public record SolveRequest(
    Machine machine,
    Slicing slicing,
    Scope scope,
    List<Current> loads,
    Options options,
    Optional<Configured<Slotting>> slotting,
    Optional<Configured<Saturation>> saturation,
    Detail detail) {
  /** How much of a solution is wanted. A solver may always give more. */
  public enum Scope {
    /** The no-load field, waveforms fine enough for ripple, and inductances. */
    FULL,
    /** For each load only mean flux linkages and flux histories, as for a map. */
    MEANS
  }

  /** How good a solution has to be. A solver may always give a better one. */
  public enum Detail {
    /** As its options say. */
    FINE,
    /** Within a few percent in the losses. The product corrects it by a fine solution. */
    COARSE,
    /** As coarse, with only flux linkages and the demagnetising field, and no histories. */
    LINKAGE
  }

  /** Copies the loads. */
  public SolveRequest {
    loads = List.copyOf(loads);
  }

  /** A request for all that the scope holds. */
  public SolveRequest(
      Machine machine,
      Slicing slicing,
      Scope scope,
      List<Current> loads,
      Options options,
      Optional<Configured<Slotting>> slotting,
      Optional<Configured<Saturation>> saturation) {
    this(machine, slicing, scope, loads, options, slotting, saturation, Detail.FINE);
  }
}

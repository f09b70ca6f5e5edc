package org.afpm.analysis.rating;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Machine;

/** Says what a machine's losses lack, and why. */
public final class Caveats {
  private Caveats() {}

  /** No sentence where the losses are complete. */
  public static List<String> of(Rating rating, Losses losses) {
    Machine machine = rating.machine();
    String solver = rating.simulation().solver().contribution().id();
    List<String> sentences = new ArrayList<>();
    losses
        .lacking(machine)
        .ifPresent(
            words -> {
              Set<String> reasons = new LinkedHashSet<>();
              Sweep sweep = rating.field().sweep(0).orElseThrow();
              if (sweep.fluxHistories().isEmpty() || sweep.magnetHistories().isEmpty()) {
                reasons.add(solver + " does not give the field that they need");
              }
              if (rating.simulation().coreLoss().isEmpty()) {
                reasons.add("solver.coreLoss is none");
              }
              Stream.of(machine.stator().steel(), machine.rotor().steel())
                  .filter(steel -> steel.loss().isEmpty())
                  .forEach(steel -> reasons.add(steel.name() + " has no loss data"));
              if (machine.magnets().material().resistivity().isEmpty()) {
                reasons.add(machine.magnets().material().name() + " has no resistivity");
              }
              sentences.add(
                  "Total loss, efficiency and temperatures leave out the "
                      + words
                      + (reasons.isEmpty() ? "" : ": " + String.join("; ", reasons))
                      + ".");
            });
    if (rating.field().solution().loads().isEmpty()
        && !rating.field().sweep(0).orElseThrow().fluxHistories().isEmpty()) {
      sentences.add(
          "The iron losses are those at no load, since " + solver + " has no armature field.");
    }
    return sentences;
  }
}

package org.afpm.measure.circuit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;

/** A solver against {@code slice-fem} over many designs. */
public final class Spreads {
  private Spreads() {}

  /** Both solvers' results for one design. */
  public record Pair(String solver, Result own, Result reference) {
    public static Pair of(Design design, String solver) {
      return new Pair(solver, run(design, solver), run(design, "slice-fem"));
    }

    private static Result run(Design design, String solver) {
      return Designs.ENGINE.prepare(design, solver).run(false, Progress.NONE).result();
    }

    /** Whether the solver says that the design lies outside its range. */
    public boolean warned() {
      return own.warnings().stream().anyMatch(text -> text.contains("Check with slice-fem"));
    }

    public Comparison compare(String subject, String key) {
      return Comparison.of(
          subject + ": `" + key + "`",
          solver,
          reference.value(key),
          own.value(key),
          own.scalars().get(key).unit());
    }
  }

  /** The design with the greatest error in a result, among those for which both solvers give it. */
  static Comparison worst(List<Pair> pairs, String kind, String key) {
    List<Pair> given =
        pairs.stream()
            .filter(
                pair -> pair.own.find(key).isPresent() && pair.reference.find(key).orElse(0) != 0)
            .toList();
    String subject = "Worst of %s %s".formatted(given.size(), kind);
    return worst(given.stream().map(pair -> pair.compare(subject, key)).toList());
  }

  static Comparison worst(List<Comparison> rows) {
    return Collections.max(rows, Comparator.comparingDouble(row -> Math.abs(row.error())));
  }
}

package org.afpm.engine;

import java.util.List;
import java.util.Map;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.Analysis;
import org.afpm.solver.Contribution;
import org.afpm.solver.data.Findings;

/**
 * A finished analysis.
 *
 * @param digests the SHA-256 of each file that it read, by its option's key
 * @param solved the design, with the findings' result as its run
 * @param kept the runs that are to be stored beside it
 * @param used the contributions of all its runs
 */
public record AnalysisRun(
    Task<Analysis> task,
    Map<String, String> digests,
    Solved solved,
    Findings findings,
    List<Solved> kept,
    List<Contribution> used) {
  /** A run with what it came from. */
  public record Solved(Design design, Simulation simulation, Run run) {}

  public AnalysisRun {
    digests = Map.copyOf(digests);
    kept = List.copyOf(kept);
    used = List.copyOf(used);
  }

  public Run run() {
    return solved.run();
  }
}

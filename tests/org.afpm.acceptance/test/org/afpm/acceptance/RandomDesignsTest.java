package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.afpm.engine.ContributionKind;
import org.afpm.measure.Designs;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.junit.jupiter.api.Test;

/** Any valid design gives finite results or a clear refusal, in every solver but the 3D one. */
class RandomDesignsTest {
  private static final int DESIGNS = Integer.getInteger("afpm.designs", 1000);

  /** Coarse settings keep a thousand designs within the build's time. */
  private static final String COARSE =
      " solver.slices=1 slice-fem.refinement=0.5 slice-fem.positions=3";

  private static final long HANG_SECONDS = 120;

  @Test
  void everySolverGivesFiniteResultsOrRefuses() {
    List<String> solvers =
        Designs.ENGINE.contributions().of(ContributionKind.SOLVER).stream()
            .filter(solver -> solver.speed() != FieldSolver.Speed.SLOW)
            .map(FieldSolver::id)
            .toList();
    Set<String> solved = ConcurrentHashMap.newKeySet();
    List<String> faults =
        IntStream.range(0, DESIGNS)
            .parallel()
            .mapToObj(RandomDesigns::settings)
            .flatMap(
                settings ->
                    solvers.stream()
                        .flatMap(solver -> fault(settings + COARSE, solver, solved).stream()))
            .toList();
    assertTrue(faults.isEmpty(), String.join("\n", faults));
    assertEquals(Set.copyOf(solvers), solved);
  }

  /** A result cannot hold NaN or infinity: making one fails. */
  private static Optional<String> fault(String settings, String solver, Set<String> solved) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(HANG_SECONDS);
    try {
      Result result =
          Designs.ENGINE
              .prepare(Designs.create(settings), solver)
              .run(false, Progress.cancelledWhen(() -> System.nanoTime() > end))
              .result();
      solved.add(solver);
      return result.value("fluxLinkage.fundamental") > 0
          ? Optional.empty()
          : Optional.of(solver + " links no flux: " + settings);
    } catch (InvalidInputException refusal) {
      return Optional.empty();
    } catch (RuntimeException failure) {
      return Optional.of(solver + ": " + failure + ": " + settings);
    }
  }
}

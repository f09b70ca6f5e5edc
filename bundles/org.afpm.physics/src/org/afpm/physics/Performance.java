package org.afpm.physics;

import java.util.List;
import java.util.Optional;
import org.afpm.physics.rating.BuildResults;
import org.afpm.physics.rating.ConstantResults;
import org.afpm.physics.rating.LoadResults;
import org.afpm.physics.rating.Rating;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.Sweep;

/** Derives every result of a run that the field solution allows, and judges it. */
final class Performance {
  private Performance() {}

  static Result of(Simulation simulation, Field field, boolean loaded, Progress progress) {
    Result.Builder result = Result.builder();
    simulation.notices().forEach(result::warning);
    Rating rating = new Rating(simulation, field);
    Optional<Sweep> onLoad = field.sweep(0).filter(sweep -> loaded);
    GapResults.add(result, field, simulation.leakage().isPresent());
    field.solution().noLoad().ifPresent(sweep -> WaveformResults.addNoLoad(result, field, sweep));
    onLoad.ifPresent(sweep -> WaveformResults.addTorque(result, rating, sweep));
    ImbalanceResults.add(result, field, loaded);
    BuildResults.add(result, rating);
    ConstantResults.add(result, rating);
    onLoad.ifPresent(sweep -> LoadResults.add(result, rating, sweep, progress));
    result.add(field.solution().extras()).add(field.ends().extras());
    Trust.addRange(result, rating, List.of());
    Trust.addConvergence(result, rating);
    return inOrder(
        result.build(),
        loaded
            ? rating.solver() + " does not give what this needs."
            : "The run was at no load only.");
  }

  /**
   * The product's own checks come first, and one that no figure settled is unknown for a reason.
   */
  private static Result inOrder(Result result, String reason) {
    Result.Builder ordered = Result.builder();
    for (Checks own : Checks.values()) {
      ordered.check(result.check(own.id()).orElseGet(() -> own.unknown(reason)));
    }
    return ordered.add(result).build();
  }
}

package org.afpm.analysis;

import org.afpm.analysis.rating.BuildResults;
import org.afpm.analysis.rating.LoadResults;
import org.afpm.analysis.rating.Rating;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.WindingLayout;

/** Derives every result of a run that the field solution allows. */
final class Performance {
  private Performance() {}

  static Result of(Simulation simulation, Field field, boolean loaded) {
    Result.Builder result = Result.builder();
    simulation.notices().forEach(result::warning);
    GapResults.add(result, field, simulation.leakage().isPresent());
    field.solution().noLoad().ifPresent(sweep -> WaveformResults.addNoLoad(result, field, sweep));
    if (loaded) {
      field.sweep(0).ifPresent(sweep -> WaveformResults.addTorque(result, field, sweep));
    }
    ImbalanceResults.add(result, field, loaded);
    WindingLayout layout = simulation.machine().winding().layout();
    result.scalar("windingFactor", "Winding factor", layout.factor(layout.polePairs()), "1");
    Rating rating = new Rating(simulation, field);
    BuildResults.add(result, rating);
    if (loaded) {
      field.sweep(0).ifPresent(sweep -> LoadResults.add(result, rating, sweep));
    }
    return result.add(field.solution().extras()).add(field.ends().extras()).build();
  }
}

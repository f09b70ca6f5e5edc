package org.afpm.solver.fem3d;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afpm.field3d.Chain;
import org.afpm.field3d.Job;
import org.afpm.field3d.Position;
import org.afpm.io.Decimals;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;

/** Solves a request on one mesh after another. Each tells the uncertainty of the next. */
record Refinement(Settings settings) {
  /** Of the time, for the mesh that is one step coarser than the one that is asked for. */
  private static final double COARSE_SHARE = 0.25;

  FieldSolution solve(Progress progress) {
    double refinement = settings.refinement();
    settings.memory(1).require(refinement);
    if (settings.request().scope() == SolveRequest.Scope.MEANS) {
      return withJob(refinement, progress, job -> job.solve(Optional.empty())).build();
    }
    return refined(
        refinement,
        withJob(refinement / Settings.STEP, progress.part(0, COARSE_SHARE), Job::torques),
        progress.part(COARSE_SHARE, 1));
  }

  /** Solves on one mesh after a coarser one, and on finer ones until the tolerance is met. */
  private FieldSolution refined(double refinement, FieldSolution coarser, Progress progress) {
    double tolerance = settings.tolerance();
    // How many more meshes a tolerance takes is not known, so each has half of what is left.
    double share = tolerance == 0 ? 1 : 0.5;
    FieldSolution.Builder solution =
        withJob(refinement, progress.part(0, share), job -> job.solve(Optional.of(coarser)))
            .extras(
                Result.builder()
                    .scalar("fem3d.lastRefinement", "Refinement of the last mesh", refinement, "1")
                    .build());
    if (settings.wholeForces()) {
      addWholeForces(solution, refinement, Progress.cancelledWhen(progress::cancelled));
    }
    settings.doubt().ifPresent(solution::warning);
    double reached = uncertainty(solution.build());
    if (tolerance == 0 || reached <= tolerance) {
      return solution.build();
    }
    double finer = Settings.STEP * refinement;
    boolean exists = finer <= Settings.REFINEMENT.max();
    if (exists && settings.memory(1).fits(finer)) {
      return refined(finer, solution.build(), progress.part(share, 1));
    }
    String text =
        "The torque is still uncertain by %s %%, more than fem3d.tolerance, but %s."
            .formatted(
                Decimals.format(100 * reached, 2),
                exists ? "a finer mesh would not fit Java's heap" : "there is no finer mesh");
    return solution.extras(Job.unconverged(text)).build();
  }

  /** The greatest one of any sweep, over the greatest mean or swing of the torque. */
  private static double uncertainty(FieldSolution solution) {
    List<Sweep> sweeps =
        Stream.concat(solution.noLoad().stream(), solution.loads().stream()).toList();
    double scale =
        sweeps.stream()
            .map(sweep -> sweep.torque().orElseThrow())
            .mapToDouble(torque -> Math.max(Math.abs(torque.mean()), torque.max() - torque.min()))
            .max()
            .orElse(0);
    double margin =
        sweeps.stream()
            .mapToDouble(
                sweep ->
                    Math.max(
                        sweep.torqueUncertainty().orElseThrow(),
                        sweep.meanTorqueUncertainty().orElseThrow()))
            .max()
            .orElse(0);
    return margin == 0 ? 0 : margin / scale;
  }

  /**
   * The sweeps stay with the cones, as their histories are joined from slots that have to be alike.
   */
  private void addWholeForces(
      FieldSolution.Builder solution, double refinement, Progress progress) {
    Position position = new Position(0, Current.ZERO, Position.Extra.FIGURES, List.of());
    Gaps gaps = Gaps.exact(settings.request().machine());
    settings
        .memory(1)
        .reserving(
            refinement,
            progress,
            () ->
                new Newton(Model.of(settings.mesh(true, refinement)), gaps)
                    .solve(position, progress))
        .figures()
        .forEach(solution::quantity);
  }

  private <T> T withJob(double refinement, Progress progress, Function<Job, T> work) {
    // One sweep leaves cores idle at times, which a second one fills if its factor fits too.
    int sideBySide = settings.memory(2).fits(refinement) ? 2 : 1;
    return settings
        .memory(sideBySide)
        .reserving(refinement, progress, () -> work.apply(job(refinement, sideBySide, progress)));
  }

  private Job job(double refinement, int sideBySide, Progress progress) {
    Model model = Model.of(settings.mesh(refinement));
    Supplier<Chain> chains =
        () ->
            new Cases(
                Gaps.of(model.mesh().machine()).stream()
                    .map(gaps -> new Newton(model, gaps))
                    .toList());
    return new Job(
        model.mesh(),
        new Job.Method(Settings.SOLVER, sideBySide, chains),
        settings.request(),
        progress);
  }
}

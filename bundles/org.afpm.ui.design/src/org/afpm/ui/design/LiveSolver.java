package org.afpm.ui.design;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.Engine;
import org.afpm.engine.Solvers3d;
import org.afpm.model.Parameters;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.physics.Checks;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.ui.Errors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Setting;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;

/**
 * Solves a design after each edit: with an instant solver at once, with the design's own when the
 * edits pause, and if the user wants in 3D when it has rested. All code of plug-ins runs on threads
 * that nobody waits for.
 */
final class LiveSolver {
  private static final int PAUSE_MILLISECONDS = 300;
  private static final int REST_MILLISECONDS = 1500;

  /** The checks that judge a solver, and not the machine. */
  private static final List<String> OF_THE_SOLVER =
      List.of(Checks.RANGE.id(), Checks.CONVERGENCE.id());

  /** A solver that goes on for this long after it was cancelled gets no further work. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Set<Attempt> RUNNING = ConcurrentHashMap.newKeySet();

  /** Hears on the UI thread of the newest design, and of no earlier one. */
  interface Listener {
    void checked(List<Problem> problems);

    void solving(Optional<String> solver);

    void solved(Run run);

    void failed(String message);

    /** The solver that is at work in 3D, or why none got to its end. The figures so far hold. */
    void in3d(Optional<String> state);
  }

  private record Attempt(String solver, Round round) {}

  private final Listener listener;
  private Round round;

  LiveSolver(Listener listener) {
    this.listener = listener;
  }

  void start(Engine engine, Design design) {
    cancel();
    round = new Round(engine, design);
    round.start();
  }

  void cancel() {
    if (round != null) {
      round.cancelledAt = Instant.now();
      round.job.ifPresent(Job::cancel);
      round = null;
    }
  }

  /**
   * Nobody chose an estimate's solver, so its own limits leave the verdict open, and fail nothing.
   */
  private static Run asEstimate(Run run) {
    Result result = run.result();
    List<Check> checks =
        result.checks().stream()
            .map(
                check ->
                    OF_THE_SOLVER.contains(check.id()) && check.status() == Check.Status.FAIL
                        ? new Check(
                            check.id(), check.label(), Check.Status.UNKNOWN, check.message())
                        : check)
            .toList();
    return new Run(
        run.solver(),
        run.version(),
        run.seconds(),
        new Result(result.scalars(), result.series(), result.maps(), result.warnings(), checks));
  }

  private static boolean isStuck(String solver) {
    Instant limit = Instant.now().minus(PATIENCE);
    return RUNNING.stream()
        .anyMatch(
            each ->
                each.solver.equals(solver)
                    && each.round.cancelled()
                    && each.round.cancelledAt.isBefore(limit));
  }

  /** The work for one state of the design. */
  private final class Round {
    private final Engine engine;
    private final Design design;
    private final Optional<FieldSolver> own;
    private volatile Instant cancelledAt;
    private boolean ownSolved;
    private Optional<Job> job = Optional.empty();

    Round(Engine engine, Design design) {
      this.engine = engine;
      this.design = design;
      Contributions installed = engine.contributions();
      own =
          installed
              .find(ContributionKind.SOLVER, design.getSolver().getId())
              .flatMap(
                  solver ->
                      solver.speed() != FieldSolver.Speed.SLOW
                          ? Optional.of(solver)
                          : installed.find(
                              ContributionKind.SOLVER,
                              Parameters.DESIGN.get("solver.id").defaultText()));
    }

    boolean cancelled() {
      return cancelledAt != null;
    }

    void start() {
      boolean instant =
          own.filter(solver -> solver.speed() == FieldSolver.Speed.INSTANT).isPresent();
      if (Setting.LIVE_ESTIMATE.isOn() && !instant) {
        Design copy = EcoreUtil.copy(design);
        Jobs.detach("Live estimate", () -> estimate(copy));
      }
      Optional<String> solver =
          own.filter(any -> (instant ? Setting.LIVE_ESTIMATE : Setting.LIVE_SOLVE).isOn())
              .map(FieldSolver::id);
      listener.solving(solver);
      Display.getCurrent()
          .timerExec(
              instant ? 0 : PAUSE_MILLISECONDS,
              () -> {
                if (!cancelled()) {
                  Design copy = EcoreUtil.copy(design);
                  Jobs.detach("Live solve", () -> checkAndSolve(copy, solver));
                }
              });
    }

    /**
     * The first built-in instant solver that treats the design. A failure is left to the real
     * solve.
     */
    private void estimate(Design copy) {
      for (FieldSolver solver : engine.contributions().of(ContributionKind.SOLVER)) {
        if (Contributions.builtIn(solver)
            && solver.speed() == FieldSolver.Speed.INSTANT
            && !cancelled()) {
          try {
            Run run = asEstimate(solve(copy, solver.id()));
            post(
                () -> {
                  if (!ownSolved) {
                    listener.solved(run);
                  }
                });
            return;
          } catch (InvalidInputException | SolverException | CancellationException unsuited) {
            continue;
          }
        }
      }
    }

    private void checkAndSolve(Design copy, Optional<String> solver) {
      try {
        List<Problem> problems = engine.check(copy);
        post(() -> listener.checked(problems));
        if (problems.isEmpty() && solver.isPresent()) {
          Run run = solve(copy, solver.get());
          post(
              () -> {
                ownSolved = true;
                listener.solved(run);
              });
        }
        if (problems.isEmpty()
            && solver.filter(id -> Solvers3d.includes(engine.contributions(), id)).isEmpty()) {
          post(() -> Display.getCurrent().timerExec(REST_MILLISECONDS, this::goOnTo3d));
        }
      } catch (RuntimeException | Error e) {
        if (!cancelled()) {
          String message = Errors.report(e);
          post(() -> listener.failed(message));
        }
      } finally {
        post(() -> listener.solving(Optional.empty()));
      }
    }

    /** As a job, so that it shows its progress and can be stopped. */
    private void goOnTo3d() {
      if (cancelled() || !Setting.LIVE_3D.isOn()) {
        return;
      }
      Design copy = EcoreUtil.copy(design);
      Job started =
          Jobs.run(
              "Solving the live figures in 3D",
              progress -> {
                String solver = Solvers3d.choose(engine.contributions(), copy.getSolver().getId());
                Simulation simulation = engine.prepare(copy, solver);
                post(() -> listener.in3d(Optional.of(solver + " is solving in 3D…")));
                return simulation.run(false, progress);
              },
              run ->
                  post(
                      () -> {
                        ownSolved = true;
                        listener.in3d(Optional.empty());
                        listener.solved(run);
                      }),
              message -> post(() -> listener.in3d(Optional.of("not in 3D: " + message))));
      Jobs.onCancel(started, () -> post(() -> listener.in3d(Optional.of("stopped before 3D"))));
      job = Optional.of(started);
    }

    private Run solve(Design copy, String solver) {
      if (isStuck(solver)) {
        throw new SolverException(
            solver + " does not respond. Choose another solver, or save and restart.");
      }
      Attempt attempt = new Attempt(solver, this);
      RUNNING.add(attempt);
      try {
        return engine.prepare(copy, solver).run(false, Progress.cancelledWhen(this::cancelled));
      } finally {
        RUNNING.remove(attempt);
      }
    }

    private void post(Runnable news) {
      Jobs.onUiThread(
          () -> {
            if (!cancelled()) {
              news.run();
            }
          });
    }
  }
}

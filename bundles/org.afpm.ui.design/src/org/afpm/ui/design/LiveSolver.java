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
import org.afpm.model.Parameters;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.ui.Errors;
import org.afpm.ui.Jobs;
import org.afpm.ui.Setting;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;

/**
 * Solves a design after each edit: with an instant solver at once, and with the design's own when
 * the edits pause. All code of plug-ins runs on threads that nobody waits for.
 */
final class LiveSolver {
  private static final int PAUSE_MILLISECONDS = 300;

  /** A solver that goes on for this long after it was cancelled gets no further work. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private static final Set<Attempt> RUNNING = ConcurrentHashMap.newKeySet();

  /** Hears on the UI thread of the newest design, and of no earlier one. */
  interface Listener {
    void checked(List<Problem> problems);

    void solving(Optional<String> solver);

    void solved(Run run);

    void failed(String message);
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
      round = null;
    }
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
            Run run = solve(copy, solver.id());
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
      } catch (RuntimeException | Error e) {
        if (!cancelled()) {
          String message = Errors.report(e);
          post(() -> listener.failed(message));
        }
      } finally {
        post(() -> listener.solving(Optional.empty()));
      }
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

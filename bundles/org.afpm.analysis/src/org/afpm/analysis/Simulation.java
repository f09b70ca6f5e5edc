package org.afpm.analysis;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.afpm.numerics.Outcome;
import org.afpm.solver.Configured;
import org.afpm.solver.Contribution;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Leakage;
import org.afpm.solver.LossModel;
import org.afpm.solver.Progress;
import org.afpm.solver.Saturation;
import org.afpm.solver.Slicing;
import org.afpm.solver.Slotting;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.EndCorrection;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Operation;

/**
 * A machine with the contributions that are to solve it. It is immutable, so any thread may run it
 * while the design that it came from is edited.
 */
public record Simulation(
    Machine machine,
    Slicing slicing,
    Configured<FieldSolver> solver,
    Optional<Configured<Leakage>> leakage,
    Optional<Configured<Slotting>> slotting,
    Optional<Configured<Saturation>> saturation,
    Optional<Configured<LossModel>> coreLoss,
    List<String> notices) {
  /** Raise it when the figures that follow from a field change: stored results are then stale. */
  public static final int PHYSICS = 2;

  public Simulation {
    notices = List.copyOf(notices);
  }

  /** The main job: at no load, and unless told otherwise also at the working point. */
  public Run run(boolean noLoadOnly, Progress progress) {
    long start = System.nanoTime();
    Result result =
        machine.cooling().coupled() && !noLoadOnly
            ? Warming.settle(this, progress).result()
            : resultAsGiven(noLoadOnly, progress);
    return finished(start, result);
  }

  /** A result of this solver as a run that began at a reading of {@link System#nanoTime}. */
  public Run finished(long start, Result result) {
    FieldSolver method = solver.contribution();
    return new Run(method.id(), method.version(), (System.nanoTime() - start) / 1e9, result);
  }

  /** This simulation at the temperatures at which its runs end. */
  public Simulation warm(Progress progress) {
    return machine.cooling().coupled() ? Warming.settle(this, progress).simulation() : this;
  }

  /** One solve at the working point's temperatures. */
  Result resultAsGiven(boolean noLoadOnly, Progress progress) {
    List<Current> loads = noLoadOnly ? List.of() : List.of(machine.operation().current());
    Field field = field(SolveRequest.Scope.FULL, loads, progress);
    return guarded(solver.contribution(), () -> Performance.of(this, field, !noLoadOnly));
  }

  /** The solver's solution together with the correction for the radial ends. */
  public Field field(SolveRequest.Scope scope, List<Current> loads, Progress progress) {
    Supplier<EndCorrection> ends =
        () -> {
          EndCorrection correction = ends(Progress.cancelledWhen(progress::cancelled));
          // Asked now, a model can do this work while the solver runs.
          loads.forEach(correction::onLoad);
          return correction;
        };
    if (solver.contribution().speed() == FieldSolver.Speed.INSTANT) {
      return new Field(machine, solve(scope, loads, progress), ends.get());
    }
    ForkJoinTask<Outcome<EndCorrection>> alongside =
        ForkJoinTask.adapt(() -> Outcome.of(ends)).fork();
    FieldSolution solution = solve(scope, loads, progress);
    return new Field(machine, solution, alongside.join().get());
  }

  /** The solver's solution alone. */
  public FieldSolution solve(SolveRequest.Scope scope, List<Current> loads, Progress progress) {
    FieldSolver method = solver.contribution();
    return guarded(method, () -> method.solve(request(scope, loads), progress));
  }

  /** The picture of {@link FieldSolver#sliceField}, at no load or at the working point. */
  public Optional<FieldMap> sliceField(
      double radius, double rotorAngle, boolean loaded, Progress progress) {
    FieldSolver method = solver.contribution();
    SolveRequest request =
        request(
            SolveRequest.Scope.FULL, loaded ? List.of(machine.operation().current()) : List.of());
    return guarded(method, () -> method.sliceField(request, radius, rotorAngle, progress));
  }

  /** The same methods at another working point. */
  public Simulation at(Operation point) {
    return new Simulation(
        machine.at(point), slicing, solver, leakage, slotting, saturation, coreLoss, notices);
  }

  private SolveRequest request(SolveRequest.Scope scope, List<Current> loads) {
    return new SolveRequest(machine, slicing, scope, loads, solver.options(), slotting, saturation);
  }

  private EndCorrection ends(Progress progress) {
    boolean quick = solver.contribution().speed() == FieldSolver.Speed.INSTANT;
    return leakage
        .map(
            model ->
                guarded(
                    model.contribution(),
                    () ->
                        model
                            .contribution()
                            .correction(
                                new Leakage.Request(machine, slicing, quick, model.options()),
                                progress)))
        .orElse(EndCorrection.NONE);
  }

  /** Names the contribution in any failure that it did not word for the user itself. */
  public static <T> T guarded(Contribution culprit, Supplier<T> work) {
    try {
      return Objects.requireNonNull(work.get(), "it returned nothing");
    } catch (InvalidInputException
        | SolverException
        | CancellationException
        | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw new SolverException(culprit.id() + " failed: " + e, e);
    }
  }
}

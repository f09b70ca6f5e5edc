package org.afpm.field3d;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.Sweep;

/** The sweeps of one request, which run side by side. */
public final class Job {
  /**
   * How a solver wants its fields solved.
   *
   * @param solver its id
   * @param positions the least number of them in one belt of the phases
   * @param sideBySide how many sweeps may run at once
   * @param first gives a chain that starts from no field
   */
  public record Method(String solver, int positions, int sideBySide, Supplier<Chain> first) {}

  private static final int SAMPLES_PER_CYCLE = 8;

  private final BlockMesh mesh;
  private final Method method;
  private final Sweeps sweeps;
  private final Histories histories;
  private final List<Position> noLoad;
  private final List<List<Position>> loads;
  private final Progress progress;
  private final AtomicInteger steps = new AtomicInteger();
  private int done;

  /** The first failure, which ends the other sweeps. */
  private final AtomicReference<RuntimeException> failure = new AtomicReference<>();

  public Job(BlockMesh mesh, Method method, SolveRequest request, Progress progress) {
    this.mesh = mesh;
    this.method = method;
    this.progress = progress;
    sweeps = new Sweeps(mesh, method.positions, request.scope());
    histories = new Histories(mesh, request.slicing());
    noLoad = sweeps.atNoLoad();
    loads = request.loads().stream().map(current -> sweeps.at(current, histories.spots())).toList();
  }

  /**
   * Takes the solution of the same request on a coarser mesh, if there is one. The change from it
   * is the uncertainty of the torque.
   */
  public FieldSolution.Builder solve(Optional<FieldSolution> coarser) {
    FieldSolution.Builder solution = FieldSolution.builder();
    Supplier<Chain> start = noLoad.isEmpty() ? method.first : solveFigures(solution);
    List<List<Solved>> solved =
        sideBySide(Stream.concat(loads.stream(), Stream.of(noLoad)).toList(), start);
    List<Solved> unloaded = solved.get(loads.size());
    if (!unloaded.isEmpty()) {
      solution.noLoad(judged(sweeps.noLoad(unloaded), coarser.flatMap(FieldSolution::noLoad)));
    }
    for (int load = 0; load < loads.size(); load++) {
      int own = load;
      Sweep.Builder sweep =
          histories.addTo(sweeps.load(solved.get(load), unloaded), solved.get(load));
      solution.load(judged(sweep, coarser.map(other -> other.loads().get(own))));
    }
    sweeps.doubt(unloaded, method.solver).ifPresent(solution::warning);
    return solution.extras(
        Result.builder()
            .scalar(method.solver + ".unknowns", "Unknowns of the 3D model", mesh.unknowns(), "1")
            .scalar(method.solver + ".fields", "Fields solved", fields(), "1")
            .scalar(method.solver + ".newtonSteps", "Newton steps", steps.get(), "1")
            .build());
  }

  private static Sweep judged(Sweep.Builder sweep, Optional<Sweep> coarser) {
    sweep
        .build()
        .torque()
        .ifPresent(
            own ->
                coarser
                    .flatMap(Sweep::torque)
                    .ifPresent(
                        other -> {
                          Harmonics change = Harmonics.of(own).plus(Harmonics.of(other).times(-1));
                          Samples values =
                              change.sample(SAMPLES_PER_CYCLE * change.highestOrder() + 1);
                          sweep
                              .torqueUncertainty(values.max() - values.min())
                              .meanTorqueUncertainty(Math.abs(change.mean()));
                        }));
    return sweep.build();
  }

  private int fields() {
    return (noLoad.isEmpty() ? 0 : 1 + noLoad.size()) + loads.stream().mapToInt(List::size).sum();
  }

  /**
   * All sweeps start from this field, so that the results do not depend on the number of processes.
   */
  private Supplier<Chain> solveFigures(FieldSolution.Builder solution) {
    Probes probes = new Probes(mesh);
    try (Chain chain = method.first.get()) {
      probes.addFigures(solution, solve(chain, probes.position()));
      return chain.branches();
    }
  }

  private List<List<Solved>> sideBySide(List<List<Position>> chains, Supplier<Chain> start) {
    ExecutorService threads = Executors.newFixedThreadPool(method.sideBySide);
    try {
      List<CompletableFuture<List<Solved>>> running =
          chains.stream()
              .map(
                  positions ->
                      CompletableFuture.supplyAsync(() -> solveAll(positions, start), threads))
              .toList();
      CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).get();
      if (failure.get() != null) {
        throw failure.get();
      }
      return running.stream().map(CompletableFuture::join).toList();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new SolverException(method.solver + " failed: " + e.getCause(), e);
    } finally {
      threads.shutdownNow();
    }
  }

  private List<Solved> solveAll(List<Position> positions, Supplier<Chain> start) {
    try (Chain chain = start.get()) {
      return positions.stream().map(position -> solve(chain, position)).toList();
    } catch (RuntimeException e) {
      failure.compareAndSet(null, e);
      return List.of();
    }
  }

  private Solved solve(Chain chain, Position position) {
    Solved solved =
        chain.solve(
            position, Progress.cancelledWhen(() -> progress.cancelled() || failure.get() != null));
    steps.addAndGet(solved.steps());
    count();
    return solved;
  }

  private synchronized void count() {
    done++;
    progress.report((double) done / fields());
  }
}

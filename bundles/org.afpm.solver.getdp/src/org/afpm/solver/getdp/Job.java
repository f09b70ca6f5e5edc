package org.afpm.solver.getdp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.FieldSolution;

/** The sweeps of one request, which run side by side. */
final class Job {
  private final Meshed meshed;
  private final Program getdp;
  private final Settings settings;
  private final Sweeps sweeps;
  private final Histories histories;
  private final List<Position> noLoad;
  private final List<List<Position>> loads;
  private final Progress progress;
  private final AtomicInteger steps = new AtomicInteger();
  private int done;

  /** The first failure, which ends the other sweeps. */
  private final AtomicReference<RuntimeException> failure = new AtomicReference<>();

  Job(Meshed meshed, Program getdp, SolveRequest request, Progress progress) {
    this.meshed = meshed;
    this.getdp = getdp;
    this.progress = progress;
    settings = Settings.of(request.options());
    sweeps = new Sweeps(meshed.model(), settings, request.scope());
    histories = new Histories(meshed.model(), request.slicing());
    noLoad = sweeps.atNoLoad();
    loads = request.loads().stream().map(current -> sweeps.at(current, histories.spots())).toList();
  }

  FieldSolution solve() {
    FieldSolution.Builder solution = FieldSolution.builder();
    Optional<Chain.Start> start = noLoad.isEmpty() ? Optional.empty() : solveFigures(solution);
    List<List<Solved>> solved =
        sideBySide(Stream.concat(loads.stream(), Stream.of(noLoad)).toList(), start);
    List<Solved> unloaded = solved.get(loads.size());
    if (!unloaded.isEmpty()) {
      solution.noLoad(sweeps.noLoad(unloaded));
    }
    for (List<Solved> load : solved.subList(0, loads.size())) {
      solution.load(histories.addTo(sweeps.load(load, unloaded), load).build());
    }
    sweeps.doubt(unloaded).ifPresent(solution::warning);
    return solution
        .extras(
            Result.builder()
                .scalar(
                    "getdp.unknowns", "Unknowns of the 3D model", meshed.model().unknowns(), "1")
                .scalar("getdp.fields", "Fields solved", fields(), "1")
                .scalar("getdp.newtonSteps", "Newton steps", steps.get(), "1")
                .build())
        .build();
  }

  private int fields() {
    return (noLoad.isEmpty() ? 0 : 1 + noLoad.size()) + loads.stream().mapToInt(List::size).sum();
  }

  /**
   * All sweeps start from this field, so that the results do not depend on the number of processes.
   */
  private Optional<Chain.Start> solveFigures(FieldSolution.Builder solution) {
    Probes probes = new Probes(meshed.model());
    try (Chain chain = new Chain(meshed, getdp, Optional.empty())) {
      probes.addFigures(solution, solve(chain, probes.position()));
      return chain.last();
    }
  }

  private List<List<Solved>> sideBySide(List<List<Position>> chains, Optional<Chain.Start> start) {
    ExecutorService threads = Executors.newFixedThreadPool(settings.processes());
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
      throw new SolverException("getdp failed: " + e.getCause(), e);
    } finally {
      threads.shutdownNow();
    }
  }

  private List<Solved> solveAll(List<Position> positions, Optional<Chain.Start> start) {
    try (Chain chain = new Chain(meshed, getdp, start)) {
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

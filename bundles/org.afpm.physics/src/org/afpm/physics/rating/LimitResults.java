package org.afpm.physics.rating;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import org.afpm.numerics.Outcome;
import org.afpm.numerics.SharedProgress;
import org.afpm.physics.Checks;
import org.afpm.physics.Simulation;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Cooling;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;

/**
 * The figures that take solutions beyond the working point's: heat, demagnetisation and the short
 * circuit.
 */
final class LimitResults {

  private final Rating rating;
  private final Machine machine;
  private final Caveats caveats;
  private final Lasting lasting;

  private LimitResults(Rating rating, Losses losses, Caveats caveats, Progress progress) {
    this.rating = rating;
    this.caveats = caveats;
    machine = rating.machine();
    lasting = Lasting.of(rating, losses, progress);
  }

  /** Takes the working point's losses. */
  static void add(
      Result.Builder result, Rating rating, Losses losses, Caveats caveats, Progress progress) {
    LimitResults limits = new LimitResults(rating, losses, caveats, progress);
    if (rating.simulation().slow()) {
      Demagnetisation magnets = limits.addWarm(result, progress.part(0, 0));
      attempt(
          result,
          "continuous rating and the short circuit",
          () -> limits.addFromStandIn(result, magnets, progress));
    } else {
      limits.addManyCurrents(result, share -> limits.addWarm(result, share), progress);
    }
  }

  /** Adds the continuous rating and the short circuit, after what gives the warm magnets. */
  private void addManyCurrents(
      Result.Builder result, Function<Progress, Demagnetisation> warm, Progress progress) {
    // The short circuit needs nothing of the rest until its margin is judged, so it runs alongside.
    SharedProgress shared = new SharedProgress(progress, 2);
    Progress faultProgress = shared.next();
    ForkJoinTask<Outcome<Optional<ShortCircuit>>> fault =
        ForkJoinTask.adapt(() -> Outcome.of(() -> ShortCircuit.of(rating, faultProgress)));
    if (rating.simulation().solver().contribution().speed() == FieldSolver.Speed.INSTANT) {
      fault.quietlyInvoke();
    } else {
      fault.fork();
    }
    Progress heat = shared.next();
    Demagnetisation magnets = warm.apply(heat.part(0, 0.4));
    attempt(
        result,
        "continuous rating",
        () -> ThermalResults.addContinuous(result, lasting.continuous(heat.part(0.4, 1)), caveats));
    attempt(
        result,
        "short circuit",
        () -> fault.join().get().ifPresent(own -> addShortCircuit(result, own, magnets)));
  }

  /** Adds the steady temperatures and the margin on load, and returns the magnets at theirs. */
  private Demagnetisation addWarm(Result.Builder result, Progress progress) {
    Cooling cooling = machine.cooling();
    Optional<Thermal.State> estimate = lasting.estimate();
    LoadModel warm =
        lasting.towards(
            estimate.map(Thermal.State::magnets).orElse(cooling.magnetLimit()),
            estimate.map(Thermal.State::meanWinding).orElse(cooling.windingLimit()),
            SolveRequest.Detail.COARSE,
            progress);
    Optional<Thermal.State> steady = lasting.settle(warm);
    ThermalResults.addSteady(result, machine, steady, caveats);
    Demagnetisation magnets =
        new Demagnetisation(
            machine, steady.map(Thermal.State::magnets).orElse(cooling.magnetLimit()));
    Optional<String> doubt =
        steady.isEmpty()
            ? Optional.of("They have no steady temperature, so their limit stands in for it.")
            : Optional.of(ThermalResults.LACKING).filter(any -> !caveats.complete());
    magnets.addOnLoad(
        result,
        warm,
        () ->
            lasting.towards(
                cooling.coldStartTemperature(),
                machine.operation().windingTemperature(),
                SolveRequest.Detail.FINE,
                progress.part(1, 1)),
        doubt);
    return magnets;
  }

  private static void addShortCircuit(
      Result.Builder result, ShortCircuit fault, Demagnetisation magnets) {
    result
        .scalar(
            "shortCircuit.current",
            "Short-circuit current, lasting rms",
            fault.lasting().rms(),
            "A")
        .scalar(
            "shortCircuit.peak", "Short-circuit current, peak of a phase", fault.peakCurrent(), "A")
        .scalar(
            "shortCircuit.brakingTorque",
            "Short-circuit braking torque, peak",
            fault.peakTorque(),
            "N·m")
        .scalar(
            "shortCircuit.lastingTorque",
            "Short-circuit braking torque, lasting",
            fault.lastingTorque(),
            "N·m");
    fault.demagnetisingField().ifPresent(field -> magnets.addInShortCircuit(result, field));
  }

  /** The working point's own figures stand, even if a solution far from it fails. */
  private static void attempt(Result.Builder result, String figures, Runnable work) {
    try {
      work.run();
    } catch (SolverException e) {
      String text = "There are no figures of the " + figures + ": " + e.getMessage();
      result.warning(text).check(Checks.CONVERGENCE.unknown(text));
    }
  }

  private void addFromStandIn(Result.Builder result, Demagnetisation magnets, Progress progress) {
    Simulation fast =
        rating
            .simulation()
            .standIn()
            .orElseThrow(
                () ->
                    new SolverException(
                        "they take many solutions, and no fast solver can stand in for "
                            + rating.solver()
                            + "."));
    Current current = machine.operation().current();
    Rating other =
        new Rating(
            fast, fast.field(SolveRequest.Scope.FULL, List.of(current), progress.part(0, 0.5)));
    Losses losses =
        new LossSources(other, other.field().sweep(0).orElseThrow(), current)
            .at(machine.operation().speed());
    Result.Builder own = Result.builder();
    new LimitResults(other, losses, Caveats.of(other, losses), progress)
        .addManyCurrents(own, any -> magnets, progress.part(0.5, 1));
    Result found = own.build();
    result.add(found);
    found
        .scalars()
        .forEach(
            (key, figure) -> result.scalar(key, Caveats.qualified(figure, "by " + other.solver())));
  }
}

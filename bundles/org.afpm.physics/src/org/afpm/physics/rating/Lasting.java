package org.afpm.physics.rating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.afpm.numerics.Once;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.SolverException;
import org.afpm.solver.field.Sweep;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Operation;
import org.afpm.solver.material.MagnetMaterial;
import org.apache.commons.math3.complex.Complex;

/**
 * The machine once it has warmed up, at the working speed and current angle. Warm magnets have a
 * weaker field, so the field is solved again at the temperatures and currents in question.
 */
public final class Lasting {
  /** The share by which the last step may still move the current or the remanence. */
  private static final double TOLERANCE = 0.025;

  /** The same for coarse solutions. */
  private static final double NEAR = 0.1;

  /** A remanence within this share of the working point's needs no solution of its own. */
  private static final double SAME_REMANENCE = 0.002;

  private static final int MOST_SOLVES = 12;

  /** Of that at 20 °C. Nothing is solved for magnets that are hotter, and so weaker still. */
  private static final double LEAST_REMANENCE = 0.2;

  /**
   * The greatest lasting load.
   *
   * @param current rms
   * @param torque its size at the shaft
   * @param damage how that current would harm the magnets, if it would
   */
  public record Continuous(
      double current, double torque, Thermal.State state, Optional<String> damage) {}

  private final Rating rating;
  private final Machine machine;
  private final Operation operation;
  private final Thermal thermal;
  private final LoadModel.Point working;

  /** The same point from a coarse solution. Its difference corrects all other coarse ones. */
  private final Supplier<LoadModel.Point> coarse;

  private Lasting(Rating rating, Function<Lasting, LoadModel.Point> start, Progress progress) {
    this.rating = rating;
    machine = rating.machine();
    operation = machine.operation();
    thermal = new Thermal(rating, operation.speed());
    working = start.apply(this);
    coarse =
        new Once<>(
            () ->
                solve(
                    working.current(),
                    operation,
                    SolveRequest.Detail.COARSE,
                    Progress.cancelledWhen(progress::cancelled)));
  }

  /** Takes a rating whose first sweep is at the working point, and that sweep's losses. */
  public static Lasting of(Rating rating, Losses losses, Progress progress) {
    return new Lasting(rating, own -> own.point(rating, own.operation.current(), losses), progress);
  }

  /**
   * For a rating without a sweep at the working point: it starts from a solution without current.
   */
  public static Lasting of(Rating rating, Progress progress) {
    return new Lasting(
        rating, own -> own.solve(0, own.operation, SolveRequest.Detail.FINE, progress), progress);
  }

  /**
   * The steady state from the working point's solution alone. It is exact at its own temperatures.
   */
  public Optional<Thermal.State> estimate() {
    return settle(new LoadModel(rating, working, List.of()));
  }

  Optional<Thermal.State> settle(LoadModel model) {
    return thermal.settle(model, working.current() * working.current());
  }

  /**
   * The working current between the working temperature and another, by one more solution there.
   */
  LoadModel towards(double magnets, double winding, SolveRequest.Detail detail, Progress progress) {
    double change = machine.magnets().material().remanenceAt(magnets) / machine.remanence() - 1;
    boolean solved = Math.abs(change) > SAME_REMANENCE && !rating.simulation().slow();
    Operation state = operation.atTemperatures(solvable(magnets), winding);
    return new LoadModel(
        rating,
        working,
        solved ? List.of(corrected(working.current(), state, detail, progress)) : List.of());
  }

  /**
   * Solves at the best estimate of the continuous current and its temperatures, until that stays
   * put. Empty if the machine overheats without any current.
   *
   * @throws SolverException if it does not stay put
   */
  public Optional<Continuous> continuous(Progress progress) {
    Estimate estimate = estimate(working, List.of());
    List<LoadModel.Point> points = new ArrayList<>(List.of(working));
    boolean fine = false;
    for (int solves = 0; solves < MOST_SOLVES; solves++) {
      Progress share = progress.part(1 - Math.pow(0.5, solves), 1 - Math.pow(0.5, solves + 1));
      LoadModel.Point latest =
          corrected(
              estimate.current,
              estimate.temperatures,
              fine ? SolveRequest.Detail.FINE : SolveRequest.Detail.COARSE,
              share);
      estimate = estimate(latest, points);
      if (fine && estimate.step < TOLERANCE) {
        return estimate.rating;
      }
      points.add(latest);
      // Coarse solutions find the place, and fine ones there give the figures.
      if (!fine && estimate.step < NEAR) {
        fine = true;
        points.retainAll(List.of(working));
      }
    }
    throw new SolverException("the current did not settle in " + MOST_SOLVES + " solutions.");
  }

  /**
   * Where to solve next.
   *
   * @param step the share by which that moves the current or the remanence
   */
  private record Estimate(
      Optional<Continuous> rating, double current, Operation temperatures, double step) {}

  private Estimate estimate(LoadModel.Point latest, List<LoadModel.Point> earlier) {
    LoadModel model = new LoadModel(rating, latest, earlier);
    Optional<Continuous> found =
        thermal.limit(model).map(limit -> atLimit(model, Math.sqrt(limit.load()), limit.state()));
    double current = found.map(Continuous::current).orElse(0.0);
    double magnets =
        solvable(found.map(own -> own.state.magnets()).orElseGet(() -> idleMagnets(model)));
    double winding =
        found.map(own -> own.state.meanWinding()).orElse(machine.cooling().windingLimit());
    double step =
        Math.max(
            current == latest.current()
                ? 0
                : Math.abs(current - latest.current()) / Math.max(current, latest.current()),
            Math.abs(machine.magnets().material().remanenceAt(magnets) / latest.remanence() - 1));
    return new Estimate(found, current, operation.atTemperatures(magnets, winding), step);
  }

  /** Their temperature without current, but no more than their limit. */
  private double idleMagnets(LoadModel model) {
    return Math.min(
        machine.cooling().magnetLimit(),
        thermal.settle(model, 0).map(Thermal.State::magnets).orElse(Thermal.CEILING));
  }

  private Continuous atLimit(LoadModel model, double current, Thermal.State state) {
    double gap = model.torque(current, state.magnets());
    double shaft = gap - (operation.speed() > 0 ? state.losses().drag() / operation.speed() : 0);
    return new Continuous(
        current,
        Math.max(0, Math.signum(gap) * shaft),
        state,
        new Demagnetisation(machine, state.magnets())
            .damage(model::demagnetisingField, "at the continuous current"));
  }

  private double solvable(double magnets) {
    MagnetMaterial grade = machine.magnets().material();
    double share = grade.remanenceAt(magnets) / grade.remanence();
    return share >= LEAST_REMANENCE
        ? magnets
        : magnets + (LEAST_REMANENCE - share) / grade.remanenceCoefficient();
  }

  /** An instant solver has nothing to save. */
  private LoadModel.Point corrected(
      double rms, Operation state, SolveRequest.Detail detail, Progress progress) {
    return detail == SolveRequest.Detail.FINE
            || rating.simulation().solver().contribution().speed() == FieldSolver.Speed.INSTANT
        ? solve(rms, state, SolveRequest.Detail.FINE, progress)
        : solve(rms, state, SolveRequest.Detail.COARSE, progress).corrected(coarse.get(), working);
  }

  private LoadModel.Point solve(
      double rms, Operation state, SolveRequest.Detail detail, Progress progress) {
    Current current = Current.ofRms(rms, operation.currentAngle());
    Rating solved = rating.solved(state, List.of(current), detail, progress);
    Losses losses =
        new LossSources(solved, solved.field().sweep(0).orElseThrow(), current)
            .at(operation.speed());
    return point(solved, current, thermal.atWorkingTemperature(losses, state.windingTemperature()));
  }

  private LoadModel.Point point(Rating solved, Current current, Losses losses) {
    Sweep sweep = solved.field().sweep(0).orElseThrow();
    // A solver without armature field has no inductance between ribs, and so no reluctance torque.
    Complex linkage =
        solved
            .linkage(0, current)
            .orElseGet(() -> new Complex(solved.magnetLinkage().orElseThrow()));
    return new LoadModel.Point(
        current.rms(),
        solved.machine().remanence(),
        losses,
        Circuit.torque(machine, linkage, Current.ofRms(1, operation.currentAngle())),
        sweep.demagnetisingField());
  }
}

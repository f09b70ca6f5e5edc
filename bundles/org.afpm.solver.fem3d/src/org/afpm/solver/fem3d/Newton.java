package org.afpm.solver.fem3d;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afpm.field3d.Chain;
import org.afpm.field3d.Position;
import org.afpm.field3d.Solved;
import org.afpm.field3d.Splines;
import org.afpm.field3d.Spot;
import org.afpm.io.Decimals;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;

/** Newton's method at one position after another. */
final class Newton implements Chain {
  /** The rms distance of a body's iron from its curve that ends the iteration, in T. */
  private static final double TOLERANCE = 4e-3;

  /** A body that is this much nearer keeps its factor while the other goes on. */
  private static final double SETTLED = 0.5;

  private static final int MOST_STEPS = 60;

  private final Model model;
  private final Machine machine;
  private final List<Half> halves;
  private List<Spot> spots = List.of();
  private List<Lattice.Place> places = List.of();

  Newton(Model model) {
    this.model = model;
    machine = model.mesh().machine();
    halves = model.halves();
  }

  @Override
  public Solved solve(Position position, Progress progress) {
    tie(position);
    Half.Drive drive = new Half.Drive(position.phases(machine, position.current()).toArray(), true);
    for (int step = 1; step <= MOST_STEPS; step++) {
      progress.checkCancelled();
      Joint joint = new Joint(halves, progress);
      List<double[]> solutions = joint.solve(drive);
      Samples distances =
          Samples.of(halves.size(), i -> halves.get(i).follow(drive, solutions.get(i)));
      if (distances.max() <= TOLERANCE) {
        return read(position, joint, drive, solutions, step);
      }
      IntStream.range(0, halves.size())
          .filter(i -> distances.get(i) > SETTLED * TOLERANCE)
          .forEach(i -> halves.get(i).linearise());
    }
    throw new SolverException(
        "fem3d did not converge in %s Newton steps at %s electrical degrees and %s A."
            .formatted(
                MOST_STEPS,
                Decimals.brief(Math.toDegrees(position.angle())),
                Decimals.brief(position.current().rms())));
  }

  /**
   * The multipliers stand still, so the stator keeps its factor for the first step at a new
   * position.
   */
  private void tie(Position position) {
    Splines splines = new Splines(model.mesh(), position.extra());
    Half rotor = halves.get(Model.ROTOR);
    Half stator = halves.get(Model.STATOR);
    rotor.tie(new Face(rotor.lattice, splines, position.angle() / machine.polePairs()));
    if (stator.face() == null || stator.face().multipliers() != splines.multipliers()) {
      stator.tie(new Face(stator.lattice, splines, 0));
    }
  }

  private Solved read(
      Position position, Joint joint, Half.Drive drive, List<double[]> solutions, int steps) {
    if (!position.spots().equals(spots)) {
      spots = position.spots();
      places =
          spots.parallelStream()
              .map(spot -> model.lattices().get(FieldReader.body(model.mesh(), spot)).find(spot))
              .toList();
    }
    FieldReader reader = new FieldReader(halves, drive, solutions);
    return new Solved(
        linkages(drive, solutions),
        model.mesh().copies() * halves.get(Model.ROTOR).face().torque(solutions.get(Model.ROTOR)),
        position.extra() == Position.Extra.INDUCTANCE
            ? Optional.of(
                position.inductance(
                    machine,
                    axis -> {
                      Half.Drive change =
                          new Half.Drive(
                              position.phases(machine, Position.CHANGES.get(axis)).toArray(),
                              false);
                      return linkages(change, joint.solve(change));
                    }))
            : Optional.empty(),
        position.extra() == Position.Extra.FIGURES
            ? Solved.figures(model.mesh(), reader.pull(), reader::teeth)
            : Map.of(),
        reader.read(spots, places),
        steps);
  }

  private Samples linkages(Half.Drive drive, List<double[]> solutions) {
    return halves
        .get(Model.STATOR)
        .linkages(drive, solutions.get(Model.STATOR))
        .times(model.mesh().copies());
  }

  @Override
  public Supplier<Chain> branches() {
    return branches(model, halves.stream().map(Half::states).toList());
  }

  /** It must not hold on to a chain's factors. */
  private static Supplier<Chain> branches(Model model, List<List<double[]>> states) {
    return () -> {
      Newton branch = new Newton(model);
      IntStream.range(0, states.size()).forEach(i -> branch.halves.get(i).startFrom(states.get(i)));
      return branch;
    };
  }

  @Override
  public void close() {
    // It holds nothing but memory.
  }
}

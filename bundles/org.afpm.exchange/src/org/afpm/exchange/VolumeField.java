package org.afpm.exchange;

import org.afpm.drawing.FieldMesh;
import org.afpm.engine.Solvers3d;
import org.afpm.engine.Subject;
import org.afpm.physics.Simulation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.field.FieldVolume;

/**
 * The flux density in the iron and the magnets of the whole machine.
 *
 * @param solver the id of the solver that gave it
 * @param mesh with at least one cell
 */
public record VolumeField(String solver, FieldMesh mesh) {
  /**
   * Solves with the subject's solver if that has such a field, and else with the built-in one that
   * has.
   */
  public static VolumeField of(
      Subject subject, double rotorAngle, SolveRequest.Detail detail, Progress progress) {
    String solver = Solvers3d.choose(subject.engine().contributions(), subject.solver());
    Simulation own = subject.engine().prepare(subject.design(), solver);
    // The axis of skewed magnets would take longer in 3D than the field itself.
    Simulation aligned =
        subject.noLoad()
            ? own
            : own.of(
                own.standIn()
                    .orElse(own)
                    .aligned(Progress.cancelledWhen(progress::cancelled))
                    .machine());
    FieldVolume field =
        aligned
            .volumeField(rotorAngle, !subject.noLoad(), detail, progress)
            .filter(found -> !found.cells().isEmpty())
            .orElseThrow(
                () -> new InvalidInputException(solver + " gives no field in 3D for this design."));
    progress.checkCancelled();
    return new VolumeField(solver, new FieldMesh(field));
  }
}

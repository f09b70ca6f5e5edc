package org.afpm.physics;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.solver.Contribution;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Leakage;
import org.afpm.solver.LossModel;
import org.afpm.solver.Saturation;
import org.afpm.solver.Slotting;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Trait;

/** The one place that lets a machine through to a contribution, or says why not. */
public final class Admission {
  private Admission() {}

  /** The traits that the contribution does not understand, or else its own objection. */
  public static Optional<String> objection(Contribution contribution, Machine machine) {
    return Simulation.guarded(
        contribution,
        () -> {
          String unknown =
              machine.traits().stream()
                  .filter(trait -> !contribution.understands().contains(trait))
                  .sorted()
                  .map(Trait::words)
                  .collect(Collectors.joining(", or with "));
          return unknown.isEmpty() || !seesTheMachine(contribution)
              ? contribution.objection(machine)
              : Optional.of("it was not written for a machine with " + unknown + ".");
        });
  }

  /** The objection as a sentence that names the contribution. */
  public static Optional<String> refusal(Contribution contribution, Machine machine) {
    return objection(contribution, machine)
        .map(reason -> contribution.id() + " cannot treat this design: " + reason);
  }

  /** Throws the refusal as bad input. */
  public static void require(Contribution contribution, Machine machine) {
    refusal(contribution, machine)
        .ifPresent(
            sentence -> {
              throw new InvalidInputException(sentence);
            });
  }

  /** Three kinds work on a slot or a steel alone, and see the machine only if they may object. */
  private static boolean seesTheMachine(Contribution contribution) {
    boolean onParts =
        contribution instanceof Slotting
            || contribution instanceof Saturation
            || contribution instanceof LossModel;
    return !onParts
        || contribution instanceof FieldSolver
        || contribution instanceof Leakage
        || Stream.of(contribution.getClass().getMethods())
            .anyMatch(
                method ->
                    method.getName().equals("objection")
                        && method.getDeclaringClass() != Contribution.class);
  }
}

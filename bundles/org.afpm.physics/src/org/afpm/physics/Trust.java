package org.afpm.physics;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.afpm.io.Decimals;
import org.afpm.physics.rating.Circuit;
import org.afpm.physics.rating.Rating;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * Judges the solution itself: whether the machine suits the solver, and the solver has converged.
 */
public final class Trust {
  /** An uncertainty of the cogging matters if it passes both this share of it and the next. */
  private static final double OF_COGGING = 0.3;

  /** Of the torque that the working current gives on the q axis. */
  private static final double OF_TORQUE = 0.005;

  private Trust() {}

  /**
   * A solver or an end model warns only where its solution may be off, so each warning fails this
   * check.
   *
   * @param further the warnings of solutions at other currents
   */
  public static void addRange(Result.Builder result, Rating rating, List<String> further) {
    Field field = rating.field();
    Set<String> doubts = new LinkedHashSet<>(field.ends().extras().warnings());
    doubts.addAll(field.solution().extras().warnings());
    doubts.addAll(further);
    if (field.solution().quantity(FieldQuantity.AXIAL_FORCE).orElse(0)
            * field.ends().factor(FieldQuantity.AXIAL_FORCE)
        < 0) {
      doubts.add(
          "The pull comes out as a push, which cannot be: "
              + rating.solver()
              + " does not resolve this machine's field. Check it with the 3D solver getdp.");
    }
    doubts.forEach(result::warning);
    result.check(
        Checks.RANGE.passesIf(
            doubts.isEmpty(),
            doubts.stream()
                .findFirst()
                .orElse(
                    rating.solver()
                        + " knows of nothing in this machine that is out of its range.")));
  }

  /**
   * A solver whose iteration fails gives no solution at all, so this judges what its mesh leaves.
   */
  static void addConvergence(Result.Builder result, Rating rating) {
    Result sofar = result.build();
    if (sofar.check(Checks.CONVERGENCE.id()).isPresent()) {
      return;
    }
    Scalar cogging = sofar.scalars().getOrDefault(WaveformResults.COGGING, new Scalar("", 0, ""));
    double margin = cogging.uncertainty().orElse(0);
    Machine machine = rating.machine();
    double torque =
        Circuit.torque(
            machine,
            new Complex(rating.magnetLinkage().orElse(0)),
            Current.ofRms(machine.operation().current().rms(), 0));
    if (margin > OF_COGGING * cogging.value() && margin > OF_TORQUE * torque) {
      String text =
          "Cogging and ripple have not converged: the cogging is %s ± %s N·m. Raise solver.slices, or refine the solver's mesh."
              .formatted(Decimals.format(cogging.value(), 2), Decimals.format(margin, 2));
      result.warning(text).check(Checks.CONVERGENCE.unknown(text));
    } else {
      result.check(
          Checks.CONVERGENCE.is(
              Check.Status.PASS,
              "Every iteration of " + rating.solver() + " reached its tolerance."));
    }
  }
}

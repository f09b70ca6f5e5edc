package org.afpm.solver;

import java.util.Optional;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.FieldVolume;

/**
 * Computes a machine's magnetic field. The product derives EMF, torque, losses and temperatures
 * from the solution, as far as its content allows.
 */
public interface FieldSolver extends Contribution {
  /** How long a solver takes, which decides where the product uses it unasked. */
  enum Speed {
    /** Milliseconds: it may run after every edit. */
    INSTANT,
    /** About a second. */
    INTERACTIVE,
    /** Minutes: it runs only when it is named. */
    SLOW
  }

  /**
   * Solves at no load and at each current of the request.
   *
   * @throws SolverException if there is no trustworthy solution
   * @throws java.util.concurrent.CancellationException if the progress was cancelled
   */
  FieldSolution solve(SolveRequest request, Progress progress);

  /** The time that a usual design takes. */
  default Speed speed() {
    return Speed.INTERACTIVE;
  }

  /** Whether the solution holds the radial ends. If not, the design's leakage model adds them. */
  default boolean modelsRadialEnds() {
    return false;
  }

  /**
   * Whether its inductances and flux linkages hold the end turns' own field. If not, an estimate is
   * added.
   */
  default boolean modelsEndTurns() {
    return modelsRadialEnds();
  }

  /**
   * Whether it places the currents on the layout's {@code axis} and the magnets by their own
   * geometry. If not, it is handed a layout without {@code axisShift} and currents that are turned
   * by that angle, and its inductances are those of the unshifted axes.
   */
  default boolean followsAxisShift() {
    return false;
  }

  /** The id of the slotting model to use where the design names none; empty if it uses none. */
  default Optional<String> preferredSlotting() {
    return Optional.empty();
  }

  /**
   * The field in one unrolled slice: the flux density's magnitude over arc length and axial
   * position, with the vector potential as contour values. Empty if the solver has no such view.
   *
   * @param request its first load gives the current; with none the picture is at no load
   * @param radius of the slice
   * @param rotorAngle mechanical
   */
  default Optional<FieldMap> sliceField(
      SolveRequest request, double radius, double rotorAngle, Progress progress) {
    return Optional.empty();
  }

  /**
   * The field in the whole machine. Empty if the solver has no such view.
   *
   * @param request its first load gives the current; with none the field is at no load
   * @param rotorAngle mechanical
   */
  default Optional<FieldVolume> volumeField(
      SolveRequest request, double rotorAngle, Progress progress) {
    return Optional.empty();
  }
}

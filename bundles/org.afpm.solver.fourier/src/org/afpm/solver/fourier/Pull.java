package org.afpm.solver.fourier;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Vectors;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.material.MagnetisationCurve;

/**
 * The no-load pull of the slices on the rotor, with the iron's permeabilities held at their working
 * point.
 */
final class Pull {
  private static final double DIFFERENCE_STEP = 1e-4;

  /** In N/m²: across the first gap, and that less the pull across the second. */
  record Pressure(double first, double net) {}

  private final CentredMachine centred;
  private final double[] slotFactors;

  Pull(CentredMachine centred) {
    this.centred = centred;
    slotFactors =
        centred.noLoad.stream()
            .mapToDouble(
                point -> {
                  double[] face = FourierSlice.face(point.magnets());
                  return point
                      .slice()
                      .slots()
                      .map(
                          slots ->
                              4
                                  * MagnetisationCurve.MU_0
                                  * slots.pressure(face)
                                  / Vectors.dot(face, face))
                      .orElse(1.0);
                })
            .toArray();
  }

  /** Takes a slice's index, and its field in each gap. */
  Pressure pressure(int slice, List<List<Section.Side>> gaps) {
    double[] pulls =
        gaps.stream()
            .mapToDouble(
                gap -> slotFactors[slice] * gap.stream().mapToDouble(Section.Side::pressure).sum())
            .toArray();
    // The rotors of a coreless machine pull on each other alone.
    double net =
        Stack.of(centred.machine).coreless() ? 0 : pulls[0] - (pulls.length > 1 ? pulls[1] : 0);
    return new Pressure(pulls[0], net);
  }

  /** The pull across one gap of the centred machine, in N/m². */
  double centredPressure(int slice) {
    return pressure(slice, List.of(centred.noLoad.get(slice).magnets())).first;
  }

  /** The integral over the ring of a value that is given for each slice's index. */
  double overRing(IntToDoubleFunction value) {
    return Slices.integral(
        centred.slices, i -> 2 * Math.PI * centred.slices.get(i).radius() * value.applyAsDouble(i));
  }

  /**
   * Adds the stiffnesses at the design's axial shift. A tilt narrows the gap by r·cos(θ), whose
   * mean square is r²/2.
   */
  void addStiffness(FieldSolution.Builder solution) {
    double shift = centred.machine.eccentricity().axialShift();
    double step = DIFFERENCE_STEP * (centred.machine.airGap() - Math.abs(shift));
    Samples slopes =
        Samples.of(
            slotFactors.length, i -> (net(i, shift - step) - net(i, shift + step)) / (2 * step));
    solution.quantity(FieldQuantity.AXIAL_STIFFNESS, overRing(slopes::get));
    solution.quantity(
        FieldQuantity.TILT_STIFFNESS,
        overRing(i -> slopes.get(i) * Math.pow(centred.slices.get(i).radius(), 2) / 2));
  }

  private double net(int slice, double narrowing) {
    WorkingPoint point = centred.noLoad.get(slice);
    return pressure(slice, point.inGaps(point.slice()::magnetSource, narrowing)).net;
  }
}

package org.afpm.solver.slicefem;

import java.util.List;
import java.util.stream.IntStream;
import org.afpm.geometry.Slices;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.machine.Machine;

/**
 * How far the mesh and the number of slices may move a torque's swing from peak to peak. The shares
 * bound the errors that seeded random machines show against far finer solutions; a test holds them
 * on other machines.
 */
record TorqueError(Machine machine, List<Slices.Slice> slices, double refinement) {
  /** Of the swing itself. */
  private static final double OF_SWING = 0.05;

  /** Of the slices' own swings, which may cancel in their sum. */
  private static final double OF_SLICES = 0.01;

  /** Of the pull times its radius: the shear is a small difference of stresses that large. */
  private static final double OF_PULL = 7e-5;

  /**
   * With fewer unknowns than these on a slot pitch, that share grows with their spacing squared.
   */
  private static final double AMPLE_UNKNOWNS = 30;

  /**
   * The error of a Gauss rule falls with this power of what it leaves unresolved, times this
   * margin.
   */
  private static final int STEEPNESS = 4;

  private static final double MARGIN = 1.2;

  /**
   * In N·m.
   *
   * @param torques each slice's, for a metre of radial length
   * @param pullMoment the integral of the pull across all gaps times its radius
   */
  double of(List<Harmonics> torques, double pullMoment) {
    double apart =
        IntStream.range(0, slices.size())
            .mapToDouble(i -> slices.get(i).spread(torques.get(i)).swing())
            .sum();
    double radius = machine.meanRadius();
    double coarseness =
        AMPLE_UNKNOWNS
            * Resolution.of(machine, radius, 1).faceSpacing()
            / machine.slotPitch(radius);

    double mesh =
        OF_SWING * Slices.sum(slices, torques::get).swing()
            + OF_SLICES * apart
            + OF_PULL * Math.abs(pullMoment) * Math.max(1, coarseness * coarseness);

    return mesh / refinement + betweenSlices(torques);
  }

  /**
   * The highest divided difference over the radius shows what the slices cannot follow, unless it
   * changes so fast that they miss it altogether.
   */
  private double betweenSlices(List<Harmonics> torques) {
    Harmonics difference = Harmonics.ZERO;
    double weights = 0;
    for (int i = 0; i < slices.size(); i++) {
      double weight = barycentricWeight(i);
      difference = difference.plus(torques.get(i).times(weight));
      weights += Math.abs(weight);
    }
    double unresolved = difference.swing() / weights * Slices.integral(slices, i -> 1);
    double all = Slices.integral(slices, i -> torques.get(i).swing());

    return all == 0
        ? 0
        : Math.max(
            unresolved * fade(MARGIN * unresolved / all),
            all * fade(Slices.edgeSweep(machine, slices)));
  }

  private static double fade(double share) {
    return Math.min(1, Math.pow(share, STEEPNESS));
  }

  private double barycentricWeight(int index) {
    double span = Slices.integral(slices, i -> 1);
    double product = 1;
    for (int other = 0; other < slices.size(); other++) {
      product *=
          other == index ? 1 : span / (slices.get(index).radius() - slices.get(other).radius());
    }
    return product;
  }
}

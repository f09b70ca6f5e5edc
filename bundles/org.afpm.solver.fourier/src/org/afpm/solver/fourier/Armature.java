package org.afpm.solver.fourier;

import java.util.Arrays;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Stack;
import org.afpm.geometry.Symmetry;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.complex.Complex;

/**
 * The field of the currents in one slice. A band of current acts like an axial remanence, so it
 * drives the same layers as the magnets.
 */
final class Armature {
  /** A coil side of width w has next to no energy in waves with k·w above this. */
  private static final double FINEST_WAVE = 20;

  private static final int MOST_WAVES_A_SLOT = 40;

  private final FourierSlice slice;
  private final WindingSpectrum spectrum;
  private final Machine machine;
  private final CoilShape coils;

  Armature(FourierSlice slice, WindingSpectrum spectrum) {
    this.slice = slice;
    this.spectrum = spectrum;
    machine = slice.machine;
    coils = new CoilShape(machine);
  }

  /** The working harmonic for one ampere on the d axis, in phase with the magnets' fundamental. */
  Section.Side fundamental(Iron iron) {
    Complex axis = Harmonics.turn(machine.winding().layout().coilAxis());
    return solve(
        machine.polePairs(),
        iron,
        Arrays.stream(drive(machine.polePairs()))
            .mapToDouble(own -> own.multiply(axis).getReal())
            .toArray());
  }

  /**
   * The phase inductance for a metre of radial length, from the energy of all the winding's
   * harmonics.
   */
  double inductance(Iron iron) {
    int places = machine.winding().layout().slots();
    boolean slotted = machine.stator().slotted();
    // Teeth tell no more waves apart than half their number; Wave.leakage holds the rest.
    int highest =
        slotted
            ? places / 2
            : (int)
                Math.min(
                    MOST_WAVES_A_SLOT * places,
                    FINEST_WAVE * slice.radius / coils.across(0, slice.radius).length());
    int step = Symmetry.of(machine.winding().layout()).periodicity();
    double work = 0;
    for (int order = step; order <= highest; order += step) {
      if (spectrum.ofCurrent(order, 0).abs() + spectrum.ofCurrent(order, 1).abs() > 1e-9) {
        Complex[] drive = drive(order);
        double own =
            work(order, iron, Arrays.stream(drive).mapToDouble(Complex::getReal).toArray())
                + work(
                    order, iron, Arrays.stream(drive).mapToDouble(Complex::getImaginary).toArray());
        work += slotted && 2 * order == places ? own / 2 : own;
      }
    }
    // The squares of the currents add up to half their number.
    return work
        * Math.PI
        * slice.radius
        * Stack.of(machine).gaps()
        / (machine.phases().count() / 2.0 * MagnetisationCurve.MU_0);
  }

  private double work(int order, Iron iron, double[] currents) {
    Section.Side field = solve(order, iron, currents);
    double sum = 0;
    for (int band = 0; band < currents.length; band++) {
      sum += currents[band] * field.bandAxial(band) * slice.section.bands().get(band).z().length();
    }
    return sum;
  }

  private Section.Side solve(int order, Iron iron, double[] currents) {
    return slice.section.solve(
        slice.wave(order), iron, new Section.Source(slice.section.magnets().uniform(0), currents));
  }

  /**
   * For each band, the complex amplitude of μ0 times the integral of its current density along the
   * arc.
   */
  private Complex[] drive(int order) {
    double scale =
        MagnetisationCurve.MU_0
            * coils.ampereTurns()
            / (Math.PI * slice.radius * slice.wave(order).core());
    Complex first = spectrum.ofCurrent(order, 0).multiply(slice.spread(order, 0));
    Complex second = spectrum.ofCurrent(order, 1).multiply(slice.spread(order, 1));
    return slice.section.bands().stream()
        .map(
            band ->
                first
                    .multiply(band.shares()[0])
                    .add(second.multiply(band.shares()[1]))
                    .multiply(new Complex(0, -scale / band.z().length())))
        .toArray(Complex[]::new);
  }
}

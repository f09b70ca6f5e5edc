package org.afpm.solver.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.machine.Current;
import org.apache.commons.math3.complex.Complex;

/**
 * One slice at one current, with its iron's permeabilities settled.
 *
 * @param current as d + i·q in the frame of this slice's magnets
 * @param magnets the magnets' share of the field, for the electrical orders 1, 3, 5 and so on
 * @param perAmpere the working harmonic of the currents' share
 */
record WorkingPoint(
    FourierSlice slice,
    Complex current,
    Iron iron,
    List<Section.Side> magnets,
    Section.Side perAmpere) {
  /** Takes the electrical angle by which the slice's magnets lead the rotor. */
  static WorkingPoint solve(FourierSlice slice, Current load, double skew) {
    Complex current = new Complex(load.d(), load.q()).multiply(Harmonics.turn(-skew));
    Iron iron =
        slice.steels.workingPoint(
            trial -> {
              Section.Side magnets =
                  slice.section.solve(slice.magnetWave(0), trial, slice.magnetSource(0));
              return peaks(
                  magnets, load.rms() == 0 ? magnets : slice.armature.fundamental(trial), current);
            });
    return new WorkingPoint(
        slice, current, iron, slice.magnetField(iron), slice.armature.fundamental(iron));
  }

  /**
   * The field of other magnets in each gap, by harmonic, where the first gap is shorter by a
   * length.
   */
  List<List<Section.Side>> inGaps(IntFunction<Section.Source> sources, double narrowing) {
    List<List<Section.Side>> waves =
        IntStream.range(0, magnets.size())
            .mapToObj(
                i -> slice.section.solve(slice.magnetWave(i), iron, sources.apply(i), narrowing))
            .toList();
    return IntStream.range(0, Stack.of(slice.machine).gaps())
        .mapToObj(gap -> waves.stream().map(wave -> wave.get(gap)).toList())
        .toList();
  }

  /** The peaks of the fundamental flux densities. */
  Iron fluxDensities() {
    return peaks(magnets.get(0), perAmpere, current);
  }

  /** One value of the whole field over the magnets' electrical angle, at the middle of tooth 0. */
  Harmonics waveform(ToDoubleFunction<Section.Side> value) {
    return FourierSlice.odd(
        magnets.size(),
        index ->
            current
                .multiply(index == 0 ? value.applyAsDouble(perAmpere) : 0)
                .add(value.applyAsDouble(magnets.get(index))));
  }

  /** The share of the magnets' flux through the winding that saturation takes. */
  double saturationLoss() {
    return 1
        - magnets.get(0).windingAxial()
            / slice
                .section
                .solve(slice.magnetWave(0), slice.steels.unsaturated(), slice.magnetSource(0))
                .windingAxial();
  }

  /**
   * A small current along the flux meets the iron's slope; one across it only turns the flux, and
   * meets the secant.
   */
  Inductance incrementalInductance(double secant) {
    double along = slice.armature.inductance(slice.steels.incremental(fluxDensities()));
    double angle = waveform(Section.Side::windingAxial).coefficient(1).getArgument();
    double share = Math.pow(Math.cos(angle), 2);
    return new Inductance(
        share * along + (1 - share) * secant, share * secant + (1 - share) * along);
  }

  private static Iron peaks(Section.Side magnets, Section.Side perAmpere, Complex current) {
    double[] values = magnets.fluxDensities().toArray();
    double[] reaction = perAmpere.fluxDensities().toArray();
    Arrays.setAll(values, part -> current.multiply(reaction[part]).add(values[part]).abs());
    return Iron.of(values);
  }
}

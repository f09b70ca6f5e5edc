package org.afpm.solver.fourier;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Slices;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * One slice under a misplaced rotor. Each place on it sees the magnets of another radius of the
 * rotor, as in Guo and Huang (2016), section 4, and its own gaps. Where the paper drops the magnets
 * that leave the core, here their strength follows the {@link RadialProfile}.
 */
final class LocalField {
  /** Amplitudes change slowly round the machine, so these many places carry them. */
  static final int ANGLES = 24;

  /** A term of the cogging energy is dropped where it is this much smaller than the greatest. */
  private static final double NEGLIGIBLE = 1e-4;

  private final WorkingPoint point;
  private final FourierSlice slice;
  private final Machine machine;
  private final Pole pole;
  private final Misplacement place;

  /** By angle, gap and harmonic. */
  private final List<List<List<Section.Side>>> fields;

  LocalField(WorkingPoint point, Misplacement place, RadialProfile profile) {
    this.point = point;
    this.place = place;
    slice = point.slice();
    machine = slice.machine;
    pole = new Pole(machine);
    // A round magnet has no width at its very ends, and so no shape to scale.
    Interval shaped =
        new Interval(pole.radii().at(0.05), pole.radii().at(0.95))
            .hull(Interval.point(slice.radius));
    double own = profile.slice(slice.radius) / profile.at(slice.radius).abs();
    fields =
        IntStream.range(0, ANGLES)
            .mapToObj(
                i -> {
                  double radius = place.seenFromRotor(slice.radius, Harmonics.turn(angle(i))).abs();
                  MagnetLayers magnets =
                      new MagnetLayers(
                          machine, Math.max(shaped.from(), Math.min(shaped.to(), radius)));
                  double strength =
                      own
                          * profile.at(radius).abs()
                          / slice.smoothResponse(
                              machine.polePairs() / slice.radius,
                              slice.section.source(magnets.harmonic(1)));
                  return point.inGaps(
                      index ->
                          slice.section.source(magnets.harmonic(2 * index + 1).times(strength)),
                      place.narrowing(slice.radius, angle(i)));
                })
            .toList();
  }

  /** The angle from the fault's direction of one of the places. */
  static double angle(int place) {
    return 2 * Math.PI * place / ANGLES;
  }

  /** The field in each gap at one of the places. */
  List<List<Section.Side>> at(int index) {
    return fields.get(index);
  }

  /** For each rotor angle, the first gap's slotless field over the stator's angle. */
  DoubleFunction<DoubleFunction<Complex>> slotless(GapField gap) {
    List<GapField.Smooth> smooth =
        IntStream.range(0, ANGLES)
            .mapToObj(
                i -> gap.smooth(fields.get(i).get(0), place.narrowing(slice.radius, angle(i))))
            .toList();
    return rotorAngle ->
        angle -> {
          double fromFault = angle - place.direction(rotorAngle);
          double electrical =
              machine.polePairs()
                  * (angle + gain(fromFault) - pole.skewAt(slice.radius) - rotorAngle);
          double between = fromFault / angle(1);
          int before = (int) Math.floor(between);
          return smooth
              .get(Math.floorMod(before, ANGLES))
              .at(electrical)
              .multiply(before + 1 - between)
              .add(
                  smooth
                      .get(Math.floorMod(before + 1, ANGLES))
                      .at(electrical)
                      .multiply(between - before));
        };
  }

  /**
   * Adds the magnets' potential energy under the slots, over the rotor's angle. A harmonic of the
   * energy that misses the slots' order cogs too, as far as its envelope has the sideband that
   * makes up the difference.
   */
  void addCoggingEnergy(Terms energy, Slices.Slice share) {
    SlotEffect slots = slice.slots().orElse(null);
    if (slots == null) {
      return;
    }
    int teeth = machine.stator().slots();
    int highest = 4 * slice.harmonics() - 2;
    Harmonics weights =
        share.spread(Harmonics.of(highest, order -> new Complex(4 * Math.PI * slice.radius)));
    double[] designed = FourierSlice.face(point.magnets());
    double least =
        NEGLIGIBLE
            * Math.max(
                Math.abs(slots.energy(designed, 2, 0)), Math.abs(slots.energy(designed, 2, 1)));
    List<List<double[]>> faces =
        fields.stream().map(gaps -> gaps.stream().map(FourierSlice::face).toList()).toList();
    for (int harmonic = 2; harmonic <= highest; harmonic += 2) {
      int order = harmonic * machine.polePairs();
      int reach = place.sidebands(order, slice.radius);
      for (int slotOrder = Math.max(0, (order - reach + teeth - 1) / teeth);
          slotOrder * teeth <= order + reach;
          slotOrder++) {
        int sideband = slotOrder * teeth - order;
        double size = Math.abs(slots.energy(designed, harmonic, slotOrder));
        if (size > (sideband == 0 ? 0 : least)) {
          Complex amplitude =
              sideband(
                  amplitudes(faces, slots, harmonic, slotOrder), order, sideband, 2 * reach + 2);
          energy.add(
              place.timeOrder(order, sideband), amplitude.multiply(weights.coefficient(harmonic)));
        }
      }
    }
  }

  private static Harmonics amplitudes(
      List<List<double[]>> faces, SlotEffect slots, int harmonic, int slotOrder) {
    return Harmonics.of(
        Samples.of(
            ANGLES,
            i ->
                faces.get(i).stream()
                    .mapToDouble(face -> slots.energy(face, harmonic, slotOrder))
                    .sum()));
  }

  private Complex sideband(Harmonics amplitudes, int order, int sideband, int count) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      sum =
          sum.add(
              Harmonics.turn(sideband * (angle + place.direction(0)) - order * gain(angle))
                  .multiply(amplitudes.value(angle)));
    }
    return sum.divide(count);
  }

  /**
   * The angle that a place gains in the magnets' pattern, by the offset and by the skew at the
   * radius that it then sees.
   */
  private double gain(double fromFault) {
    Complex seen = place.seenFromRotor(slice.radius, Harmonics.turn(fromFault));
    return seen.getArgument() - pole.skewAt(seen.abs()) + pole.skewAt(slice.radius);
  }
}

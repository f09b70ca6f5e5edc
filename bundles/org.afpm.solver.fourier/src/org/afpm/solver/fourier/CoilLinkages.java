package org.afpm.solver.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.data.Samples;
import org.afpm.solver.machine.Eccentricity;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Each coil's flux linkage with the magnets of a misplaced rotor, over one revolution (Guo and
 * Huang, eqs 11–14). Seen from the stator, each harmonic of the magnets has a slow envelope round
 * the machine. The envelope's Fourier series splits it into travelling sidebands, so no rotor
 * position is ever solved.
 */
final class CoilLinkages {
  /** The electrical orders up to 13 feel the fault. */
  static final int HARMONICS = 7;

  private final CentredMachine centred;
  private final Machine machine;
  private final WindingLayout layout;
  private final RadialProfile.Grid grid;
  private final List<RadialProfile> profiles;
  private final List<CoilPickup> pickups;
  private final List<List<Sideband>> inPlace;
  private final double scale;

  /**
   * A travelling wave, integrated over the radius.
   *
   * @param order its periods round the machine
   * @param timeOrder its cycles in a revolution
   * @param sides what the first and the second side of a coil link
   */
  private record Sideband(int order, int timeOrder, Complex[] sides) {}

  CoilLinkages(CentredMachine centred) {
    this.centred = centred;
    machine = centred.machine;
    layout = machine.winding().layout();
    grid = RadialProfile.Grid.of(machine);
    profiles =
        IntStream.range(0, HARMONICS)
            .mapToObj(i -> new RadialProfile(grid, centred.reading(), 2 * i + 1))
            .toList();
    pickups = centred.noLoad.stream().map(CoilPickup::new).toList();
    inPlace = sidebands(new Misplacement(Eccentricity.NONE));
    Terms flux = new Terms();
    addCoil(flux, new WindingLayout.Coil(0, 0, 1), inPlace.get(0), 1);
    // The slices and the leakage model give the level, and the profiles the relative change.
    scale = centred.coilFlux().amplitude(1) / flux.sum().amplitude(machine.polePairs());
  }

  RadialProfile fundamental() {
    return profiles.get(0);
  }

  /**
   * What each coil's linkage gains by the misplacement, in the order of {@link Sweep#coilLinkages}.
   */
  List<Harmonics> gains(Misplacement place) {
    List<List<Sideband>> gaps = sidebands(place);
    double turns = scale * new CoilShape(machine).turnsInStack();
    List<Harmonics> gains = new ArrayList<>();
    for (int set = 0; set < machine.windingSets(); set++) {
      for (WindingLayout.Coil coil : layout.coils()) {
        Terms gain = new Terms();
        for (int gap = 0; gap < gaps.size(); gap++) {
          if (machine.windingSets() == 1 || gap == set) {
            addCoil(gain, coil, gaps.get(gap), turns);
            addCoil(gain, coil, inPlace.get(gap), -turns);
          }
        }
        gains.add(gain.sum());
      }
    }
    return gains;
  }

  /** Each phase's share of the coils' waveforms. Parallel paths give their mean. */
  List<Harmonics> byPhase(List<Harmonics> coils) {
    Harmonics[] phases = {Harmonics.ZERO, Harmonics.ZERO, Harmonics.ZERO};
    for (int i = 0; i < coils.size(); i++) {
      int phase = layout.coils().get(i % layout.coils().size()).phase();
      phases[phase] = phases[phase].plus(coils.get(i));
    }
    return Arrays.stream(phases).map(phase -> phase.times(1.0 / machine.currentPaths())).toList();
  }

  private void addCoil(Terms linkage, WindingLayout.Coil coil, List<Sideband> waves, double turns) {
    List<WindingLayout.Side> sides = layout.sides(coil);
    for (Sideband wave : waves) {
      for (int i = 0; i < sides.size(); i++) {
        WindingLayout.Side side = sides.get(i);
        linkage.add(
            wave.timeOrder,
            wave.sides[i]
                .multiply(centred.spectrum.at(wave.order, side.slot()))
                .multiply(new Complex(0, -turns * side.direction())));
      }
    }
  }

  /** The waves in each gap. */
  private List<List<Sideband>> sidebands(Misplacement place) {
    boolean alike = place.fault().tilt() == 0 && place.fault().axialShift() == 0;
    List<List<Sideband>> gaps = new ArrayList<>();
    for (int gap = 0; gap < Stack.of(machine).gaps(); gap++) {
      int own = gap;
      gaps.add(
          gap > 0 && alike
              ? gaps.get(0)
              : IntStream.range(0, HARMONICS)
                  .mapToObj(i -> sidebands(place, own, i))
                  .flatMap(List::stream)
                  .toList());
    }
    return gaps;
  }

  private List<Sideband> sidebands(Misplacement place, int gap, int index) {
    int order = (2 * index + 1) * machine.polePairs();
    int last = place.fault().centred() ? 0 : place.sidebands(order, machine.innerRadius());
    int count = last == 0 ? 1 : 4 * Integer.highestOneBit(last);
    List<Sideband> waves =
        IntStream.rangeClosed(-last, last)
            .filter(s -> order + s != 0)
            .mapToObj(
                s ->
                    new Sideband(
                        order + s,
                        place.timeOrder(order, s),
                        new Complex[] {Complex.ZERO, Complex.ZERO}))
            .toList();
    List<Samples> gapFactors =
        centred.noLoad.stream()
            .map(point -> gapFactor(point, place, gap, index).sample(count))
            .toList();
    Complex[] turns =
        IntStream.range(0, count)
            .mapToObj(i -> Harmonics.turn(2 * Math.PI * i / count))
            .toArray(Complex[]::new);
    for (int cell = 0; cell < grid.cells(); cell++) {
      double radius = grid.cell(cell).middle();
      int slice = nearest(radius);
      if (pickups.get(slice).reaches(radius)) {
        double[][] envelope = new double[2][count];
        for (int i = 0; i < count; i++) {
          Complex seen = place.seenFromRotor(radius, turns[i]);
          Complex value =
              profiles
                  .get(index)
                  .at(seen.abs())
                  .multiply(Harmonics.turn(-order * seen.getArgument()))
                  .multiply(gapFactors.get(slice).get(i));
          envelope[0][i] = value.getReal();
          envelope[1][i] = value.getImaginary();
        }
        FastFourierTransformer.transformInPlace(
            envelope, DftNormalization.STANDARD, TransformType.INVERSE);
        for (Sideband wave : waves) {
          int own = Math.floorMod(wave.order - order, count);
          Complex amplitude = new Complex(envelope[0][own], envelope[1][own]);
          Complex[] pickup = pickups.get(slice).at(wave.order, radius);
          Arrays.setAll(wave.sides, side -> wave.sides[side].add(pickup[side].multiply(amplitude)));
        }
      }
    }
    for (Sideband wave : waves) {
      Complex factor =
          Harmonics.turn((wave.order - order) * place.direction(0)).multiply(grid.step());
      Arrays.setAll(wave.sides, side -> wave.sides[side].multiply(factor));
    }
    return waves;
  }

  /**
   * The flux through the winding with the local gaps over that with the designed ones, over the
   * angle from the fault.
   */
  private Harmonics gapFactor(WorkingPoint point, Misplacement place, int gap, int index) {
    FourierSlice slice = point.slice();
    int order = (2 * index + 1) * machine.polePairs();
    boolean blocked = machine.stator().slotted() && order % machine.stator().slots() == 0;
    DoubleUnaryOperator flux =
        narrowing -> {
          Section.Side side =
              slice
                  .section
                  .solve(slice.wave(order), point.iron(), slice.section.unitSource(), narrowing)
                  .get(gap);
          return blocked ? side.faceAxial() : side.windingAxial();
        };
    double designed = flux.applyAsDouble(0);
    int count = place.fault().tilt() == 0 ? 1 : LocalField.ANGLES;
    return Harmonics.of(
        Samples.of(
            count,
            i ->
                Math.abs(designed) < 1e-12
                    ? 1
                    : flux.applyAsDouble(place.narrowing(slice.radius, 2 * Math.PI * i / count))
                        / designed));
  }

  private int nearest(double radius) {
    return IntStream.range(0, pickups.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(centred.slices.get(i).radius() - radius)))
        .orElseThrow();
  }
}

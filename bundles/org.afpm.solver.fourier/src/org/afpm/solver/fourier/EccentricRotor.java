package org.afpm.solver.fourier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afpm.geometry.Excitation;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Once;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FieldQuantity;
import org.afpm.solver.field.FieldSolution;
import org.afpm.solver.field.LateralForce;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;

/** What an offset, a tilt and unequal gaps change. All waveforms are over one revolution. */
final class EccentricRotor {
  private static final double DIFFERENCE_STEP = 1e-4;
  private static final int MAP_COLUMNS = 360;
  private static final int MAP_ROWS = 72;

  private final CentredMachine centred;
  private final Machine machine;
  private final Misplacement place;
  private final CoilLinkages coils;
  private final List<Harmonics> coilGains;
  private final List<Harmonics> phaseGains;
  private final double step;

  /** The rotor a small step further along the fault's direction, and one across it. */
  private final List<Misplacement> neighbours;

  private final Supplier<List<LocalField>> fields = new Once<>(this::ownFields);
  private final Supplier<Harmonics> energy = new Once<>(() -> energy(fields.get()));
  private final Supplier<List<Harmonics>> slotForces = new Once<>(this::slotForces);

  EccentricRotor(CentredMachine centred) {
    this.centred = centred;
    machine = centred.machine;
    place = new Misplacement(machine.eccentricity());
    coils = new CoilLinkages(centred);
    coilGains = coils.gains(place);
    phaseGains = coils.byPhase(coilGains);
    step = DIFFERENCE_STEP * machine.airGap();
    neighbours = List.of(place.moved(new Complex(step)), place.moved(new Complex(0, step)));
  }

  /** Each phase's flux linkage, from those of the centred machine over one electrical period. */
  List<Harmonics> phases(List<Harmonics> inPlace) {
    return IntStream.range(0, inPlace.size())
        .mapToObj(
            phase -> inPlace.get(phase).repeated(machine.polePairs()).plus(phaseGains.get(phase)))
        .toList();
  }

  /** Each coil's flux linkage at no load, up to the harmonics that feel the fault. */
  List<Samples> coilLinkages() {
    WindingLayout layout = machine.winding().layout();
    Harmonics flux = centred.coilFlux();
    Harmonics first =
        Harmonics.of(2 * CoilLinkages.HARMONICS - 1, flux::coefficient)
            .times(machine.winding().turns() * (layout.toroidal() ? 2 : 1));
    return IntStream.range(0, coilGains.size())
        .mapToObj(
            i -> {
              WindingLayout.Coil coil = layout.coils().get(i % layout.coils().size());
              return first
                  .delayed(2 * Math.PI * machine.polePairs() * coil.slot() / layout.slots())
                  .times(coil.direction())
                  .repeated(machine.polePairs())
                  .plus(coilGains.get(i))
                  .sampleInStepsOf(1);
            })
        .toList();
  }

  Harmonics cogging() {
    return energy.get().derivative().times(-1);
  }

  /**
   * By virtual work: the magnets' energy under the slots and at the core's rims, and each current
   * times its change of linkage.
   */
  LateralForce lateralForce(Current current, Pull pull) {
    List<Harmonics> parts = new ArrayList<>(slotForces.get());
    for (int axis = 0; axis < 2 && current.rms() > 0; axis++) {
      List<Harmonics> moved = coils.byPhase(coils.gains(neighbours.get(axis)));
      List<Harmonics> slopes =
          IntStream.range(0, moved.size())
              .mapToObj(phase -> slope(moved.get(phase), phaseGains.get(phase)))
              .toList();
      parts.set(
          axis,
          parts
              .get(axis)
              .plus(
                  Terms.timesCurrent(
                      slopes,
                      machine.polePairs(),
                      Excitation.balanced(machine.winding().layout(), current))));
    }
    int count =
        360
            * (2
                    * Math.min(
                        2000, Math.max(parts.get(0).highestOrder(), parts.get(1).highestOrder()))
                    / 360
                + 1);
    double rims = rimForce(pull);
    Samples along = parts.get(0).sample(count);
    Samples across = parts.get(1).sample(count);
    IntFunction<Complex> force =
        i ->
            new Complex(along.get(i) + rims, across.get(i))
                .multiply(Harmonics.turn(place.direction(2 * Math.PI * i / count)));
    return new LateralForce(
        Samples.of(count, i -> force.apply(i).getReal()),
        Samples.of(count, i -> force.apply(i).getImaginary()));
  }

  void addPull(FieldSolution.Builder solution, Pull pull) {
    List<List<Pull.Pressure>> pressures =
        IntStream.range(0, centred.slices.size())
            .mapToObj(
                slice ->
                    IntStream.range(0, LocalField.ANGLES)
                        .mapToObj(i -> pull.pressure(slice, fields.get().get(slice).at(i)))
                        .toList())
            .toList();
    solution.quantity(
        FieldQuantity.AXIAL_FORCE,
        pull.overRing(slice -> roundMean(i -> pressures.get(slice).get(i).first())));
    solution.quantity(
        FieldQuantity.NET_AXIAL_FORCE,
        pull.overRing(slice -> roundMean(i -> pressures.get(slice).get(i).net())));
    solution.quantity(
        FieldQuantity.TILTING_MOMENT,
        pull.overRing(
            slice ->
                centred.slices.get(slice).radius()
                    * roundMean(
                        i -> pressures.get(slice).get(i).net() * Math.cos(LocalField.angle(i)))));
  }

  /**
   * The first gap's field round the whole machine, and on the reading circle also as the rotor
   * turns.
   */
  void addGapField(FieldSolution.Builder solution) {
    for (int i = 0; i < centred.noLoad.size(); i++) {
      if (centred.noLoad.get(i) != centred.reading()) {
        GapField gap = new GapField(centred.noLoad.get(i).slice());
        solution.gapField(gap.circle(machine.poles(), fields.get().get(i).slotless(gap).apply(0)));
      }
    }
    GapField gap = new GapField(centred.reading().slice());
    DoubleFunction<DoubleFunction<Complex>> slotless =
        new LocalField(centred.reading(), place, coils.fundamental()).slotless(gap);
    solution.gapField(gap.circle(machine.poles(), slotless.apply(0)));
    int samples = gap.count(machine.poles());
    int stride = Math.max(1, samples / Math.max(MAP_COLUMNS, 12 * machine.poles()));
    int columns = samples / stride;
    int rows = Math.max(MAP_ROWS, 3 * machine.poles());
    FieldMap map =
        new FieldMap(
            "Gap field as it turns",
            "T",
            new Axis(
                "Mechanical angle", "deg", Samples.of(columns, i -> 360.0 * stride * i / samples)),
            new Axis("Rotor angle", "deg", Samples.of(rows, i -> 360.0 * i / rows)),
            Samples.of(
                rows * columns,
                i ->
                    gap.axial(
                        stride * (i % columns),
                        slotless.apply(2 * Math.PI * Math.floorDiv(i, columns) / rows))),
            Optional.empty());
    solution.extras(Result.builder().map("airGapFluxDensity.revolution", map).build());
  }

  /**
   * The force along the offset, which draws the magnets back under the core. Iron that comes to
   * face a wave lowers its energy by the pull times the depth 1/(k + k·coth(k·gap)), and the rims
   * bring it where the field is, as far as their fringe reaches.
   */
  private double rimForce(Pull pull) {
    if (Stack.of(machine).coreless()) {
      return 0;
    }
    int middle = centred.slices.size() / 2;
    RadialProfile profile = coils.fundamental();
    double pressure =
        pull.centredPressure(middle)
            / Math.pow(profile.slice(centred.slices.get(middle).radius()), 2);
    DoubleUnaryOperator rim =
        radius -> {
          double k = machine.polePairs() / radius;
          double depth = 1 / (k + k / Math.tanh(k * Stack.facePlane(machine)));
          return 2
              * Math.PI
              * radius
              * depth
              * roundMean(
                  i ->
                      Math.cos(LocalField.angle(i))
                          * Math.pow(
                              profile
                                  .at(
                                      place
                                          .seenFromRotor(
                                              radius, Harmonics.turn(LocalField.angle(i)))
                                          .abs())
                                  .abs(),
                              2));
        };
    RadialProfile.Grid grid = RadialProfile.Grid.of(machine);
    double sum = 0;
    for (int i = 0; i < grid.cells(); i++) {
      Interval cell = grid.cell(i);
      sum +=
          rim.applyAsDouble(cell.middle())
              * (CoilPickup.fringe(machine, machine.polePairs(), cell.to())
                  - CoilPickup.fringe(machine, machine.polePairs(), cell.from()));
    }
    return Stack.of(machine).gaps() * pressure * sum;
  }

  private List<Harmonics> slotForces() {
    return neighbours.stream()
        .map(
            moved ->
                machine.stator().slotted()
                    ? slope(energy.get(), energy(fields(moved)))
                    : Harmonics.ZERO)
        .toList();
  }

  private List<LocalField> ownFields() {
    return fields(place);
  }

  private List<LocalField> fields(Misplacement at) {
    return centred.noLoad.stream()
        .map(point -> new LocalField(point, at, coils.fundamental()))
        .toList();
  }

  private Harmonics energy(List<LocalField> slices) {
    Terms sum = new Terms();
    for (int i = 0; i < slices.size(); i++) {
      slices.get(i).addCoggingEnergy(sum, centred.slices.get(i));
    }
    return sum.sum();
  }

  private Harmonics slope(Harmonics ahead, Harmonics behind) {
    return ahead.plus(behind.times(-1)).times(1 / step);
  }

  private static double roundMean(IntToDoubleFunction atPlace) {
    return Samples.of(LocalField.ANGLES, atPlace).mean();
  }
}

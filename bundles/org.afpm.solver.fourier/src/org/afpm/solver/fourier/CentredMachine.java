package org.afpm.solver.fourier;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Slices;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Once;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.field.GapCircle;
import org.afpm.solver.field.Inductance;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/**
 * The slices of a machine with its rotor in place, and their sums (Guo and Huang, eq. 14).
 * Waveforms are over one electrical period.
 */
final class CentredMachine {
  /**
   * The whole machine at one current.
   *
   * @param magnets their flux linkage with phase 0
   * @param inductances each slice's, for a metre, with the secant permeabilities
   */
  record Load(
      Current current, List<WorkingPoint> points, Harmonics magnets, List<Double> inductances) {}

  final Machine machine;
  final List<Slices.Slice> slices;
  final WindingSpectrum spectrum;

  /** Each slice without current. */
  final List<WorkingPoint> noLoad;

  private final SolveRequest request;
  private final Steels steels;
  private final Supplier<WorkingPoint> reading = new Once<>(this::findReading);

  CentredMachine(SolveRequest request, Progress progress) {
    this.request = request;
    machine = request.machine();
    slices = Slices.of(machine, request.slicing());
    steels = new Steels(machine, request.saturation());
    spectrum = new WindingSpectrum(machine.winding().layout());
    noLoad =
        slices.stream()
            .map(
                slice -> {
                  progress.checkCancelled();
                  return at(slice.radius());
                })
            .toList();
  }

  /** The no-load solution on the circle on which the gap field is read. */
  WorkingPoint reading() {
    return reading.get();
  }

  private WorkingPoint findReading() {
    double radius = Slices.readingRadius(machine);
    return noLoad.stream()
        .filter(point -> Math.abs(point.slice().radius - radius) < 1e-9 * radius)
        .findFirst()
        .orElseGet(() -> at(radius));
  }

  /** The magnets' flux linkage with phase 0. */
  Harmonics linkage(List<WorkingPoint> points) {
    return Slices.sum(slices, i -> points.get(i).slice().phaseLinkage(points.get(i).magnets()));
  }

  /** The no-load flux through a turn of one face's coil that begins in slot 0. */
  Harmonics coilFlux() {
    return sum(point -> point.slice().coilFlux(point.magnets()));
  }

  Harmonics cogging() {
    return sum(point -> point.slice().coggingEnergy(point.magnets()))
        .derivative()
        .times(-machine.polePairs() * Stack.of(machine).gaps());
  }

  double toothFlux() {
    return Slices.toothFundamental(
        machine,
        sum(
            point ->
                point
                    .waveform(Section.Side::windingAxial)
                    .times(machine.slotPitch(point.slice().radius))));
  }

  double fluxPerPole() {
    return sum(point ->
            point
                .waveform(Section.Side::faceAxial)
                .filtered(
                    order ->
                        new Complex(
                            (order % 4 == 1 ? 2 : -2)
                                * point.slice().radius
                                / (order * machine.polePairs()))))
        .value(machine.winding().layout().axisShift());
  }

  Load load(Current current) {
    List<WorkingPoint> points =
        IntStream.range(0, slices.size())
            .mapToObj(i -> WorkingPoint.solve(noLoad.get(i).slice(), current, slices.get(i).lead()))
            .toList();
    return new Load(
        current,
        points,
        linkage(points),
        points.stream().map(point -> point.slice().armature.inductance(point.iron())).toList());
  }

  /** The flux linkage of phase 0 with magnets and currents. */
  Harmonics linkage(Load load) {
    Complex own =
        new Complex(load.current.d(), load.current.q())
            .multiply(Slices.integral(slices, load.inductances::get))
            .multiply(Harmonics.turn(-machine.winding().layout().axis()));
    return load.magnets.plus(FourierSlice.odd(1, index -> own));
  }

  Inductance inductance(Load load) {
    List<Inductance> parts =
        IntStream.range(0, slices.size())
            .mapToObj(i -> load.points.get(i).incrementalInductance(load.inductances.get(i)))
            .toList();
    return new Inductance(
        Slices.integral(slices, i -> parts.get(i).d()),
        Slices.integral(slices, i -> parts.get(i).q()));
  }

  List<FluxHistory> histories(Load load) {
    return IntStream.range(0, slices.size())
        .mapToObj(i -> Histories.of(load.points.get(i), slices.get(i).width()))
        .flatMap(List::stream)
        .toList();
  }

  /** The field on each slice's circle, and on that on which it is read. */
  List<GapCircle> gapField() {
    return Stream.concat(noLoad.stream(), Stream.of(reading()))
        .distinct()
        .map(
            point -> {
              GapField gap = new GapField(point.slice());
              GapField.Smooth smooth = gap.smooth(point.magnets(), 0);
              double skew = new Pole(machine).skewAt(point.slice().radius);
              return gap.circle(
                  gap.repeatingPoles(), angle -> smooth.at(machine.polePairs() * (angle - skew)));
            })
        .toList();
  }

  private Harmonics sum(Function<WorkingPoint, Harmonics> perLength) {
    return Slices.sum(slices, i -> perLength.apply(noLoad.get(i)));
  }

  private WorkingPoint at(double radius) {
    return WorkingPoint.solve(new FourierSlice(request, steels, spectrum, radius), Current.ZERO, 0);
  }
}

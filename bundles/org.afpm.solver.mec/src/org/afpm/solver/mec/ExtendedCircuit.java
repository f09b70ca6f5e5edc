package org.afpm.solver.mec;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Slot;
import org.afpm.geometry.SlotCoupling;
import org.afpm.geometry.SlottedGap;
import org.afpm.geometry.Stack;
import org.afpm.geometry.WaveLinkage;
import org.afpm.geometry.WindingField;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Once;
import org.afpm.solver.Configured;
import org.afpm.solver.Saturation;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.field.GapCircle;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.material.MagnetisationCurve;
import org.apache.commons.math3.complex.Complex;

/**
 * One slice as Tak and Ro's circuit with exact permeances of magnets and gap, and with branches for
 * both yokes and the winding. As in their paper, the iron scales the whole waveform alike.
 */
final class ExtendedCircuit implements SliceCircuit {
  /** The change of flux, as a share of the magnets', that gives an incremental inductance. */
  private static final double PROBE = 1e-3;

  /**
   * The slice at one current.
   *
   * @param current in the magnets' frame
   * @param state of the ladder
   * @param linkage the fundamental of a metre of radial length, likewise
   */
  record Loaded(Complex current, Ladder.State state, Complex linkage) {}

  final Machine machine;
  final double radius;
  final Ladder ladder;
  final Ladder.State noLoad;
  private final Optional<Configured<Saturation>> saturation;
  private final SlottedGap slots;
  private final SlotCoupling coupling;

  /** The slots' permeance over its mean: the circuit's flux holds Carter's factor already. */
  private final Supplier<Samples> ripple;

  private final GapWave.Source[] sources = new GapWave.Source[GAP_ORDERS + 1];
  private final Harmonics idealLinkage;

  /** The flux linkage for a unit flux density into the stator that comes from the rotor's side. */
  private final double linkagePerFlux;

  /** The same for one from the stator's side, which a winding in the gap sees less of. */
  private final double linkagePerOwnFlux;

  /** The ladder's magnetomotive force for one ampere. */
  private final double forcePerCurrent;

  /** The inductance of the winding's flux that stays out of the ladder. */
  private final double strayInductance;

  /** What the iron leaves of the field in the gap, the flux into the stator and the linkage. */
  private final double gapShare;

  private final double statorShare;
  private final double linkageShare;

  ExtendedCircuit(SolveRequest request, double radius, WaveLinkage winding, WindingField armature) {
    machine = request.machine();
    this.radius = radius;
    saturation = request.saturation();
    slots = new SlottedGap(machine, radius, request.slotting());
    coupling = slots.coupling();
    ripple = new Once<>(slots::ripple);
    double gap = Stack.facePlane(machine) - machine.magnets().thickness();
    List<Pole.Piece> pieces = new Pole(machine).pieces(radius);
    for (int order = 1; order <= GAP_ORDERS; order += 2) {
      sources[order] =
          new GapWave(machine, gap, wavenumber(order))
              .source(pieces, radius, machine.remanence(), order);
    }
    idealLinkage =
        winding.at(
            radius, (order, z) -> sources[order].inGap(z) * coupling.slot(wavenumber(order)));

    GapWave wave = new GapWave(machine, gap, wavenumber(1));
    double gathered = Math.abs(gathered(1));
    double face = sources[1].atStator();
    double inductance =
        armature.inductance(
            radius, k -> new GapWave(machine, gap + slots.addedLength(), k).rotorGain());
    linkagePerFlux = idealLinkage.amplitude(1) / (gathered * face);
    double depth = machine.stator().slotted() ? 0 : new CoilShape(machine).axialExtent().length();
    linkagePerOwnFlux =
        linkagePerFlux * (1 - Math.tanh(wavenumber(1) * depth / 2) / (1 + wave.rotorGain()));
    forcePerCurrent =
        machine.phases().count()
            * linkagePerOwnFlux
            / (2 * Math.PI * radius * Stack.of(machine).gaps());
    // All of the winding's flux passes through teeth, but a yoke alone sees only the fundamental.
    double permeance =
        machine.stator().slotted()
            ? inductance / (linkagePerOwnFlux * forcePerCurrent)
            : wave.statorPermeance();
    strayInductance = inductance - linkagePerOwnFlux * permeance * forcePerCurrent;
    double turnedAway = face * (1 - 1 / coupling.carterFactor()) / wave.statorPermeance();
    ladder =
        new Ladder(
            new Ladder.Ports(
                gathered * face,
                sources[1].atRotor() - wave.mutualPermeance() * turnedAway,
                permeance,
                wave.rotorPermeance(),
                gathered * wave.mutualPermeance()),
            rotorIron(),
            statorIron());
    noLoad = ladder.solve(Complex.ZERO, saturation);
    statorShare = noLoad.flux().getReal() / (gathered * face);
    linkageShare = linked(noLoad).getReal() / idealLinkage.amplitude(1);
    gapShare =
        1
            + (wave.mutualPermeance() * noLoad.rotorPotential().getReal()
                    - gathered * wave.statorPermeance() * noLoad.statorPotential().getReal())
                / face;
  }

  private Optional<Iron> rotorIron() {
    Stack stack = Stack.of(machine);
    return stack.rotorYoke().length() == 0
        ? Optional.empty()
        : Optional.of(
            new Iron.Yoke(
                FluxHistory.Part.ROTOR_IRON,
                machine.rotor().steel().curve(),
                stack.rotorYoke().length(),
                stack.rotorBack(),
                wavenumber(1),
                rotorPeak()));
  }

  /**
   * The magnets fix the shape of the flux along the rotor's yoke, which peaks between two poles.
   */
  private double rotorPeak() {
    Harmonics along =
        SliceCircuit.oddCosines(
            LINKED_ORDERS, order -> (order % 4 == 1 ? 1 : -1) * sources[order].atRotor() / order);
    return Math.max(1, along.value(0) / sources[1].atRotor());
  }

  private List<Iron> statorIron() {
    Stack stack = Stack.of(machine);
    Stator stator = machine.stator();
    MagnetisationCurve curve = stator.coreCurve();
    List<Iron> parts = new ArrayList<>();
    if (stator.slotted()) {
      double share = 1 - new Slot(machine).widthAt(radius) / coupling.pitch();
      // The flux has gathered in the tooth's own width about halfway through the tips.
      parts.add(new Iron.Teeth(curve, stack.slots().length() + stack.tips().length() / 2, share));
    }
    if (stack.statorYoke().length() > 0 || stack.statorBack() == Stack.Back.AIR) {
      parts.add(
          new Iron.Yoke(
              FluxHistory.Part.STATOR_YOKE,
              curve,
              stack.statorYoke().length(),
              stack.statorBack(),
              Math.abs(yokeWavenumber(1)),
              1));
    }
    return parts;
  }

  double wavenumber(int order) {
    return order * machine.polePairs() / radius;
  }

  /** The flux into the stator over the flux along its yoke, which teeth feed in steps. */
  double yokeWavenumber(int order) {
    return wavenumber(order)
        * (machine.stator().slotted()
            ? SlotCoupling.sinc(wavenumber(order) * coupling.pitch() / 2)
            : 1);
  }

  private double gathered(int order) {
    return machine.stator().slotted() ? coupling.tooth(wavenumber(order)) : 1;
  }

  /** The crest of the flux into the stator's iron at no load, for a square metre of the gap. */
  double statorFlux(int order) {
    return statorShare * gathered(order) * sources[order].atStator();
  }

  /** The crest of the flux along the stator's yoke at no load. */
  double yokeFlux(int order) {
    return statorShare
        * coupling.slot(wavenumber(order))
        * sources[order].atStator()
        / wavenumber(order);
  }

  /** The crest of the axial field in the gap at no load, with a smooth stator. */
  double gapField(int order, double z) {
    return gapShare * sources[order].inGap(Interval.point(z));
  }

  /** The flux density that the magnets would drive through the root of a tooth tip. */
  double tipField() {
    Slot slot = new Slot(machine);
    double reach = slot.widthAt(radius) / 2;
    double flux =
        SliceCircuit.oddCosines(
                LINKED_ORDERS,
                order ->
                    faceField(order) * reach * SlotCoupling.sinc(wavenumber(order) * reach / 2))
            .value(0);
    return flux / slot.tipHeight();
  }

  /** Takes the current in the rotor's frame, and the angle by which the magnets lead the rotor. */
  Loaded at(Current current, double skew) {
    return at(new Complex(current.d(), current.q()).multiply(Harmonics.turn(-skew)));
  }

  private Loaded at(Complex current) {
    Ladder.State state = ladder.solve(current.multiply(forcePerCurrent), saturation);
    return new Loaded(current, state, linked(state).add(current.multiply(strayInductance)));
  }

  private Complex linked(Ladder.State state) {
    Ladder.Ports gap = ladder.gap();
    Complex fromRotor =
        state.rotorPotential().multiply(gap.mutualPermeance()).add(gap.statorSource());
    return fromRotor
        .multiply(linkagePerFlux)
        .add(state.flux().subtract(fromRotor).multiply(linkagePerOwnFlux));
  }

  /** The incremental inductance along a direction of the magnets' frame. */
  double inductance(Loaded point, double direction) {
    double size =
        PROBE * ladder.gap().statorSource() / (ladder.gap().statorPermeance() * forcePerCurrent);
    Complex step = Harmonics.turn(direction).multiply(size);
    return at(point.current.add(step)).linkage.subtract(point.linkage).divide(step).getReal();
  }

  /** The flux linkage of phase 0 on load, whose harmonics are those at no load. */
  Harmonics linkage(Loaded point) {
    Complex fundamental =
        idealLinkage.coefficient(1).divide(idealLinkage.amplitude(1)).multiply(point.linkage);
    return Harmonics.of(
        LINKED_ORDERS,
        order -> order == 1 ? fundamental : idealLinkage.coefficient(order).multiply(linkageShare));
  }

  @Override
  public Harmonics linkage() {
    return idealLinkage.times(linkageShare);
  }

  @Override
  public Harmonics toothFlux() {
    return SliceCircuit.oddCosines(LINKED_ORDERS, order -> coupling.pitch() * statorFlux(order));
  }

  @Override
  public Harmonics poleFlux() {
    return SliceCircuit.oddCosines(
        LINKED_ORDERS, order -> (order % 4 == 1 ? 2 : -2) * faceField(order) / wavenumber(order));
  }

  /** The crest of the field at the stator's face at no load, averaged over teeth and slots. */
  double faceField(int order) {
    return gapShare * sources[order].atStator() / coupling.carterFactor();
  }

  @Override
  public OptionalDouble magnetFlux() {
    if (machine.magnets().halbach().isPresent() || !Stack.of(machine).backed()) {
      return OptionalDouble.empty();
    }
    double half = radius * new Pole(machine).halfAngle(radius);
    double smooth = 2 * half * machine.remanence();
    for (int order = 1; order <= GAP_ORDERS; order += 2) {
      double wavenumber = wavenumber(order);
      smooth -= sources[order].midHeightDrop() * 2 * Math.sin(wavenumber * half) / wavenumber;
    }
    return OptionalDouble.of(smooth * gapShare / coupling.carterFactor());
  }

  @Override
  public double pressure() {
    return Math.pow(SliceCircuit.oddCosines(GAP_ORDERS, this::faceField).rms(), 2) / (2 * MU_0);
  }

  @Override
  public GapCircle circle() {
    double plane = Stack.readingPlane(machine);
    return slots.circle(
        SliceCircuit.oddCosines(
            GAP_ORDERS, order -> gapField(order, plane) / coupling.carterFactor()),
        ripple.get());
  }

  @Override
  public double fluxConcentration() {
    return SliceCircuit.fluxConcentration(coupling, ripple.get());
  }

  @Override
  public Map<FluxHistory.Part, Double> crests() {
    Map<FluxHistory.Part, Double> crests = new EnumMap<>(FluxHistory.Part.class);
    List<Iron> parts = ladder.parts();
    for (int part = 0; part < parts.size(); part++) {
      crests.put(parts.get(part).part(), noLoad.crests().get(part));
    }
    return crests;
  }
}

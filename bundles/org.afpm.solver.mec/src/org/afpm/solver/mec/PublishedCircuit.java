package org.afpm.solver.mec;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.afpm.geometry.Pole;
import org.afpm.geometry.Slot;
import org.afpm.geometry.SlotCoupling;
import org.afpm.geometry.SlottedGap;
import org.afpm.geometry.Stack;
import org.afpm.geometry.WaveLinkage;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.field.GapCircle;
import org.afpm.solver.machine.Machine;

/**
 * One slice as Tak and Ro (2020) print it: eqs 23–41 for the flux of a pole, which fills the width
 * of eq. 29 evenly, and eqs 61–71 for the slots.
 */
final class PublishedCircuit implements SliceCircuit {
  /** Magnets that touch would have no reluctance between them in eq. 25. */
  private static final double NARROWEST_SPACE = 1e-6;

  /** The reluctances of one pole for a metre of radial length, and the gap's area in them. */
  record Reluctances(double magnet, double gap, double leakage, double gapWidth) {
    static Reluctances of(Machine machine, double width, double space) {
      double height = machine.magnets().thickness();
      double gap = Stack.facePlane(machine) - height;
      double magnet = height / (MU_0 * machine.magnets().material().recoilPermeability() * width);
      double between =
          Math.PI / (MU_0 * Math.log1p(Math.PI * gap / Math.max(space, NARROWEST_SPACE)));
      double toRotor = Math.PI / (MU_0 * Math.log1p(Math.PI * Math.min(gap, space / 2) / height));
      double gapWidth = width + 2 * gap; // eq. 29
      return new Reluctances(
          magnet, gap / (MU_0 * gapWidth), 2 * magnet / toRotor + 4 * magnet / between, gapWidth);
    }

    /** Eq. 34 over the remanent flux, for the stator's reluctance on this side of the machine. */
    double gapShare(double stator) {
      return 1 / (1 + (gap + stator) / magnet * (1 + leakage));
    }

    /** Eq. 35 likewise. */
    double magnetShare(double stator) {
      return (1 + (gap + stator) / magnet * leakage) * gapShare(stator);
    }
  }

  private final Machine machine;
  private final double radius;
  private final WaveLinkage winding;
  private final SlottedGap slots;
  private final Samples ripple;
  private final double concentration;
  private final Reluctances reluctances;
  private final double magnetFlux;
  private final double gapField;

  PublishedCircuit(SolveRequest request, double radius, WaveLinkage winding) {
    machine = request.machine();
    this.radius = radius;
    this.winding = winding;
    slots = new SlottedGap(machine, radius, request.slotting());
    ripple = slots.ripple().times(1 / slots.carterFactor());
    concentration = SliceCircuit.fluxConcentration(slots.coupling(), ripple);
    double pitch = machine.polePitch(radius);
    double width = pitch * new Pole(machine).arcRatio(radius); // eq. 39
    reluctances = Reluctances.of(machine, width, pitch - width);
    double remanent = machine.remanence() * width;
    double length =
        Stack.of(machine).coreless()
            ? 0
            : Stack.of(machine).whole().to() - Stack.facePlane(machine);
    DoubleUnaryOperator stator =
        permeability -> length / (MU_0 * permeability * reluctances.gapWidth); // eq. 27
    double permeability =
        Permeabilities.of(
            List.of(machine.stator().coreCurve()),
            // eq. 46
            trial ->
                new double[] {
                  remanent * reluctances.gapShare(stator.applyAsDouble(trial[0])) / pitch
                },
            request.saturation())[0];
    double reluctance = stator.applyAsDouble(permeability);
    gapField = remanent * reluctances.gapShare(reluctance) / reluctances.gapWidth; // eq. 41
    magnetFlux = remanent * reluctances.magnetShare(reluctance);
  }

  private double smooth(int order) {
    return 4
        * gapField
        / (Math.PI * order)
        * Math.sin(wavenumber(order) * reluctances.gapWidth / 2);
  }

  /** Eq. 70, averaged over a slot pitch. */
  private double slotted(int order) {
    return smooth(order) * ripple.mean() * concentration;
  }

  private double wavenumber(int order) {
    return order * machine.polePairs() / radius;
  }

  private Harmonics fluxThrough(double width) {
    return SliceCircuit.oddCosines(
        LINKED_ORDERS,
        order -> slotted(order) * width * SlotCoupling.sinc(wavenumber(order) * width / 2));
  }

  @Override
  public Harmonics linkage() {
    return winding.at(radius, (order, z) -> slotted(order));
  }

  @Override
  public Harmonics toothFlux() {
    return fluxThrough(machine.slotPitch(radius));
  }

  @Override
  public Harmonics poleFlux() {
    return fluxThrough(machine.polePitch(radius));
  }

  @Override
  public OptionalDouble magnetFlux() {
    return OptionalDouble.of(magnetFlux);
  }

  @Override
  public double pressure() {
    return Math.pow(SliceCircuit.oddCosines(GAP_ORDERS, this::slotted).rms(), 2) / (2 * MU_0);
  }

  @Override
  public GapCircle circle() {
    return slots.circle(
        SliceCircuit.oddCosines(GAP_ORDERS, this::smooth), ripple.times(concentration));
  }

  @Override
  public double fluxConcentration() {
    return concentration;
  }

  @Override
  public Map<FluxHistory.Part, Double> crests() {
    if (!machine.stator().slotted()) {
      return Map.of();
    }
    double tooth = machine.slotPitch(radius) - new Slot(machine).widthAt(radius);
    return Map.of(FluxHistory.Part.TEETH, toothFlux().value(0) / tooth); // eq. 71
  }
}

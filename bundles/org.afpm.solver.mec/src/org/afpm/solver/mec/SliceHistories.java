package org.afpm.solver.mec;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Slot;
import org.afpm.geometry.SlotCoupling;
import org.afpm.geometry.Stack;
import org.afpm.numerics.GaussRule;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Stator;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;

/** The flux density over one period in the stator of a slice, part by part. */
final class SliceHistories {
  private static final int SAMPLES = 48;
  private static final int HIGHEST_ORDER = 13;
  private static final Samples COSINE =
      Samples.of(SAMPLES, i -> Math.cos(2 * Math.PI * i / SAMPLES));
  private static final Samples NO_FIELD = Samples.of(SAMPLES, i -> 0);

  /** The factor that turns a cosine into a sine. */
  private static final Complex SINE = new Complex(0, -1);

  private final ExtendedCircuit circuit;
  private final Machine machine;
  private final Stack stack;
  private final Ladder.State state;
  private final double width;
  private final double pitch;

  /** The area of all gaps that the slice stands for. */
  private final double area;

  /** The teeth's share of the pitch; 1 without slots. */
  private final double share;

  private final List<FluxHistory> histories = new ArrayList<>();

  private SliceHistories(ExtendedCircuit circuit, double width, Ladder.State state) {
    this.circuit = circuit;
    this.width = width;
    this.state = state;
    machine = circuit.machine;
    stack = Stack.of(machine);
    pitch = machine.slotPitch(circuit.radius);
    area = 2 * Math.PI * circuit.radius * width * stack.gaps();
    share = 1 - new Slot(machine).widthAt(circuit.radius) / pitch;
  }

  /** Takes the radial length that the slice stands for. */
  static List<FluxHistory> of(ExtendedCircuit circuit, double width, Ladder.State state) {
    SliceHistories slice = new SliceHistories(circuit, width, state);
    for (int part = 0; part < circuit.ladder.stator().size(); part++) {
      double concentration = state.crests().get(part) / state.flux().abs();
      if (!(circuit.ladder.stator().get(part) instanceof Iron.Yoke yoke)) {
        slice.addTeeth(concentration);
      } else if (yoke.thickness() > 0) {
        slice.addYoke(yoke, concentration);
      }
    }
    if (new Slot(circuit.machine).tipHeight() > 0) {
      slice.addTips();
    }
    if (!circuit.machine.stator().slotted()) {
      slice.addWinding();
    }
    return slice.histories;
  }

  /**
   * Flux that enters one half of a tooth's face and leaves the other crosses the tooth's head. It
   * is the face's first cosine mode, which reaches 1/π of the tooth's width into it.
   */
  private void addTeeth(double concentration) {
    double length = stack.slots().length() + stack.tips().length();
    double head = Math.min(length, share * pitch / Math.PI);
    Samples axial = wave(order -> loaded(order, concentration * circuit.statorFlux(order)));
    double density = Math.sqrt(Math.PI / (2 * share * pitch * head));
    Samples across =
        wave(
            order -> {
              double angle = circuit.wavenumber(order) * pitch / 2;
              double flux =
                  circuit.faceField(order) * (1 - Math.cos(angle)) / circuit.wavenumber(order);
              return SINE.multiply(density * flux);
            });
    add(FluxHistory.Part.TEETH, area * share * head, across, axial);
    add(FluxHistory.Part.TEETH, area * share * (length - head), NO_FIELD, axial);
  }

  /** A tip carries what it has gathered from the gap, and the leakage across the opening. */
  private void addTips() {
    Stator stator = machine.stator();
    Slot slot = new Slot(machine);
    double opening = slot.openingAt(circuit.radius);
    double overhang = ((1 - share) * pitch - opening) / 2;
    // The rms of a flux that rises evenly from the tip's end to its root.
    double reach = Math.sqrt(Math.pow((opening + overhang) / 2, 2) + overhang * overhang / 12);
    Complex leakage =
        state
            .statorPotential()
            .subtract(state.force())
            .multiply(SINE)
            .multiply(2 * MU_0 * Math.sin(circuit.wavenumber(1) * pitch / 2) / opening);
    // The circuit has no branch for the tips, which pass on what they cannot carry.
    double most = stator.coreCurve().fluxDensity(ValidRange.SATURATING_FIELD);
    for (int side = -1; side <= 1; side += 2) {
      double gathered = side * reach / slot.tipHeight();
      Samples along =
          wave(
              order ->
                  (order == 1 ? leakage : Complex.ZERO)
                      .add(
                          gathered
                              * circuit.faceField(order)
                              * SlotCoupling.sinc(circuit.wavenumber(order) * reach / 2)));
      add(
          FluxHistory.Part.TEETH,
          area * overhang / pitch * slot.tipHeight(),
          along.map(value -> Math.max(-most, Math.min(most, value))),
          NO_FIELD);
    }
  }

  /** Each component is an rms over the yoke's section. */
  private void addYoke(Iron.Yoke yoke, double concentration) {
    boolean crossed = yoke.back() == Stack.Back.CROSSED;
    double along = crossed ? 0 : concentration * yoke.wavenumber();
    // A tooth's flux spreads within a radian of the slot pitch, and falls evenly unless it crosses.
    double depth = 2 * Math.PI * yoke.thickness() / pitch;
    double across =
        crossed ? Math.sqrt(1 + (1 / share - 1) * Math.tanh(depth) / depth) : 1 / Math.sqrt(3);
    double underTeeth = machine.stator().slotted() ? share : 0;
    add(
        FluxHistory.Part.STATOR_YOKE,
        area * yoke.thickness(),
        wave(
            order -> {
              // Under a tooth the flux passes evenly from that behind one slot to the next one's.
              double dip = underTeeth * (1 - Math.cos(circuit.wavenumber(order) * pitch)) / 3;
              return loaded(order, along * Math.sqrt(1 - dip) * circuit.yokeFlux(order))
                  .multiply(SINE);
            }),
        wave(order -> loaded(order, across * circuit.statorFlux(order))));
  }

  /** A winding in the gap lies in the magnets' field. */
  private void addWinding() {
    CoilShape shape = new CoilShape(machine);
    WindingLayout layout = machine.winding().layout();
    double side = shape.sideArea() * shape.turnsInStack() / machine.winding().turns();
    double volume = side * layout.slots() * layout.layers() * width * stack.gaps();
    GaussRule rule = GaussRule.of(2);
    for (int i = 0; i < rule.size(); i++) {
      double z = shape.axialExtent().at(rule.point(i));
      double depth = Stack.facePlane(machine) - z;
      add(
          FluxHistory.Part.WINDING,
          volume * rule.weight(i),
          wave(
              order ->
                  SINE.multiply(
                      circuit.gapField(order, z) * Math.tanh(circuit.wavenumber(order) * depth))),
          wave(order -> new Complex(circuit.gapField(order, z))));
    }
  }

  /** The current changes the fundamental of a no-load wave in the stator's iron. */
  private Complex loaded(int order, double noLoad) {
    return order == 1
        ? state.flux().multiply(noLoad / circuit.noLoad.flux().getReal())
        : new Complex(noLoad);
  }

  private void add(FluxHistory.Part part, double volume, Samples tangential, Samples axial) {
    histories.add(new FluxHistory(part, volume, 1, tangential, axial));
  }

  /** The samples of the odd orders' phasors. */
  private static Samples wave(IntFunction<Complex> phasor) {
    double[] values = new double[SAMPLES];
    for (int order = 1; order <= HIGHEST_ORDER; order += 2) {
      Complex crest = phasor.apply(order);
      for (int i = 0; i < SAMPLES; i++) {
        values[i] +=
            crest.getReal() * COSINE.get(order * i % SAMPLES)
                + crest.getImaginary() * COSINE.get((order * i + SAMPLES / 4) % SAMPLES);
      }
    }
    return Samples.of(values);
  }
}

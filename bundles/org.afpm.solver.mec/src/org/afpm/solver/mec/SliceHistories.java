package org.afpm.solver.mec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Stack;
import org.afpm.numerics.GaussRule;
import org.afpm.solver.data.Samples;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;
import org.apache.commons.math3.complex.Complex;

/** The flux density over one period in the teeth, the stator's yoke and the winding of a slice. */
final class SliceHistories {
  private static final int SAMPLES = 48;
  private static final int HIGHEST_ORDER = 13;
  private static final Samples COSINE =
      Samples.of(SAMPLES, i -> Math.cos(2 * Math.PI * i / SAMPLES));
  private static final Samples NO_FIELD = Samples.of(SAMPLES, i -> 0);

  private final ExtendedCircuit circuit;
  private final Machine machine;
  private final Stack stack;
  private final ExtendedCircuit.Loaded point;

  /** The area of all gaps that the slice stands for. */
  private final double area;

  private final double width;

  /** The fundamental flux into the stator on load, over that at no load. */
  private final Complex gain;

  private final List<FluxHistory> histories = new ArrayList<>();

  private SliceHistories(ExtendedCircuit circuit, double width, ExtendedCircuit.Loaded point) {
    this.circuit = circuit;
    this.width = width;
    this.point = point;
    machine = circuit.machine;
    stack = Stack.of(machine);
    area = 2 * Math.PI * circuit.radius * width * machine.topology().gaps();
    gain = point.state().flux().divide(circuit.noLoad.flux().getReal());
  }

  /** Takes the radial length that the slice stands for. */
  static List<FluxHistory> of(
      ExtendedCircuit circuit, double width, ExtendedCircuit.Loaded point, Armature armature) {
    SliceHistories slice = new SliceHistories(circuit, width, point);
    for (int part = 0; part < circuit.ladder.stator().size(); part++) {
      Iron iron = circuit.ladder.stator().get(part);
      double concentration = point.state().crests().get(part) / point.state().flux().abs();
      if (iron instanceof Iron.Teeth teeth) {
        slice.addTeeth(teeth, concentration);
      } else if (iron instanceof Iron.Yoke yoke && yoke.thickness() > 0) {
        slice.addYoke(yoke, concentration);
      }
    }
    slice.addWinding(armature);
    return slice.histories;
  }

  private void addTeeth(Iron.Teeth teeth, double concentration) {
    add(
        FluxHistory.Part.TEETH,
        area * teeth.share() * (stack.slots().length() + stack.tips().length()),
        NO_FIELD,
        wave(order -> concentration * circuit.statorFlux(order), gain, false));
  }

  /** The axial flux falls evenly through a yoke that it does not cross, so its rms is 1/√3. */
  private void addYoke(Iron.Yoke yoke, double concentration) {
    boolean crossed = yoke.back() == Stack.Back.CROSSED;
    double along = crossed ? 0 : concentration * yoke.wavenumber();
    double across = crossed ? 1 : 1 / Math.sqrt(3);
    add(
        FluxHistory.Part.STATOR_YOKE,
        area * yoke.thickness(),
        wave(order -> along * circuit.yokeFlux(order), gain, true),
        wave(order -> across * circuit.statorFlux(order), gain, false));
  }

  private void addWinding(Armature armature) {
    CoilShape shape = new CoilShape(machine);
    WindingLayout layout = machine.winding().layout();
    double volume =
        shape.sideArea()
            * shape.turnsInStack()
            / machine.winding().turns()
            * layout.slots()
            * layout.layers()
            * width
            * machine.topology().gaps();
    if (machine.stator().slotted()) {
      double crest = armature.slotField() * point.current().abs();
      add(FluxHistory.Part.WINDING, volume, COSINE.times(crest), NO_FIELD);
      return;
    }
    GaussRule rule = GaussRule.of(2);
    for (int i = 0; i < rule.size(); i++) {
      double z = shape.axialExtent().at(rule.point(i));
      double depth = Stack.facePlane(machine) - z;
      add(
          FluxHistory.Part.WINDING,
          volume * rule.weight(i),
          wave(
              order -> circuit.gapField(order, z) * Math.tanh(circuit.wavenumber(order) * depth),
              Complex.ONE,
              true),
          wave(order -> circuit.gapField(order, z), Complex.ONE, false));
    }
  }

  private void add(FluxHistory.Part part, double volume, Samples tangential, Samples axial) {
    histories.add(new FluxHistory(part, volume, 1, tangential, axial));
  }

  /** The sum of the odd orders' cosines or sines, with a factor on the fundamental. */
  private static Samples wave(IntToDoubleFunction amplitude, Complex factor, boolean sines) {
    double[] values = new double[SAMPLES];
    int quarterBack = 3 * SAMPLES / 4;
    for (int order = 1; order <= HIGHEST_ORDER; order += 2) {
      Complex crest = (order == 1 ? factor : Complex.ONE).multiply(amplitude.applyAsDouble(order));
      for (int i = 0; i < SAMPLES; i++) {
        int step = order * i + (sines ? quarterBack : 0);
        values[i] +=
            crest.getReal() * COSINE.get(step % SAMPLES)
                - crest.getImaginary() * COSINE.get((step + quarterBack) % SAMPLES);
      }
    }
    return Samples.of(values);
  }
}

package org.afpm.solver.fourier;

import java.util.ArrayList;
import java.util.List;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Stack;
import org.afpm.numerics.Harmonics;
import org.afpm.solver.field.FluxHistory;
import org.afpm.solver.machine.Machine;
import org.apache.commons.math3.complex.Complex;

/** The flux histories of the stator, each the mean over one part of a slice. */
final class Histories {
  private Histories() {}

  /** Takes the radial length that the slice stands for. */
  static List<FluxHistory> of(WorkingPoint point, double width) {
    Machine machine = point.slice().machine;
    Section section = point.slice().section;
    Stack stack = Stack.of(machine);
    double ring = 2 * Math.PI * point.slice().radius * width * Stack.of(machine).gaps();
    List<FluxHistory> histories = new ArrayList<>();
    if (machine.stator().slotted()) {
      Harmonics flux = point.waveform(Section.Side::windingAxial);
      double share = section.toothShare();
      // A tip's overhang gathers the tooth's flux, so it is counted with the tooth.
      double volume = ring * share * (stack.slots().length() + stack.tips().length());
      histories.add(history(FluxHistory.Part.TEETH, volume, Harmonics.ZERO, flux.times(1 / share)));
    } else {
      CoilShape coils = new CoilShape(machine);
      double volume =
          coils.sideArea()
              * coils.turnsInStack()
              / machine.winding().turns()
              * machine.winding().layout().sides().size()
              * width
              * Stack.of(machine).gaps();
      for (int i = 0; i < section.bands().size(); i++) {
        int band = i;
        histories.add(
            history(
                FluxHistory.Part.WINDING,
                volume * section.bands().get(band).shares()[0],
                point.waveform(side -> side.bandTangential(band)),
                point.waveform(side -> side.bandAxial(band))));
      }
    }
    if (stack.statorYoke().length() > 0) {
      histories.add(
          history(
              FluxHistory.Part.STATOR_YOKE,
              ring * stack.statorYoke().length(),
              point.waveform(Section.Side::yokeTangential),
              point.waveform(Section.Side::yokeAxial)));
    }
    return histories;
  }

  /**
   * The tangential field goes with the sine, so each of its harmonics is a quarter of a period off.
   */
  private static FluxHistory history(
      FluxHistory.Part part, double volume, Harmonics tangential, Harmonics axial) {
    int count = 6 * (axial.highestOrder() / 3 + 4);
    return new FluxHistory(
        part,
        volume,
        1,
        tangential.filtered(order -> Complex.I).sample(count),
        axial.sample(count));
  }
}

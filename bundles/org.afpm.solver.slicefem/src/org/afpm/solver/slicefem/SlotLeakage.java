package org.afpm.solver.slicefem;

import java.util.List;
import org.afpm.geometry.Construction;
import org.afpm.geometry.Excitation;
import org.afpm.geometry.Role;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Vectors;
import org.afpm.solver.machine.Current;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.WindingLayout;

/**
 * To first order, what a slice at no load gains if the permeance across its slots is doubled. It is
 * for a metre of radial length.
 *
 * @param cogging over the magnets' electrical angle
 * @param inductance the mean of the d and the q axis
 */
record SlotLeakage(Harmonics cogging, double inductance) {
  /** With linear teeth the flux across the slots does not reach the gap. */
  static boolean matters(Machine machine) {
    return Construction.stator(machine)
        .with(Role.TOOTH)
        .anyMatch(tooth -> !tooth.material().curve().isLinear());
  }

  /**
   * The inductance is the energy of a small current's field, so it gains that field's energy in the
   * slots.
   */
  static double inductance(SliceModel model, SliceState state) {
    WindingLayout layout = model.machine.winding().layout();
    double work = 0;
    for (Current axis : List.of(new Current(1, 0), new Current(0, 1))) {
      double[] field =
          state.answer(model.currentLoad(Excitation.balanced(layout, axis), 0)).stator();
      work += Vectors.dot(field, model.leakageLoad(field));
    }
    return model.copies * work / layout.phases().count();
  }
}

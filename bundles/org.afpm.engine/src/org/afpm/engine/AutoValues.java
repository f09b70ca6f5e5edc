package org.afpm.engine;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.solver.machine.Machine;
import org.afpm.solver.machine.Magnets;
import org.afpm.solver.machine.Winding;

/** The numbers that {@code auto} stands for in a design, for showing them beside the word. */
public final class AutoValues {
  private AutoValues() {}

  /** The SI value, if the parameter applies, is automatic, and has a number for that. */
  public static OptionalDouble of(Parameter parameter, Design design, Machine machine) {
    if (!parameter.isAuto(design) || !Parameters.DESIGN.applies(parameter, design)) {
      return OptionalDouble.empty();
    }
    Magnets.Outline outline = machine.magnets().outline();
    double length = outline.outerRadius() - outline.innerRadius();
    Winding winding = machine.winding();
    Supplier<Winding.AirCoil> coil = winding.airCoil()::orElseThrow;
    double value =
        switch (parameter.key()) {
          case "magnet.width" -> outline instanceof Magnets.Block block ? block.width() : length;
          case "magnet.length" -> length;
          case "magnet.remanence" -> machine.magnets().material().remanence();
          case "magnet.recoilPermeability" -> machine.magnets().material().recoilPermeability();
          case "winding.coils" -> winding.layout().coils().size();
          case "winding.span" -> winding.layout().span();
          case "winding.wireDiameter", "winding.conductorWidth" -> winding.wire().width();
          case "winding.conductorThickness" -> winding.wire().thickness();
          case "winding.bendRadius" -> winding.bendRadius();
          case "winding.thickness" -> coil.get().thickness();
          case "winding.sideWidth" -> coil.get().sideWidth();
          case "winding.innerDiameter" -> 2 * coil.get().innerRadius();
          case "winding.outerDiameter" -> 2 * coil.get().outerRadius();
          case "cooling.magnetLimit" -> machine.cooling().magnetLimit();
          case "bearing.bore" -> machine.bearings().bore();
          default -> Double.NaN;
        };
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}

package org.afpm.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.Stack;
import org.afpm.geometry.solid.Mirror;
import org.afpm.solver.machine.Machine;

/** The axial measures, which the section and the slice both show along their right edge. */
final class Layers {
  private Layers() {}

  static List<Dimension> dimensions(Machine machine, double edge) {
    Stack stack = Stack.of(machine);
    // A layer that the mirror plane cuts is measured whole.
    UnaryOperator<Interval> whole =
        z ->
            Mirror.of(stack)
                .map(mirror -> mirror.image(z))
                .filter(image -> image.overlap(z).length() > -1e-12)
                .map(z::hull)
                .orElse(z);
    Map<String, Interval> layers = new LinkedHashMap<>();
    layers.put("rotor.yokeThickness", whole.apply(stack.rotorYoke()));
    layers.put("magnet.thickness", stack.magnets());
    layers.put("airGap", stack.gap());
    layers.put("stator.tipHeight", stack.tips());

    layers.put(
        Stack.of(machine).coreless() ? "stator.thickness" : "stator.slotDepth",
        stack.coilShare() < 1 ? whole.apply(stack.slots()) : stack.slots());
    layers.put("stator.yokeThickness", whole.apply(stack.statorYoke()));
    List<Dimension> all = new ArrayList<>();
    layers.forEach((key, z) -> all.add(Dimension.alongY(key, edge, z).beside(-12).always()));
    if (!machine.stator().slotted()) {
      all.add(
          Dimension.alongY(
                  "winding.thickness", edge, whole.apply(new CoilShape(machine).axialExtent()))
              .beside(8));
    }
    return all;
  }
}

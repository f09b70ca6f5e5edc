package org.afpm.geometry.mesh;

import java.util.stream.Stream;
import org.afpm.geometry.Stack;
import org.afpm.geometry.Symmetry;
import org.afpm.solver.machine.Machine;

/** The part of a machine that is meshed: its smallest sector, and one half if it has two gaps. */
public record BlockMesh(
    Machine machine,
    Symmetry symmetry,
    Sizes sizes,
    double[] radii,
    RotorBody rotor,
    StatorBody stator) {

  public static BlockMesh of(Machine machine, double refinement) {
    return of(machine, Symmetry.of(machine.winding().layout()), refinement);
  }

  public static BlockMesh of(Machine machine, Symmetry symmetry, double refinement) {
    Sizes sizes = Sizes.of(machine, refinement);
    double[] radii = Rings.of(machine, sizes);
    return new BlockMesh(
        machine,
        symmetry,
        sizes,
        radii,
        new RotorBody(machine, sizes, radii, symmetry.poles()),
        new StatorBody(machine, sizes, radii, symmetry.slots()));
  }

  /** The number of nodes of triquadratic elements, each with a value of the potential. */
  public long unknowns() {
    return Stream.of(rotor, stator)
        .mapToLong(
            body -> 2L * body.width() * (2L * body.heights().length - 1) * (2L * radii.length - 1))
        .sum();
  }

  public double sectorAngle() {
    return 2 * Math.PI / symmetry.sectors();
  }

  /** How many times the model stands in the machine, mirror images included. */
  public int copies() {
    return symmetry.sectors() * Stack.of(machine).gaps();
  }

  /** The factor on the field from one sector to another that lies so many further on. */
  public int sign(int sectors) {
    return symmetry.antiperiodic() && sectors % 2 != 0 ? -1 : 1;
  }
}

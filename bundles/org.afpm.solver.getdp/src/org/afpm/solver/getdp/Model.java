package org.afpm.solver.getdp;

import java.util.stream.Stream;
import org.afpm.geometry.Symmetry;
import org.afpm.io.Decimals;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.machine.Machine;

/** The part of a machine that is meshed: its smallest sector, and one half if it has two gaps. */
record Model(
    Machine machine,
    Symmetry symmetry,
    Sizes sizes,
    double[] radii,
    RotorBody rotor,
    StatorBody stator) {
  /** So many unknowns take more than 20 GB. */
  private static final long MOST_UNKNOWNS = 1_500_000;

  static Model of(Machine machine, double refinement) {
    Symmetry symmetry = Symmetry.of(machine.winding().layout());
    Sizes sizes = Sizes.of(machine, refinement);
    double[] radii = Rings.of(machine, sizes);
    Model model =
        new Model(
            machine,
            symmetry,
            sizes,
            radii,
            new RotorBody(machine, sizes, radii, symmetry.poles()),
            new StatorBody(machine, sizes, radii, symmetry.slots()));
    if (model.unknowns() > MOST_UNKNOWNS) {
      throw new InvalidInputException(
          "getdp.refinement is %s, which gives this machine %s unknowns, but the limit is %s. Lower it."
              .formatted(Decimals.brief(refinement), model.unknowns(), MOST_UNKNOWNS));
    }
    return model;
  }

  /** The number of values of the potential. */
  long unknowns() {
    return Stream.of(rotor, stator)
        .mapToLong(
            body -> 2L * body.width() * (2L * body.heights().length - 1) * (2L * radii.length - 1))
        .sum();
  }

  double sectorAngle() {
    return 2 * Math.PI / symmetry.sectors();
  }

  /** How many times the model stands in the machine, mirror images included. */
  int copies() {
    return symmetry.sectors() * machine.topology().gaps();
  }

  /** The factor on the field from one sector to another that lies so many further on. */
  int sign(int sectors) {
    return symmetry.antiperiodic() && sectors % 2 != 0 ? -1 : 1;
  }
}

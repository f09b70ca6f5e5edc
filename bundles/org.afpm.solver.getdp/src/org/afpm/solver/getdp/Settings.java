package org.afpm.solver.getdp;

import org.afpm.geometry.mesh.BlockMesh;
import org.afpm.io.Decimals;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import org.afpm.solver.Options;
import org.afpm.solver.machine.Machine;

/**
 * The options of the solver.
 *
 * @param refinement the factor by which the mesh is finer than the default
 * @param processes how many GetDP processes may run at once
 */
record Settings(double refinement, int processes) {
  static final Option.Real REFINEMENT =
      new Option.Real(
          "refinement",
          "Mesh refinement",
          "Divides all element sizes. The time grows with its second to third power.",
          "",
          1,
          0.1,
          4);

  static final Option.Whole PROCESSES =
      new Option.Whole(
          "processes",
          "Processes",
          "How many sweeps, at no load or at one current, run side by side. Each needs its own memory.",
          2,
          1,
          64);

  /** So many unknowns take more than 20 GB. */
  private static final long MOST_UNKNOWNS = 1_500_000;

  BlockMesh mesh(Machine machine) {
    BlockMesh mesh = BlockMesh.of(machine, refinement);
    if (mesh.unknowns() > MOST_UNKNOWNS) {
      throw new InvalidInputException(
          "getdp.refinement is %s, which gives this machine %s unknowns, but the limit is %s. Lower it."
              .formatted(Decimals.brief(refinement), mesh.unknowns(), MOST_UNKNOWNS));
    }
    return mesh;
  }

  static Settings of(Options options) {
    return new Settings(options.get(REFINEMENT), options.get(PROCESSES));
  }
}

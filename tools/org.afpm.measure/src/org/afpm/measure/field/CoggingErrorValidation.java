package org.afpm.measure.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.afpm.geometry.Symmetry;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.measure.circuit.RandomDesigns;
import org.afpm.model.design.Design;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.machine.Machine;

/**
 * Whether the uncertainty that the default solver states for its cogging covers a far finer
 * solution.
 */
public final class CoggingErrorValidation implements Validation {
  /** Other machines than those that the uncertainty's shares were chosen on. */
  private static final long SEED = 2028;

  private static final int MACHINES = 40;
  private static final String PLAIN = "solver.id=slice-fem solver.leakage=none";
  private static final String FINE =
      "slice-fem.refinement=2.5 solver.slices=13 slice-fem.positions=16";

  @Override
  public String title() {
    return "Cogging: its stated uncertainty";
  }

  @Override
  public String method() {
    return """
        Seeded random slotted machines, at default settings and with a mesh 2.5 times finer on 13 slices, both without the radial
        ends. The aim of each row is the uncertainty that the default run states. It covers the mesh and the number of slices, not
        what slices miss of the true 3D field. Round magnets need far more than five slices, and their runs say so.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return of(MACHINES, Integer.MAX_VALUE);
  }

  /** The first so many machines whose sector has at most so many slots. */
  public static List<Comparison> of(int machines, int sectorSlots) {
    RandomDesigns designs = new RandomDesigns(SEED);
    List<Comparison> rows = new ArrayList<>();
    while (rows.size() < machines) {
      Design design = designs.next(PLAIN);
      Machine machine = Designs.machine(design);
      if (machine.stator().slotted()
          && Symmetry.of(machine.winding().layout()).slots() <= sectorSlots) {
        String key = "cogging.peakToPeak";
        Scalar own = Designs.runNoLoad(design).scalars().get(key);
        double fine =
            Designs.runNoLoad(Designs.ENGINE.with(design, Designs.settings(FINE))).value(key);
        String shape =
            machine.magnets().outline().getClass().getSimpleName().toLowerCase(Locale.ROOT);
        rows.add(
            Comparison.of(
                    "%s/%s, %s%s magnets"
                        .formatted(
                            machine.stator().slots(),
                            machine.poles(),
                            machine.magnets().skew() == 0 ? "" : "skewed ",
                            shape),
                    "slice-fem",
                    fine,
                    own.value(),
                    "N·m")
                .within(100 * own.uncertainty().orElseThrow() / fine));
      }
    }
    return rows;
  }
}

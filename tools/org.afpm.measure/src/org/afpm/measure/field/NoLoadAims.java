package org.afpm.measure.field;

import java.util.ArrayList;
import java.util.List;
import org.afpm.measure.Claim;
import org.afpm.measure.Comparison;
import org.afpm.solver.data.Result;

/** What the default solver is held to at no load. */
final class NoLoadAims {
  private static final String SOLVER = "slice-fem";
  private static final double FIELD = 1;
  private static final double FLUX = 1.5;
  private static final double FORCE = 3;

  private NoLoadAims() {}

  /** The rows of some machines, whose gap field and flux count towards the given claim. */
  static List<Comparison> rows(List<ReferenceCase> machines, Claim flux) {
    List<Comparison> rows = new ArrayList<>();
    for (ReferenceCase machine : machines) {
      Result result = machine.solve(SOLVER);
      for (String key : machine.expected().keySet()) {
        Comparison row = machine.compare(key, SOLVER, result);
        rows.add(
            switch (key) {
              case "airGapFluxDensity.fundamental" -> row.within(FIELD).towards(flux);
              case "toothFlux.fundamental", "fluxPerPole", "leakageCoefficient" ->
                  row.within(FLUX).towards(flux);
              case "axialForce" -> row.within(FORCE).towards(Claim.AXIAL_FORCE);
              default -> throw new IllegalStateException(key + " has no aim");
            });
      }
    }
    return rows;
  }
}

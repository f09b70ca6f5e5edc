package org.afpm.measure.field;

import java.util.List;
import org.afpm.measure.Claim;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;

/** The default solver against converged 3D values of three papers' machines. */
public final class PaperMachinesValidation implements Validation {
  @Override
  public String title() {
    return "3D at no load: the papers' machines";
  }

  @Override
  public String method() {
    return """
        The references are 3D finite elements, not measurements: GetDP 3.2.0, scalar potential,
        triquadratic hexahedra graded towards every edge, refined until a further mesh changed little.
        Steel is isotropic, and either 35JN230 or linear with a relative permeability of 1000.
        `papers.txt` in `tools/org.afpm.measure` has each machine's settings.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return NoLoadAims.rows(ReferenceCase.papers(), Claim.FLUX_OF_PAPERS);
  }
}

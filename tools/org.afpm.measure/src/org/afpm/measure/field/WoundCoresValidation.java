package org.afpm.measure.field;

import java.util.List;
import org.afpm.measure.Claim;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;

/** The default solver on the default kind of core, a wound strip. */
public final class WoundCoresValidation implements Validation {
  @Override
  public String title() {
    return "3D at no load: wound cores";
  }

  @Override
  public String method() {
    return """
        Six machines of the two sections above, with the stator wound from strip at a stacking factor of 0.95. They were
        chosen before any was solved. In the 3D model the steel and 5 % of air conduct side by side along the sheets, and
        the radial direction is linear with a relative permeability of 20. The rotor's disc stays isotropic. Each value is
        that of the finest mesh; `wound.txt` in `tools/org.afpm.measure` has the settings, and the change from the next
        coarser mesh.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return NoLoadAims.rows(ReferenceCase.read("wound.txt"), Claim.FLUX_OF_WOUND);
  }
}

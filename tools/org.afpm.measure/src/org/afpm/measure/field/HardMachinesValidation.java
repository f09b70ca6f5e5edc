package org.afpm.measure.field;

import java.util.List;
import org.afpm.measure.Claim;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;

/** The default solver on machines that radial slices suit badly. */
public final class HardMachinesValidation implements Validation {
  @Override
  public String title() {
    return "3D at no load: short, coreless and saturated machines";
  }

  @Override
  public String method() {
    return """
        The same 3D formulation as for the papers' machines, but on one medium mesh each, so a
        reference is itself uncertain by some tenths of a percent in flux and about 1 % in force. A short
        machine has 15 mm of radial length, which is less than its pole pitch. The saturated ones
        have yokes or teeth that are much too thin for their flux.
        `hard.txt` in `tools/org.afpm.measure` has each machine's settings.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return NoLoadAims.rows(ReferenceCase.hard(), Claim.FLUX_OF_HARD);
  }
}

package org.afpm.measure.fem3d;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.afpm.io.Decimals;
import org.afpm.measure.Claim;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;
import org.afpm.measure.field.ReferenceCase;

/** The cogging torque of He's machine, which takes a far finer mesh than anything else. */
public final class HeCoggingValidation implements Validation {
  private static final double AIM = 20;

  @Override
  public String title() {
    return "He's cogging torque";
  }

  @Override
  public String method() {
    return """
        This cogging torque is under 1 % of the working torque. It has ten cycles in a slot pitch, and arises at the saturated corners of open
        slots behind a gap of 0.5 mm. The table has `fem3d` on ever finer meshes, each with the uncertainty that it states.
        `./measure fem3d cogging` computes it. The last row is the reference.

        | Refinement | Unknowns | Cogging, N·m | Uncertainty, N·m |
        |--:|--:|--:|--:|
        """
        + StoredRuns.COGGING.cases().stream()
            .map(HeCoggingValidation::line)
            .collect(Collectors.joining());
  }

  private static String line(ReferenceCase run) {
    Map<String, String> settings = Designs.settings(run.settings());
    return "| %s | %s | %s | %s |\n"
        .formatted(
            settings.get("fem3d.refinement"),
            run.expected().get("fem3d.unknowns").longValue(),
            Decimals.format(run.expected().get(StoredRuns.COGGING_KEY), 3),
            Decimals.format(StoredRuns.margin(run, StoredRuns.COGGING_KEY), 2));
  }

  @Override
  public List<Comparison> comparisons() {
    List<ReferenceCase> runs = StoredRuns.COGGING.cases();
    ReferenceCase finest = runs.get(runs.size() - 1);
    return List.of(
        finest
            .compare(
                StoredRuns.COGGING_KEY,
                "slice-fem",
                Designs.runNoLoad(Designs.create(finest.settings())))
            .within(AIM)
            .towards(Claim.COGGING));
  }
}

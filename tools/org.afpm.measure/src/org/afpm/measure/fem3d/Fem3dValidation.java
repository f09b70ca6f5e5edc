package org.afpm.measure.fem3d;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.measure.Claim;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;
import org.afpm.measure.field.IndependentOnLoadValidation;
import org.afpm.measure.field.ReferenceCase;

/** The built-in 3D solver against 3D models that share no code with the product. */
public final class Fem3dValidation implements Validation {
  /** In percent. */
  private static final double FLUX_AIM = 0.5;

  private static final double FORCE_AIM = 1;
  private static final double TORQUE_AIM = 0.5;
  private static final double RIPPLE_AIM = 10;

  @Override
  public String title() {
    return "`fem3d` against independent 3D";
  }

  @Override
  public String method() {
    return """
        The references are those of the papers' machines at no load and of the independent model on load, above. The aims
        on load lie beyond each reference's own uncertainty.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return Stream.concat(
            atNoLoad(ReferenceCase.papers(), 1).stream()
                .map(
                    row ->
                        row.within(row.unit().equals("N") ? FORCE_AIM : FLUX_AIM)
                            .towards(Claim.FEM3D_FLUX)),
            IndependentOnLoadValidation.rows(
                StoredRuns.SOLVER,
                new IndependentOnLoadValidation.Aim(TORQUE_AIM, Claim.FEM3D_TORQUE),
                new IndependentOnLoadValidation.Aim(RIPPLE_AIM, Claim.FEM3D_RIPPLE))
                .stream())
        .toList();
  }

  /** These figures are those of the first position, so no other is solved. */
  static List<Comparison> atNoLoad(List<ReferenceCase> machines, double refinement) {
    return machines.stream()
        .flatMap(
            machine ->
                machine
                    .with("fem3d.positions=1 fem3d.refinement=" + refinement)
                    .against(StoredRuns.SOLVER)
                    .stream())
        .toList();
  }
}

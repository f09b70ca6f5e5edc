package org.afpm.measure.fem3d;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;
import org.afpm.measure.field.ReferenceCase;
import org.afpm.measure.getdp.ReferenceTable;
import org.afpm.solver.data.Samples;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The built-in 3D solver beside GetDP on the same mesh, and under refinement. */
public final class MeshValidation implements Validation {
  private static final List<String> MACHINES = List.of("tak", "inset", "torus-nn", "torus-ns");
  private static final double SAME_MESH = 0.7;

  /**
   * From the coarsest mesh that follows the refinement, to where the references' own error shows.
   */
  private static final List<Double> REFINEMENTS = List.of(0.35, 0.5, 0.7, 1.0);

  /** Straight edges stand for arcs, which limits the order to this. */
  private static final double EXPECTED_ORDER = 2;

  private static final double ORDER_AIM = 25;

  @Override
  public String title() {
    return "`fem3d`: the same mesh in GetDP, and refinement";
  }

  @Override
  public String method() {
    return """
        The first rows set `fem3d` beside the stored results of `getdp` at a refinement of 0.7. The last one is the order with
        which the rms error of all no-load figures of the papers' machines falls, fitted over refinements of 0.35, 0.5, 0.7 and 1.
        Straight edges stand for the arcs, so the second order is expected. On a box with a smooth field, a test finds the fourth.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return Stream.concat(
            MACHINES.stream().flatMap(id -> ReferenceTable.builtIn(id, SAME_MESH).stream()),
            Stream.of(order(ReferenceCase.papers())))
        .toList();
  }

  private static Comparison order(List<ReferenceCase> machines) {
    SimpleRegression line = new SimpleRegression();
    for (double refinement : REFINEMENTS) {
      double[] errors =
          Fem3dValidation.atNoLoad(machines, refinement).stream()
              .mapToDouble(Comparison::error)
              .toArray();
      line.addData(Math.log(refinement), Math.log(Samples.of(errors).rms()));
    }
    return Comparison.of(
            "Order of the error", StoredRuns.SOLVER, EXPECTED_ORDER, -line.getSlope(), "1")
        .within(ORDER_AIM);
  }
}

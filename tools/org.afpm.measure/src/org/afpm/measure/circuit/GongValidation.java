package org.afpm.measure.circuit;

import java.util.List;
import org.afpm.measure.Comparison;
import org.afpm.measure.Designs;
import org.afpm.measure.Validation;

/** The leakage model {@code gong} against Table 2 of its paper. */
public final class GongValidation implements Validation {
  /**
   * A row of the table: the gap in mm, the arc ratio, and the coefficient of the paper's circuit.
   */
  private record Row(int gap, double arc, double coefficient) {}

  private static final List<Row> TABLE =
      List.of(
          new Row(3, 0.9, 1.1721),
          new Row(3, 0.8, 1.1557),
          new Row(3, 0.7, 1.1536),
          new Row(2, 0.9, 1.0999),
          new Row(2, 0.8, 1.0888),
          new Row(2, 0.7, 1.0872));

  @Override
  public String title() {
    return "Gong's leakage coefficient";
  }

  @Override
  public String method() {
    return """
        The references are the circuit column of Table 2 in Gong, Xu and Xin, for \
        `examples/gong.afpm`. The paper's equations as printed give our values, not quite its own. \
        The coefficient depends on where the gap flux is counted, so it differs from the \
        `leakageCoefficient` of the 3D references: see [gong](methods/gong.md).
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    return TABLE.stream().map(GongValidation::compare).toList();
  }

  private static Comparison compare(Row row) {
    String settings =
        "solver.id=mec solver.leakage=gong winding.thickness=1 airGap=%s magnet.arcRatio=%s"
            .formatted(row.gap, row.arc);
    return Comparison.of(
            "Gap %s mm, arc %s".formatted(row.gap, row.arc),
            "gong",
            row.coefficient,
            Designs.runNoLoad(Designs.example("gong", settings)).value("leakageCoefficient"),
            "1")
        .within(1.2);
  }
}

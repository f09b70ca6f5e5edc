package org.afpm.physics.map;

import java.util.Map;
import org.afpm.io.table.CsvText;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Series;

/** Curves over the same positions as one table. */
public final class CurveTable {
  private CurveTable() {}

  /** The positions, and then a column for each series under its key. */
  public static String csv(String positions, Map<String, Series> curves) {
    Axis x = curves.values().iterator().next().x();
    CsvText csv = new CsvText().text(positions + " (" + x.unit() + ")");
    curves.forEach((key, curve) -> csv.text(key + " (" + curve.y().unit() + ")"));
    csv.endRow();
    for (int row = 0; row < x.values().size(); row++) {
      csv.number(x.values().get(row), 9);
      for (Series curve : curves.values()) {
        csv.number(curve.y().values().get(row), 7);
      }
      csv.endRow();
    }
    return csv.take();
  }
}

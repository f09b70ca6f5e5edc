package org.afpm.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.afpm.io.Verdict;
import org.afpm.io.table.CsvText;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;

/** The numbers of a chart, for a spreadsheet. */
public final class ChartTable {
  private static final int DIGITS = 10;

  private record Column(Scale scale, Samples values) {}

  private ChartTable() {}

  /** A map has a row for each grid point. Neighbouring traces share equal positions. */
  public static String csv(Chart chart) {
    List<Column> columns = new ArrayList<>();
    chart
        .surface()
        .ifPresent(
            surface -> {
              FieldMap map = surface.map();
              int width = map.x().values().size();
              int size = map.values().size();
              columns.add(
                  new Column(chart.x(), Samples.of(size, i -> map.x().values().get(i % width))));
              columns.add(
                  new Column(chart.y(), Samples.of(size, i -> map.y().values().get(i / width))));
              columns.add(new Column(surface.scale(), map.values()));
            });
    Samples positions = null;
    for (Trace trace : chart.traces()) {
      if (!trace.x().equals(positions)) {
        positions = trace.x();
        columns.add(new Column(chart.x(), positions));
      }
      Scale scale = chart.y();
      columns.add(
          new Column(
              trace.name().isEmpty() ? scale : Scale.of(trace.name(), scale.unit()), trace.y()));
    }
    CsvText csv =
        new CsvText().textRow(columns.stream().map(column -> column.scale.caption()).toList());
    int rows = columns.stream().mapToInt(column -> column.values.size()).max().orElse(0);
    for (int row = 0; row < rows; row++) {
      for (Column column : columns) {
        double value = row < column.values.size() ? column.values.get(row) : Double.NaN;
        if (column.scale.categories().isEmpty() || Double.isNaN(value)) {
          csv.number(value, DIGITS);
        } else {
          csv.text(column.scale.format(value));
        }
      }
      csv.endRow();
    }
    return csv.take();
  }

  /**
   * A result's figures, one a row, and then its checks: 1 passes, 0 fails, and empty is unknown.
   */
  public static String csv(Result result) {
    CsvText csv = new CsvText().textRow(List.of("key", "quantity", "value", "unit"));
    result
        .scalars()
        .forEach(
            (key, scalar) ->
                csv.text(key)
                    .text(Verdict.label(scalar))
                    .number(scalar.value())
                    .text(scalar.unit())
                    .endRow());
    for (Check check : result.checks()) {
      csv.text("check." + check.id())
          .text(
              "%s, %s: %s"
                  .formatted(
                      check.label(),
                      check.status().name().toLowerCase(Locale.ROOT),
                      check.message()))
          .number(
              switch (check.status()) {
                case PASS -> 1;
                case FAIL -> 0;
                case UNKNOWN -> Double.NaN;
              })
          .text("1")
          .endRow();
    }
    return csv.take();
  }
}

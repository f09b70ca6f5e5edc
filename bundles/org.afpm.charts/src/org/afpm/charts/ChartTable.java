package org.afpm.charts;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.afpm.io.Decimals;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Samples;

/** The numbers of a chart as rows of text, for a spreadsheet. */
public final class ChartTable {
  private ChartTable() {}

  /** A map has a row for each grid point. Neighbouring traces share equal positions. */
  public static String csv(Chart chart) {
    List<List<String>> columns = new ArrayList<>();
    chart
        .surface()
        .ifPresent(
            surface -> {
              FieldMap map = surface.map();
              int width = map.x().values().size();
              int size = map.values().size();
              columns.add(
                  column(chart.x(), Samples.of(size, i -> map.x().values().get(i % width))));
              columns.add(
                  column(chart.y(), Samples.of(size, i -> map.y().values().get(i / width))));
              columns.add(column(surface.scale(), map.values()));
            });
    Samples positions = null;
    for (Trace trace : chart.traces()) {
      if (!trace.x().equals(positions)) {
        positions = trace.x();
        columns.add(column(chart.x(), positions));
      }
      Scale scale = chart.scale(trace.rightAxis());
      columns.add(
          column(trace.name().isEmpty() ? scale : Scale.of(trace.name(), scale.unit()), trace.y()));
    }
    StringWriter text = new StringWriter();
    try (CsvWriter writer = CsvWriter.builder().build(text)) {
      int rows = columns.stream().mapToInt(List::size).max().orElse(0);
      IntStream.range(0, rows)
          .forEach(
              row ->
                  writer.writeRecord(
                      columns.stream()
                          .map(column -> row < column.size() ? column.get(row) : "")
                          .toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static List<String> column(Scale scale, Samples values) {
    List<String> cells = new ArrayList<>(List.of(text(scale.caption())));
    values.stream()
        .forEach(
            value ->
                cells.add(
                    !Double.isFinite(value)
                        ? ""
                        : scale.categories().isEmpty()
                            ? Decimals.format(value, 10)
                            : text(scale.format(value))));
    return cells;
  }

  private static String text(String cell) {
    return cell.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + cell : cell;
  }
}

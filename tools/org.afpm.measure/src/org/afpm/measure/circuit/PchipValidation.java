package org.afpm.measure.circuit;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.afpm.measure.Comparison;
import org.afpm.measure.Validation;
import org.afpm.numerics.Pchip;
import org.afpm.solver.data.Samples;

/** The monotone cubic against the three tables of coefficients in Tak and Ro (2020). */
public final class PchipValidation implements Validation {
  private static final Samples H =
      Samples.of(0, 100, 150, 200, 500, 1000, 2500, 5000, 10000, 15000, 30000, 50000);
  private static final Samples B =
      Samples.of(0, 1.075, 1.230, 1.298, 1.410, 1.470, 1.570, 1.660, 1.780, 1.858, 1.950, 2.000);
  private static final List<String> COLUMNS = List.of("A", "B", "C");
  private static final Set<String> MISPRINTS =
      Set.of("Table 2, C from 150", "Table 4, A from 1.570");

  @Override
  public String title() {
    return "Tak's PCHIP tables";
  }

  @Override
  public String method() {
    return """
        The references are the coefficients that Tak and Ro (2020) print, to five digits, for the \
        steel 35JN230: B(H) in Table 2, its slope over μ0 in Table 3, and H(B) in Table 4. Each \
        row with an aim is the worst of a column's eleven intervals. The last two rows are \
        misprints: the first contradicts the paper's own Table 3, and with the second's sign the \
        piece would not reach the next point of the curve.
        """;
  }

  @Override
  public List<Comparison> comparisons() {
    List<Comparison> rows = new ArrayList<>();
    List<Comparison> misprints = new ArrayList<>();
    for (int table = 2; table <= 4; table++) {
      for (int column = 0; column < COLUMNS.size(); column++) {
        Map<Boolean, List<Comparison>> misprinted =
            column(table, column).stream()
                .collect(Collectors.partitioningBy(row -> MISPRINTS.contains(row.subject())));
        rows.add(Spreads.worst(misprinted.get(false)).within(0.01));
        misprints.addAll(misprinted.get(true));
      }
    }
    rows.addAll(misprints);
    return rows;
  }

  private static List<Comparison> column(int table, int column) {
    Pchip curve = table == 4 ? new Pchip(B, H) : new Pchip(H, B);
    List<String[]> printed = printed(table);
    List<Comparison> rows = new ArrayList<>();
    for (int interval = 0; interval < printed.size(); interval++) {
      Pchip.Cubic piece = curve.piece(interval);
      double value = List.of(piece.a(), piece.b(), piece.c()).get(column);
      double reference = Double.parseDouble(printed.get(interval)[2 + column]);
      if (reference != 0 || value != 0) {
        rows.add(
            Comparison.of(
                "Table %s, %s from %s"
                    .formatted(table, COLUMNS.get(column), printed.get(interval)[1]),
                "pchip",
                reference,
                table == 3 ? (3 - column) * value / MU_0 : value,
                "1"));
      }
    }
    return rows;
  }

  private static List<String[]> printed(int table) {
    try (InputStream in = PchipValidation.class.getResourceAsStream("pchip.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(table + " "))
          .map(line -> line.split(" "))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.afpm.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.afpm.io.Decimals;

/** Writes {@code docs/validation.md}, and the README's table from the same comparisons. */
final class ValidationPage {
  private static final String HEAD =
      """
      # Validation

      Our values beside outside ones, misses included. `./measure validation` computes every row and
      writes this page and the README's table of accuracy, to which a test holds the product. Settings are the
      defaults unless a section says otherwise. No solver holds a factor fitted to any of these references.

      """;

  private ValidationPage() {}

  static void write(List<Validation> sections) throws IOException {
    StringBuilder contents =
        new StringBuilder("| Section | Rows | With an aim | Missed |\n|---|--:|--:|--:|\n");
    StringBuilder body = new StringBuilder();
    List<Comparison> all = new ArrayList<>();
    for (Validation section : sections) {
      System.err.println(section.title());
      List<Comparison> rows = section.comparisons();
      all.addAll(rows);
      contents.append(
          "| [%s](#%s) | %s | %s | %s |\n"
              .formatted(
                  section.title(),
                  anchor(section.title()),
                  rows.size(),
                  rows.stream().filter(row -> row.aim().isPresent()).count(),
                  rows.stream().filter(Comparison::missed).count()));
      body.append("\n## %s\n\n%s\n\n".formatted(section.title(), section.method().strip()));
      body.append(
          "| Quantity | Method | Reference | Ours | Unit | Error | Aim |\n|---|---|--:|--:|---|--:|---|\n");
      rows.forEach(row -> body.append(line(row)));
    }
    Files.writeString(Designs.ROOT.resolve("docs/validation.md"), HEAD + contents + body);
    AccuracyTable.write(all);
  }

  private static String anchor(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", "").replace(' ', '-');
  }

  private static String line(Comparison row) {
    String aim =
        row.aim().isEmpty()
            ? ""
            : Decimals.format(row.aim().getAsDouble(), 2)
                + " %"
                + (row.missed() ? ", **missed**" : "");
    return String.format(
        Locale.ROOT,
        "| %s | %s | %s | %s | %s | %+.2f %% | %s |\n",
        row.subject(),
        row.solver(),
        Decimals.format(row.reference(), 5),
        Decimals.format(row.value(), 5),
        row.unit(),
        row.error(),
        aim);
  }
}

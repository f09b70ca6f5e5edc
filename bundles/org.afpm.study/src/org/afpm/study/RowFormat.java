package org.afpm.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.io.table.CsvText;

/**
 * The columns of a results file: the inputs, the results met so far, and four on the row itself.
 */
record RowFormat(List<StudyColumn> inputs, List<StudyColumn> results) {
  private static final List<String> LAST = List.of("status", "reason", "warnings", "row");

  /**
   * The apostrophes that {@link CsvText} puts before what a spreadsheet would take for a formula.
   */
  private static final Pattern GUARD = Pattern.compile("(^|;)'(?=[ \"]*[=+\\-@])");

  /** The sentence that opens a row's warnings if some of its results lack a part. */
  private static final Pattern INCOMPLETE = Pattern.compile("^Incomplete figures: (.+?)\\.(?: |$)");

  /** The format of a header; nothing if it is not that of a study with these inputs. */
  static Optional<RowFormat> of(List<String> header, List<StudyColumn> inputs) {
    int end = header.size() - LAST.size();
    List<StudyColumn> columns =
        header.stream().map(cell -> StudyColumn.parse(plain(cell))).toList();
    return end >= inputs.size()
            && header.subList(end, header.size()).equals(LAST)
            && columns.subList(0, inputs.size()).equals(inputs)
        ? Optional.of(new RowFormat(inputs, columns.subList(inputs.size(), end)))
        : Optional.empty();
  }

  /** The format that can also hold this row; the same object if nothing is new. */
  RowFormat including(StudyRow row) {
    Set<StudyColumn> all = new LinkedHashSet<>(results);
    row.readings().forEach(reading -> all.add(reading.column()));
    return all.size() == results.size() ? this : new RowFormat(inputs, List.copyOf(all));
  }

  String header() {
    Stream<String> named =
        Stream.concat(inputs.stream(), results.stream()).map(StudyColumn::header);
    return new CsvText().textRow(Stream.concat(named, LAST.stream()).toList()).take();
  }

  String line(StudyRow row) {
    CsvText csv = new CsvText();
    for (String setting : row.settings().values()) {
      OptionalDouble number = Input.number(setting);
      if (number.isPresent() && setting.startsWith("-")) {
        csv.number(number.getAsDouble(), Input.DIGITS);
      } else {
        csv.text(setting);
      }
    }
    Map<StudyColumn, Double> values = new HashMap<>();
    row.readings().forEach(reading -> values.put(reading.column(), reading.value()));
    results.forEach(column -> csv.number(values.getOrDefault(column, Double.NaN)));
    String warnings =
        row.incomplete().isEmpty()
            ? row.warnings()
            : "Incomplete figures: %s. %s"
                .formatted(String.join(", ", row.incomplete()), row.warnings())
                .strip();
    return csv.textRow(
            List.of(row.status().word(), row.reason(), warnings, Long.toString(row.number())))
        .take();
  }

  /**
   * Reads a line's cells.
   *
   * @throws IllegalArgumentException if they are not what {@link #line} writes
   */
  StudyRow row(List<String> cells) {
    if (cells.size() != inputs.size() + results.size() + LAST.size()) {
      throw new IllegalArgumentException("It has " + cells.size() + " cells");
    }
    Matcher warnings =
        INCOMPLETE.matcher(plain(cells.get(cells.size() - LAST.size() + LAST.indexOf("warnings"))));
    List<String> incomplete = warnings.find() ? List.of(warnings.group(1).split(", ")) : List.of();
    Iterator<String> next = cells.iterator();
    Map<String, String> settings = new LinkedHashMap<>();
    inputs.forEach(column -> settings.put(column.key(), plain(next.next())));
    List<StudyRow.Reading> readings = new ArrayList<>();
    for (StudyColumn column : results) {
      String cell = next.next();
      if (!cell.isEmpty()) {
        readings.add(
            new StudyRow.Reading(
                column, Double.parseDouble(cell), incomplete.contains(column.key())));
      }
    }
    StudyRow.Status status = StudyRow.Status.valueOf(next.next().toUpperCase(Locale.ROOT));
    String reason = plain(next.next());
    long number = Long.parseLong(cells.get(cells.size() - 1));
    return new StudyRow(number, settings, readings, status, reason, warnings.replaceFirst(""));
  }

  private static String plain(String cell) {
    return cell.indexOf('\'') < 0 ? cell : GUARD.matcher(cell).replaceAll("$1");
  }
}

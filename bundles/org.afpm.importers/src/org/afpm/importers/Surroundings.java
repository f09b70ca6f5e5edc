package org.afpm.importers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.io.table.NumberTable;

/** What the text around a table says about it: the lines above, its sheet's name and the file's. */
final class Surroundings {
  private static final int NEAREST_LINES = 8;
  private static final int LONGEST_LINE = 300;
  private static final Pattern STATED_FREQUENCY =
      Pattern.compile("(?i)f\\w*\\s*[(\\[]k?hz[)\\]][\\s:=]*[\\d.,]+");
  private static final Pattern PIECES =
      Pattern.compile(
          "[(\\[]([^)\\]]+)[)\\]]|\\bin\\s+(\\S+?)[.,;:]?(?!\\S)|(\\S+/\\S+?)[.,;:]?(?!\\S)");

  /** The nearest first. */
  private final List<String> texts = new ArrayList<>();

  private final List<String> headings = new ArrayList<>();
  private final String stem;
  private final String sheet;
  private String title = "";

  Surroundings(NumberTable table, String file) {
    stem = Numerals.stem(file);
    sheet = table.sheet();
    Set<String> overColumns =
        table.columns().stream()
            .flatMap(column -> column.headings().stream())
            .collect(Collectors.toSet());
    List<List<String>> rows = table.preamble();
    for (int row = rows.size() - 1; row >= Math.max(0, rows.size() - NEAREST_LINES); row--) {
      String line = String.join(" ", rows.get(row)).strip();
      boolean heading =
          table.columns().stream()
                  .filter(column -> !column.headings().isEmpty())
                  .anyMatch(
                      column ->
                          column.headings().stream()
                              .anyMatch(each -> Heading.of(each).named() && line.contains(each)))
              && overColumns.stream().filter(line::contains).count() > 1;
      if (line.length() > LONGEST_LINE || Facts.isProse(line)) {
        continue;
      }
      if (heading && !STATED_FREQUENCY.matcher(line).matches()) {
        headings.add(line);
      } else {
        texts.add(line);
        title =
            title.isEmpty() && overColumns.stream().noneMatch(line::endsWith) && !Facts.isFact(line)
                ? Conditions.without(line).strip()
                : title;
      }
    }
    texts.add(sheet);
  }

  String sheet() {
    return sheet;
  }

  /** The nearest line above that is neither a heading nor a figure. */
  String title() {
    return title;
  }

  Conditions conditions() {
    return texts.stream().map(Conditions::in).reduce(Conditions.NONE, Conditions::or);
  }

  Conditions inFileName() {
    return Conditions.in(stem);
  }

  /** The one unit of a quantity that the text names. */
  Optional<Unit> unit(Quantity quantity) {
    Set<Unit> units =
        Stream.concat(texts.stream(), headings.stream())
            .filter(text -> !Facts.isFact(text))
            .flatMap(text -> PIECES.matcher(text).results())
            .map(
                found ->
                    Objects.requireNonNullElse(
                        found.group(1),
                        Objects.requireNonNullElse(found.group(2), "" + found.group(3))))
            .flatMap(text -> Unit.named(text).stream())
            .filter(unit -> unit.quantity() == quantity)
            .collect(Collectors.toSet());
    return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
  }

  /** The factor to Hz, if the text tells that bare numbers over the columns are frequencies. */
  OptionalDouble frequencyUnit() {
    String all =
        (String.join(" ", texts) + " " + String.join(" ", headings)).toLowerCase(Locale.ROOT);
    return all.contains("khz")
        ? OptionalDouble.of(1e3)
        : all.matches("(?s).*(hz|freq|\\bf\\b).*") ? OptionalDouble.of(1) : OptionalDouble.empty();
  }

  boolean mentionsPolarisation() {
    return (String.join(" ", texts) + " " + stem)
        .matches("(?is).*(polari[sz]ation|(?<![a-z])J-?H(?![a-z])).*");
  }
}

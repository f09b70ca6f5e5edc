package org.afpm.cli;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.io.Spelling;
import org.afpm.io.table.DecimalMark;
import org.afpm.io.table.Separator;
import org.afpm.io.table.TableOptions;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that settle how a table is read. */
final class TableFlags {
  @Option(
      names = "--separator",
      paramLabel = "S",
      description =
          "What separates the cells: tab, semicolon, bar, comma or space. Detected by default.")
  private String separator = "auto";

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma. Detected by default.")
  private String decimal = "auto";

  TableOptions options() {
    return new TableOptions(
        choice("--separator", separator, Separator.values()),
        choice("--decimal", decimal, DecimalMark.values()),
        TableOptions.DETECT.leastColumns(),
        TableOptions.DETECT.mostRows());
  }

  private static <T extends Enum<T>> T choice(String option, String word, T[] choices) {
    return Stream.of(choices)
        .filter(each -> each.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "%s is %s, but must be one of %s."
                        .formatted(
                            option,
                            Spelling.quote(word),
                            Stream.of(choices)
                                .map(each -> each.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", ")))));
  }
}

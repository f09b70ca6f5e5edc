package org.afpm.cli;

import org.afpm.io.table.TableOptions;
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
    return TableOptions.of(separator, decimal);
  }
}

package org.afpm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The {@code --option} flags of a command. */
final class OptionPairs {
  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "Set an option; repeat it for more.")
  private List<String> pairs = new ArrayList<>();

  Map<String, String> asMap() {
    return Settings.parse(pairs);
  }
}

package org.afpm.cli;

import java.util.List;
import java.util.Locale;
import org.afpm.engine.KeyHelp;
import org.afpm.io.Spelling;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Explains the keys that {@code --set} takes. */
@Command(
    name = "parameters",
    header = "List the parameters of a design, with their ranges and meanings.",
    footer = {"", "Example:", "  afpm parameters magnet"})
final class ParametersCommand implements Runnable {
  @ParentCommand private Afpm afpm;

  @Parameters(
      arity = "0..1",
      paramLabel = "WORD",
      description = "List only the keys that hold this word.")
  private String word = "";

  @Override
  public void run() {
    List<KeyHelp> all = KeyHelp.all(afpm.engine());
    List<KeyHelp> chosen =
        all.stream()
            .filter(
                each -> each.key().toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)))
            .toList();
    if (chosen.isEmpty()) {
      throw new InvalidInputException(
          "No key holds "
              + Spelling.quote(word)
              + "."
              + Spelling.hint(word, all.stream().map(KeyHelp::key).toList()));
    }
    for (KeyHelp each : chosen) {
      afpm.console().out().printf("%s: %s%n    %s%n", each.key(), each.values(), each.meaning());
    }
  }
}

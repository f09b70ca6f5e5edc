package org.afpm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.ShortCommand;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.exchange.Report;
import org.afpm.io.Spelling;
import org.afpm.solver.Analysis;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Writes the design report. */
@Command(
    name = ReportCommand.NAME,
    header = "Write a design report as one printable HTML page.",
    description =
        "Solves the design. The page has drawings, results, charts, warnings, inputs, materials with their sources, and the solvers' versions, and needs no other file.",
    footer = {"", "Example:", "  afpm report hub.afpm --out hub.html --set operation.current=40"})
final class ReportCommand implements Runnable {
  static final String NAME = "report";

  @Spec private CommandSpec spec;
  @ParentCommand private Afpm afpm;

  @Mixin private SubjectFlags design;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F.html",
      description = "The page to write.")
  private Path out;

  @Option(
      names = "--analysis",
      paramLabel = "ID",
      description = "Add an analysis; repeat it for more. Its options are ID.KEY in --option.")
  private List<String> named = new ArrayList<>();

  @Mixin private OptionPairs options;

  @Mixin private Output output;

  /** Gives an analysis the flag that it asks for. */
  static void addFlag(CommandSpec command, ShortCommand.Owner analysis) {
    if (analysis.command().extras().contains(ShortCommand.Extra.REPORT_FLAG)) {
      command.addOption(
          OptionSpec.builder("--" + analysis.id())
              .type(boolean.class)
              .description("Short for --analysis " + analysis.id() + ".")
              .build());
    }
  }

  private List<Task<Analysis>> tasks() {
    Contributions installed = afpm.contributions();
    Stream<String> flagged =
        installed.of(ContributionKind.ANALYSIS).stream()
            .filter(ShortCommand.Owner.class::isInstance)
            .map(Analysis::id)
            .filter(id -> spec.commandLine().getParseResult().hasMatchedOption("--" + id));
    List<String> ids = Stream.concat(flagged, named.stream()).distinct().toList();
    for (String key : options.asMap().keySet()) {
      if (ids.stream().noneMatch(id -> key.startsWith(id + "."))) {
        throw new InvalidInputException(
            "The option "
                + Spelling.quote(key)
                + " must be ID.KEY, for an analysis that --analysis names.");
      }
    }
    return ids.stream()
        .map(id -> Task.qualified(installed.get(ContributionKind.ANALYSIS, id), options.asMap()))
        .toList();
  }

  @Override
  public void run() {
    List<Task<Analysis>> tasks = tasks();
    Subject subject = design.read(afpm, out);
    SubjectFlags.print(
        afpm.console(),
        output,
        afpm.console()
            .withProgress("report", progress -> Report.write(subject, tasks, out, progress)));
  }
}

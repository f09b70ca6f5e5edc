package org.afpm.cli;

import java.nio.file.Path;
import org.afpm.exchange.Report;
import org.afpm.exchange.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes the design report. */
@Command(
    name = "report",
    header = "Write a design report as one printable HTML page.",
    description =
        "Solves the design. The page has drawings, results, charts, warnings, inputs, materials with their sources, and the solvers' versions, and needs no other file.",
    footer = {"", "Example:", "  afpm report hub.afpm --out hub.html --set operation.current=40"})
final class ReportCommand implements Runnable {
  @ParentCommand private Afpm afpm;

  @Mixin private SubjectFlags design;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "F.html",
      description = "The page to write.")
  private Path out;

  @Option(names = "--map", description = "Add the efficiency map, which takes some seconds more.")
  private boolean map;

  @Mixin private Output output;

  @Override
  public void run() {
    Subject subject = design.read(afpm, out);
    SubjectFlags.print(
        afpm.console(),
        output,
        afpm.console()
            .withProgress("report", progress -> Report.write(subject, map, out, progress)));
  }
}

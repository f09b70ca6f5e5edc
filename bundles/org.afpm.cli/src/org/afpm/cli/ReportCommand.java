package org.afpm.cli;

import java.nio.file.Path;
import java.util.List;
import org.afpm.exchange.Report;
import org.afpm.exchange.Subject;
import org.afpm.io.UserFiles;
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

  @Mixin private Output output;

  @Override
  public void run() {
    Subject subject = design.read(afpm, out);
    UserFiles.checkWritable(out);
    Report report = afpm.console().withProgress("report", progress -> Report.of(subject, progress));
    UserFiles.write(out, report.html());
    SubjectFlags.print(afpm.console(), output, List.of(out), report.warnings());
  }
}

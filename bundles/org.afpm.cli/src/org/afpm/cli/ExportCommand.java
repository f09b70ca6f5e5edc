package org.afpm.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.KeyHelp;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.exchange.Export;
import org.afpm.solver.Exporter;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Writes a design in another program's format. */
@Command(
    name = ExportCommand.NAME,
    header = "Export outlines, models, fields or results for other programs.",
    footer = {
      "",
      "Examples:",
      "  afpm export hub.afpm --out hub.dxf",
      "  afpm export hub.afpm --format femm --angle 3 --out slices"
    })
final class ExportCommand implements Runnable {
  static final String NAME = "export";
  private static final String ANGLE = "angle";

  @ParentCommand private Afpm afpm;

  @Mixin private SubjectFlags design;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description =
          "A folder, or a file that ends in the format's extension. Where a format has several files, their names begin like that one's.")
  private Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Needed where --out is a folder.")
  private Optional<String> format = Optional.empty();

  @Option(names = "--angle", paramLabel = "DEG", description = "Short for --option angle=DEG.")
  private Optional<String> angle = Optional.empty();

  @Mixin private OptionPairs options;
  @Mixin private Output output;

  /** Puts the installed formats into the command's help. */
  static void listFormats(CommandSpec command, Contributions installed) {
    Table table = new Table("llll");
    for (Exporter each : installed.of(ContributionKind.EXPORTER)) {
      table.row(
          "",
          each.id(),
          each.extensions().isEmpty() ? "folder" : "." + String.join(" .", each.extensions()),
          each.name());
      KeyHelp.of(each)
          .forEach(help -> table.row("", "", "", "  " + help.key() + ": " + help.meaning()));
    }
    StringWriter text = new StringWriter();
    table.print(new PrintWriter(text));
    command
        .usageMessage()
        .description(
            "Formats, with their options:", ShortForm.literal(text.toString().stripTrailing()));
  }

  @Override
  public void run() {
    Exporter exporter = exporter(afpm.contributions());
    Map<String, String> texts = options.asMap();
    if (angle.isPresent() && !turns(exporter)) {
      throw new InvalidInputException(
          "--angle applies only to the formats "
              + afpm.contributions().of(ContributionKind.EXPORTER).stream()
                  .filter(ExportCommand::turns)
                  .map(Exporter::id)
                  .collect(Collectors.joining(" and "))
              + ".");
    }
    angle.ifPresent(text -> texts.put(ANGLE, text));
    Task<Exporter> task =
        Task.of(
            exporter,
            texts,
            Path.of(""),
            option ->
                angle.isPresent() && option.key().equals(ANGLE) ? "--" + ANGLE : option.key());
    Subject subject = design.read(afpm, out);
    SubjectFlags.print(
        afpm.console(),
        output,
        afpm.console()
            .withProgress(exporter.id(), progress -> Export.write(subject, task, out, progress)));
  }

  private Exporter exporter(Contributions installed) {
    return format
        .map(word -> installed.get(ContributionKind.EXPORTER, word.toLowerCase(Locale.ROOT)))
        .or(() -> Export.formatOf(out, installed))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "The name "
                        + out
                        + " does not tell the format. Add --format with one of "
                        + String.join(", ", installed.ids(ContributionKind.EXPORTER))
                        + "."));
  }

  private static boolean turns(Exporter exporter) {
    return exporter.options().stream().anyMatch(option -> option.key().equals(ANGLE));
  }
}

package org.afpm.cli;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afpm.engine.AnalysisRun;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Contributions;
import org.afpm.engine.KeyHelp;
import org.afpm.engine.Task;
import org.afpm.io.Decimals;
import org.afpm.solver.Analysis;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lists the analyses, or runs any of them. */
@Command(
    name = "analyse",
    header = "List the analyses, or run one.",
    description =
        "With an ID alone, it lists that analysis's options, and the figures that a study can use. The JSON also has the curves and the maps.",
    footer = {
      "",
      "Examples:",
      "  afpm analyse map",
      "  afpm analyse map hub.afpm --option steps=20 --table envelope=envelope.csv --store"
    })
final class AnalyseCommand implements Runnable {
  @ParentCommand private Afpm afpm;

  @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = "The analysis.")
  private Optional<String> id = Optional.empty();

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The design file.")
  private Optional<Path> file = Optional.empty();

  @Mixin private OptionPairs options;

  @Option(
      names = "--table",
      paramLabel = "KEY=F.csv",
      description = "Write one of its tables; repeat it for more.")
  private Map<String, Path> tables = new LinkedHashMap<>();

  @Option(names = "--plot", paramLabel = "F.svg|F.png", description = "Draw its main chart.")
  private Optional<Path> plot = Optional.empty();

  @Mixin private AnalysisFlags flags;

  @Override
  public void run() {
    Contributions installed = afpm.engine().contributions();
    if (id.isEmpty()) {
      list(installed);
      return;
    }
    Analysis analysis = installed.get(ContributionKind.ANALYSIS, id.get());
    if (file.isEmpty()) {
      describe(analysis);
      return;
    }
    AnalysisRun run = flags.run(afpm, file.get(), Task.of(analysis, options.asMap()), tables, plot);
    List<String> heading =
        new ArrayList<>(
            List.of(
                "%s: %s with %s in %s s"
                    .formatted(
                        file.get(),
                        analysis.id(),
                        run.run().solver(),
                        Decimals.format(run.run().seconds(), 2))));
    run.findings().words().forEach((key, word) -> heading.add(key + ": " + word));
    heading.add(run.findings().summary());
    if (!run.findings().tables().isEmpty()) {
      heading.add("Tables for --table: " + String.join(", ", run.findings().tables().keySet()));
    }
    heading.removeIf(String::isBlank);
    flags.print(afpm.console(), run, heading, false);
  }

  private void list(Contributions installed) {
    JsonArray list = new JsonArray();
    Table table = new Table("lll").row("ID", "VERSION", "NAME");
    for (Analysis analysis : installed.of(ContributionKind.ANALYSIS)) {
      list.add(json(analysis));
      table.row(analysis.id(), analysis.version(), analysis.name());
    }
    installed.problems().forEach(afpm.console()::note);
    if (flags.json()) {
      afpm.console().json(list);
    } else {
      table.print(afpm.console().out());
    }
  }

  private void describe(Analysis analysis) {
    if (!options.asMap().isEmpty() || !tables.isEmpty() || plot.isPresent() || flags.needDesign()) {
      throw new InvalidInputException(
          "The design file is missing: afpm analyse " + analysis.id() + " FILE.");
    }
    if (flags.json()) {
      afpm.console().json(json(analysis));
      return;
    }
    PrintWriter out = afpm.console().out();
    out.printf("%s%n%s%n%n", analysis.name(), analysis.help());
    Table keys = new Table("lll").row("OPTION", "VALUES", "MEANING");
    KeyHelp.of(analysis).forEach(each -> keys.row(each.key(), each.values(), each.meaning()));
    keys.print(out);
    out.println();
    Table figures = new Table("lll").row("FIGURE", "UNIT", "NAME");
    analysis
        .figures()
        .forEach(each -> figures.row(analysis.id() + "." + each.key(), each.unit(), each.label()));
    figures.print(out);
  }

  private static JsonObject json(Analysis analysis) {
    Gson gson = new Gson();
    JsonObject json = new JsonObject();
    json.addProperty("id", analysis.id());
    json.addProperty("name", analysis.name());
    json.addProperty("version", analysis.version());
    json.add("options", gson.toJsonTree(KeyHelp.of(analysis)));
    json.add("figures", gson.toJsonTree(analysis.figures()));
    return json;
  }
}

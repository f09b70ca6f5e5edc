package org.afpm.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.engine.AnalysisRun;
import org.afpm.engine.KeyHelp;
import org.afpm.engine.OptionValues;
import org.afpm.engine.ShortCommand;
import org.afpm.engine.Task;
import org.afpm.io.Decimals;
import org.afpm.solver.Analysis;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The command that a built-in analysis declares for itself, such as {@code afpm map}. */
@Command(abbreviateSynopsis = true, sortOptions = false)
final class ShortForm implements Runnable {
  private static final String PLOT = "--plot";
  private static final Pattern PLACE = Pattern.compile("\\{(\\w+)}");

  private final Analysis analysis;
  private final ShortCommand form;

  /** Where the user gives each option, by its key. */
  private final Map<String, ArgSpec> inputs = new LinkedHashMap<>();

  @ParentCommand private Afpm afpm;
  @Spec private CommandSpec spec;
  @Mixin private AnalysisFlags flags;

  private ShortForm(ShortCommand.Owner analysis) {
    this.analysis = analysis;
    form = analysis.command();
  }

  static CommandLine of(ShortCommand.Owner analysis) {
    ShortForm own = new ShortForm(analysis);
    CommandLine line = new CommandLine(own);
    own.declare(line.getCommandSpec());
    return line;
  }

  private void declare(CommandSpec command) {
    command
        .usageMessage()
        .header(form.header())
        .description(literal(analysis.help()))
        .footer(
            Stream.concat(
                    Stream.of("", form.examples().size() == 1 ? "Example:" : "Examples:"),
                    form.examples().stream().map(line -> "  " + line))
                .toArray(String[]::new));
    addArgument(command, "The design file.");
    for (Option option : Task.options(analysis)) {
      inputs.put(
          option.key(),
          option instanceof Option.File
              ? addArgument(command, option.help())
              : addFlag(command, option));
    }
    form.outputs().forEach(each -> addOutput(command, each.flag(), "F.csv", each.help()));
    if (form.extras().contains(ShortCommand.Extra.PLOT)) {
      addOutput(command, PLOT, "F.svg|F.png", "Draw the main chart.");
    }
  }

  private ArgSpec addArgument(CommandSpec command, String help) {
    int index = command.positionalParameters().size();
    PositionalParamSpec argument =
        PositionalParamSpec.builder()
            .index(Integer.toString(index))
            .arity("1")
            .required(true)
            .paramLabel(form.arguments().get(index))
            .type(Path.class)
            .description(literal(help))
            .build();
    command.addPositional(argument);
    return argument;
  }

  private ArgSpec addFlag(CommandSpec command, Option option) {
    KeyHelp help = KeyHelp.of(option.key(), option);
    boolean isSwitch = option instanceof Option.Flag;
    boolean joined =
        option instanceof Option.Text && form.extras().contains(ShortCommand.Extra.JOINS_REPEATS);
    OptionSpec flag =
        OptionSpec.builder("--" + option.key().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT))
            .paramLabel(option instanceof Option.Whole ? "N" : "X")
            .type(isSwitch ? boolean.class : joined ? String[].class : String.class)
            .description(literal(isSwitch ? option.help() : help.meaning() + standard(option)))
            .build();
    command.addOption(flag);
    return flag;
  }

  private static String standard(Option option) {
    String standard = OptionValues.defaultText(option);
    return (option instanceof Option.Text ? "" : " Valid: " + OptionValues.valid(option) + ".")
        + (standard.isEmpty() ? "" : " Default: " + standard + ".");
  }

  private static void addOutput(CommandSpec command, String flag, String label, String help) {
    command.addOption(
        OptionSpec.builder(flag).paramLabel(label).type(Path.class).description(help).build());
  }

  /** Picocli takes a description as a format. */
  static String literal(String text) {
    return text.replace("%", "%%");
  }

  @Override
  public void run() {
    Map<String, String> texts = new HashMap<>();
    inputs.forEach(
        (key, input) -> {
          Object value = input.getValue();
          if (value instanceof String text && text.isBlank()) {
            throw new InvalidInputException(
                name(input) + " is empty. Give it a value, or leave it out.");
          }
          texts.put(
              key,
              value instanceof String[] repeats
                  ? String.join(",", repeats)
                  : Objects.toString(value, ""));
        });
    Task<Analysis> task =
        Task.of(analysis, texts, Path.of(""), option -> name(inputs.get(option.key())));
    Map<String, Path> tables = new LinkedHashMap<>();
    form.outputs()
        .forEach(each -> output(each.flag()).ifPresent(path -> tables.put(each.table(), path)));
    Path file = spec.positionalParameters().get(0).getValue();
    AnalysisRun run = flags.run(afpm, file, task, tables, output(PLOT));
    flags.print(
        afpm.console(),
        run,
        title(file, run),
        form.extras().contains(ShortCommand.Extra.PRINTS_CURVES));
  }

  private static String name(ArgSpec input) {
    return input instanceof OptionSpec flag ? flag.longestName() : input.paramLabel();
  }

  private Optional<Path> output(String flag) {
    return Optional.ofNullable(spec.findOption(flag)).map(OptionSpec::<Path>getValue);
  }

  private List<String> title(Path file, AnalysisRun run) {
    Map<String, String> values = new HashMap<>(run.task().texts());
    values.putAll(run.findings().words());
    values.putAll(
        Map.of(
            "file",
            file.toString(),
            "solver",
            run.run().solver(),
            "seconds",
            Decimals.format(run.run().seconds(), 2),
            "summary",
            run.findings().summary()));
    return form.title().stream()
        .map(
            line ->
                PLACE
                    .matcher(line)
                    .replaceAll(place -> Matcher.quoteReplacement(values.get(place.group(1)))))
        .toList();
  }
}

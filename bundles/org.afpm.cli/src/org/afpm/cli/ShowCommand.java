package org.afpm.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.afpm.engine.AutoValues;
import org.afpm.engine.Json;
import org.afpm.engine.Snapshot;
import org.afpm.io.Decimals;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.model.design.OptionValue;
import org.afpm.solver.machine.Machine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Prints a design's parameters. */
@Command(
    name = "show",
    header = "Print a design's parameters.",
    description = {
      "The table has those that apply, as they were typed. The JSON has all of them, as plain numbers,"
          + " with the values that 'auto' stands for where it has one."
    })
final class ShowCommand implements Runnable {
  @ParentCommand private Afpm afpm;

  @CommandLine.Parameters(paramLabel = "FILE", description = "The design file.")
  private Path file;

  @Mixin private Settings settings;
  @Mixin private Output output;

  @Override
  public void run() {
    Design design = settings.applyTo(file, afpm);
    Machine machine = Settings.naming(file, () -> Snapshot.of(design).orRefuse());
    JsonObject values = new JsonObject();
    Table table = new Table("lll");
    for (Parameter parameter : Parameters.DESIGN.all()) {
      OptionalDouble resolved = AutoValues.of(parameter, design, machine);
      values.add(parameter.key(), json(parameter, design, resolved));
      if (Parameters.DESIGN.applies(parameter, design) && !parameter.key().equals("notes")) {
        table.row(parameter.key(), shown(parameter, design, resolved), parameter.label());
      }
    }
    for (OptionValue option : design.getSolver().getOptions()) {
      values.add(option.getKey(), numberOrText(option.getValue()));
      table.row(option.getKey(), option.getValue());
    }
    if (output.json()) {
      afpm.console().json(new Json().put("parameters", values));
    } else {
      table.print(afpm.console().out());
      if (!design.getNotes().isBlank()) {
        afpm.console()
            .out()
            .println("\n" + design.getNotes().replaceAll("[\\p{Cntrl}&&[^\n\t]]", ""));
      }
    }
  }

  private static String shown(Parameter parameter, Design design, OptionalDouble resolved) {
    String text = parameter.text(design);
    if (resolved.isPresent()) {
      return text + " (" + parameter.dimension().describe(resolved.getAsDouble()) + ")";
    }
    boolean plain = parameter.kind() == Parameter.Kind.NUMBER && text.matches(Decimals.SYNTAX);
    return plain ? text + " " + parameter.dimension().unit() : text;
  }

  private static JsonPrimitive json(Parameter parameter, Design design, OptionalDouble resolved) {
    String text = parameter.text(design);
    if (parameter.kind() == Parameter.Kind.FLAG) {
      return new JsonPrimitive(Boolean.valueOf(text));
    }
    boolean number =
        parameter.kind() == Parameter.Kind.NUMBER
            && !parameter.isAuto(design)
            && parameter.check(design).isEmpty();
    if (!number && resolved.isEmpty()) {
      return new JsonPrimitive(text);
    }
    return number(parameter.dimension().toPlain(resolved.orElseGet(() -> parameter.si(design))));
  }

  private static JsonPrimitive numberOrText(String text) {
    try {
      return number(Decimals.parse(text));
    } catch (NumberFormatException word) {
      return new JsonPrimitive(text);
    }
  }

  /** Without the last digits, which the way through SI disturbs. */
  private static JsonPrimitive number(double value) {
    return new JsonPrimitive(new BigDecimal(Decimals.format(value, 14)));
  }
}

package org.afpm.engine;

import java.util.ArrayList;
import java.util.List;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.solver.Contribution;
import org.afpm.solver.Option;

/**
 * The help on one key, from its declaration.
 *
 * @param key as {@code --set} takes it
 * @param values the valid values in words
 * @param meaning what it is, and when it applies
 */
public record KeyHelp(String key, String values, String meaning) {
  /** The design's parameters, then the options of the installed contributions. */
  public static List<KeyHelp> all(Engine engine) {
    List<KeyHelp> all = new ArrayList<>();
    Parameters.DESIGN.all().forEach(parameter -> all.add(of(parameter, engine)));
    engine.contributions().options().forEach((key, option) -> all.add(of(key, option)));
    return all;
  }

  /** The options of an analysis or an exporter. */
  public static List<KeyHelp> of(Contribution contribution) {
    return Task.options(contribution).stream().map(option -> of(option.key(), option)).toList();
  }

  public static KeyHelp of(String key, Option option) {
    String standard = OptionValues.defaultText(option);
    return new KeyHelp(
        key,
        OptionValues.valid(option) + (standard.isEmpty() ? "" : " (default " + standard + ")"),
        option.label() + ". " + option.help());
  }

  public static KeyHelp of(Parameter parameter, Engine engine) {
    String values =
        switch (parameter.kind()) {
          case NUMBER ->
              parameter.range() + parameter.auto().map(meaning -> ", or auto").orElse("");
          case TEXT -> "text";
          case MATERIAL -> "the name of a " + parameter.names();
          case CHOICE, FLAG, CONTRIBUTION -> String.join(", ", engine.choices(parameter));
        };
    return new KeyHelp(
        parameter.key(),
        values,
        parameter.label()
            + ". "
            + parameter.help()
            + parameter.auto().map(meaning -> " Auto: " + meaning + ".").orElse("")
            + (parameter.appliesWhen().isEmpty()
                ? ""
                : " Applies when " + parameter.appliesWhen() + "."));
  }
}

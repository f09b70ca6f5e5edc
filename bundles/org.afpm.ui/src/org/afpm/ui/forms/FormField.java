package org.afpm.ui.forms;

import java.util.List;
import org.afpm.engine.OptionValues;
import org.afpm.model.Parameter;
import org.afpm.solver.Contribution;
import org.afpm.solver.Option;

/**
 * One row of a form.
 *
 * @param key as {@code --set} takes it
 * @param page the page that it is on
 * @param section the heading above it
 * @param label a few words
 * @param help what it means, and which values it takes
 * @param unit that of a plain number, or empty
 * @param input the kind of control
 * @param choices the words to choose from
 */
public record FormField(
    String key,
    String page,
    String section,
    String label,
    String help,
    String unit,
    Input input,
    List<String> choices) {
  /** How a value is entered. */
  public enum Input {
    NUMBER,
    LINE,
    PARAGRAPH,
    CHOICE,
    /** A choice that also takes typed words. */
    OPEN_CHOICE,
    FLAG
  }

  public FormField {
    choices = List.copyOf(choices);
  }

  /** The row for a parameter of a model. */
  public static FormField of(Parameter parameter, List<String> choices) {
    Input input =
        switch (parameter.kind()) {
          case NUMBER -> Input.NUMBER;
          case TEXT -> parameter.key().equals("notes") ? Input.PARAGRAPH : Input.LINE;
          case CHOICE, CONTRIBUTION -> Input.CHOICE;
          case MATERIAL -> Input.OPEN_CHOICE;
          case FLAG -> Input.FLAG;
        };
    String help =
        parameter.help()
            + (input == Input.NUMBER ? " Valid: " + parameter.range() + "." : "")
            + parameter.auto().map(meaning -> " Auto: " + meaning + ".").orElse("");
    return new FormField(
        parameter.key(),
        parameter.page(),
        parameter.section(),
        parameter.label(),
        help,
        input == Input.NUMBER ? parameter.dimension().unit() : "",
        input,
        choices);
  }

  /** The row for an option of a contribution. */
  public static FormField of(Contribution owner, Option option, String page) {
    List<String> choices = OptionValues.choices(option);
    return new FormField(
        owner.id() + "." + option.key(),
        page,
        "Options of " + owner.id(),
        option.label(),
        option.help() + " Valid: " + OptionValues.valid(option) + ".",
        option instanceof Option.Real real ? real.unit() : "",
        OptionValues.isNumber(option)
            ? Input.NUMBER
            : option instanceof Option.Flag
                ? Input.FLAG
                : choices.isEmpty() ? Input.LINE : Input.CHOICE,
        choices);
  }
}

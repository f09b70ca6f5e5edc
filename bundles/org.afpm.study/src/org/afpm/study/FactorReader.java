package org.afpm.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.afpm.engine.Engine;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.model.Dimension;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.Quantity;
import org.afpm.model.design.Design;
import org.afpm.model.material.Material;
import org.afpm.model.study.StudyVariable;
import org.afpm.solver.InvalidInputException;

/** Reads the text that gives a variable its values. */
final class FactorReader {
  private static final Pattern TOLERANCE =
      Pattern.compile("(?:±|\\+/?-)\\s*(" + Decimals.SYNTAX + ")\\s*(.*)");

  private final Input input;
  private final String text;
  private final Design base;
  private final Engine engine;

  private FactorReader(Input input, String text, Design base, Engine engine) {
    this.input = input;
    this.text = text;
    this.base = base;
    this.engine = engine;
  }

  /** The base design gains a copy of each material that is named, so that it stands alone. */
  static Factor read(StudyVariable variable, Design base, Engine engine) {
    Input input = Input.of(variable.getKey().strip(), engine);
    return new FactorReader(input, variable.getValues().strip(), base, engine).factor();
  }

  private Factor factor() {
    if (text.isEmpty()) {
      throw new InvalidInputException(input.key() + " has no values. Give " + forms() + ".");
    }
    if (input.kind() == Input.Kind.WORD) {
      return list();
    }
    Matcher tolerance = TOLERANCE.matcher(text);
    if (tolerance.matches()) {
      return band(tolerance.group(1), tolerance.group(2));
    }
    return text.contains(":") ? span() : list();
  }

  private String forms() {
    return input.kind() == Input.Kind.WORD
        ? "a list such as A,B,C"
        : "FROM:TO:COUNT, FROM:TO, a list such as 1,2,5, or a tolerance such as +-0.1";
  }

  private Factor span() {
    String[] parts = text.split(":", -1);
    if (parts.length > 3) {
      throw fault("has too many colons; give " + forms());
    }
    double from = input.parse(parts[0]);
    double to = input.parse(parts[1]);
    double wholes = Math.abs(to - from) + 1;
    boolean whole = input.kind() == Input.Kind.WHOLE;
    int count =
        parts.length == 3
            ? count(parts[2].strip())
            : whole ? (int) Math.min(wholes, StudyPlan.MOST_DESIGNS) : 0;
    if (from == to && count != 1) {
      throw fault("starts and ends at the same value");
    }
    if (whole && count > wholes) {
      throw fault(
          "asks for "
              + count
              + " values, but the range has only "
              + Input.text(wholes)
              + " whole numbers");
    }
    return new Factor.Span(input, from, to, count);
  }

  private int count(String typed) {
    int count = typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : 0;
    if (count < 1 || count > StudyPlan.MOST_DESIGNS) {
      throw fault(
          "must end in the number of values, a whole number from 1 to " + StudyPlan.MOST_DESIGNS);
    }
    return count;
  }

  private Factor band(String number, String unit) {
    double nominal =
        input
            .value(base, engine)
            .orElseThrow(
                () -> fault("is a tolerance, but the design has no number for it to lie round"));
    // The difference takes the offset out of a temperature's unit.
    double tolerance =
        unit.equals("%")
            ? Math.abs(nominal)
                * new Input(input.key(), Input.Kind.REAL, Dimension.RATIO, "").parse(number + unit)
            : input.parse(number + unit) - input.parse("0" + unit);
    if (!(tolerance > 0)) {
      throw fault("must be a tolerance above 0, round the design's " + Input.text(nominal));
    }
    return new Factor.Band(input, nominal, tolerance);
  }

  /** Semicolons leave the comma to decimals and names. */
  private Factor list() {
    Set<String> values = new LinkedHashSet<>();
    for (String item : text.split(text.contains(";") ? ";" : ",")) {
      if (item.isBlank()) {
        throw fault("has an empty value");
      }
      String typed = item.strip();
      boolean word =
          input.kind() == Input.Kind.WORD
              || typed.equalsIgnoreCase(Quantity.AUTO) && !input.key().equals(Input.SPLIT_RATIO);
      if (!values.add(word ? word(typed) : Input.text(input.parse(typed)))) {
        throw fault(
            "names "
                + typed
                + " twice"
                + (word ? "" : "; with decimal commas, part the values by semicolons"));
      }
    }
    if (values.isEmpty()) {
      throw fault("has no value");
    }
    return new Factor.Listed(input, List.copyOf(values));
  }

  /** The word as a design spells it. */
  private String word(String typed) {
    Design trial = engine.with(base, Map.of(input.key(), typed));
    Set<String> held =
        base.getMaterials().stream().map(Material::getName).collect(Collectors.toSet());
    base.getMaterials()
        .addAll(
            trial.getMaterials().stream().filter(each -> !held.contains(each.getName())).toList());
    return Parameters.DESIGN
        .find(input.key())
        .map((Parameter each) -> each.text(trial))
        .orElse(typed);
  }

  private InvalidInputException fault(String fault) {
    return new InvalidInputException(input.key() + ": " + Spelling.quote(text) + " " + fault + ".");
  }
}

package org.afpm.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.afpm.engine.AutoValues;
import org.afpm.engine.Engine;
import org.afpm.engine.OptionValues;
import org.afpm.engine.Snapshot;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.model.Dimension;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Option;

/** What a study can set: a design's parameter, a contribution's option, or the split ratio. */
record Input(String key, Kind kind, Dimension dimension, String unit) {
  /** The inner diameter over the outer. Setting it moves the inner diameter. */
  static final String SPLIT_RATIO = "splitRatio";

  static final int DIGITS = 12;

  private static final Pattern CANONICAL = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d{1,3})?");
  private static final Parameter INNER = Parameters.DESIGN.get("innerDiameter");
  private static final Parameter OUTER = Parameters.DESIGN.get("outerDiameter");

  enum Kind {
    REAL,
    WHOLE,
    WORD
  }

  static Optional<Input> find(String key, Engine engine) {
    if (key.equals(SPLIT_RATIO)) {
      return Optional.of(new Input(key, Kind.REAL, Dimension.RATIO, ""));
    }
    Parameter parameter = Parameters.DESIGN.find(key).orElse(null);
    if (parameter != null) {
      Dimension dimension = parameter.dimension();
      return switch (parameter.kind()) {
        case TEXT -> Optional.empty();
        case NUMBER ->
            Optional.of(
                new Input(
                    key,
                    dimension == Dimension.COUNT ? Kind.WHOLE : Kind.REAL,
                    dimension,
                    dimension.unit()));
        default -> Optional.of(new Input(key, Kind.WORD, dimension, ""));
      };
    }
    return Optional.ofNullable(engine.contributions().options().get(key))
        .map(
            option ->
                option instanceof Option.Real real
                    ? new Input(key, Kind.REAL, Dimension.RATIO, real.unit())
                    : new Input(
                        key,
                        option instanceof Option.Whole ? Kind.WHOLE : Kind.WORD,
                        Dimension.COUNT,
                        ""));
  }

  /** The input with a key; an unknown key is bad input. */
  static Input of(String key, Engine engine) {
    return find(key, engine)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Spelling.quote(key)
                        + " is no parameter that a study can vary."
                        + Spelling.hint(key, keys(engine))
                        + " 'afpm parameters' lists them."));
  }

  static List<String> keys(Engine engine) {
    List<String> keys = new ArrayList<>();
    Parameters.DESIGN.all().stream()
        .filter(each -> each.kind() != Parameter.Kind.TEXT)
        .forEach(each -> keys.add(each.key()));
    keys.add(keys.indexOf(INNER.key()) + 1, SPLIT_RATIO);
    keys.addAll(engine.contributions().options().keySet());
    return keys;
  }

  /** Changes a design in place. The split ratio comes last, as it follows the outer diameter. */
  static void apply(Map<String, String> settings, Design design, Engine engine) {
    settings.forEach(
        (key, text) -> {
          if (!key.equals(SPLIT_RATIO)) {
            engine.set(design, key, text);
          }
        });
    if (settings.containsKey(SPLIT_RATIO)) {
      double ratio = of(SPLIT_RATIO, engine).parse(settings.get(SPLIT_RATIO));
      INNER.set(design, text(ratio * Dimension.LENGTH.toPlain(OUTER.si(design))));
    }
  }

  /**
   * A number as rows hold it. Designs are set from this text, so a row says exactly what was
   * solved.
   */
  static String text(double plain) {
    return Decimals.format(plain, DIGITS);
  }

  /** The number that {@link #text} wrote; nothing for a word. */
  static OptionalDouble number(String text) {
    return CANONICAL.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text))
        : OptionalDouble.empty();
  }

  StudyColumn column() {
    return new StudyColumn(key, unit);
  }

  /** A typed number, with or without a unit, in the unit of plain numbers. */
  double parse(String typed) {
    return dimension.toPlain(dimension.read(key, typed));
  }

  /** The plain number that a design has for it, if it has one. */
  OptionalDouble value(Design design, Engine engine) {
    if (kind == Kind.WORD) {
      return OptionalDouble.empty();
    }
    if (key.equals(SPLIT_RATIO)) {
      return OptionalDouble.of(parseLength(INNER, design) / parseLength(OUTER, design));
    }
    Parameter parameter = Parameters.DESIGN.find(key).orElse(null);
    if (parameter == null) {
      return OptionalDouble.of(
          parse(
              OptionValues.text(design, key)
                  .orElseGet(
                      () -> OptionValues.defaultText(engine.contributions().options().get(key)))));
    }
    if (!parameter.isAuto(design)) {
      return OptionalDouble.of(parse(parameter.text(design)));
    }
    return AutoValues.of(parameter, design, Snapshot.of(design).orRefuse()).stream()
        .map(dimension::toPlain)
        .findFirst();
  }

  private static double parseLength(Parameter diameter, Design design) {
    return new Input(diameter.key(), Kind.REAL, Dimension.LENGTH, "").parse(diameter.text(design));
  }
}

package org.afpm.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.model.design.DesignFactory;
import org.afpm.model.design.OptionValue;
import org.afpm.physics.Simulation;
import org.afpm.solver.Configured;
import org.afpm.solver.Contribution;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.Option;
import org.afpm.solver.Options;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The contributions' options in a design, which stores them as text under their full keys. */
public final class OptionValues {
  private OptionValues() {}

  /** The stored text, if the design sets the option. */
  public static Optional<String> text(Design design, String key) {
    return entry(design, key).map(OptionValue::getValue);
  }

  /** What an option is when the design does not set it. */
  public static String defaultText(Option option) {
    if (option instanceof Option.Real real) {
      return Decimals.format(real.standard(), 12);
    }
    if (option instanceof Option.Whole whole) {
      return Integer.toString(whole.standard());
    }
    return option instanceof Option.Text text
        ? text.standard()
        : choices(option).stream().findFirst().orElse("");
  }

  /** The words that an option takes, its default first; none for numbers, texts and files. */
  public static List<String> choices(Option option) {
    return option instanceof Option.Choice choice
        ? choice.choices()
        : option instanceof Option.Flag ? List.of("false", "true") : List.of();
  }

  /**
   * A copy of the design that holds every option of these contributions, so that no later default
   * changes its results.
   */
  public static Design pinned(Design design, List<Contribution> contributions) {
    Design copy = EcoreUtil.copy(design);
    for (Contribution owner : contributions) {
      for (Option option : owner.options()) {
        String key = owner.id() + "." + option.key();
        if (entry(copy, key).isEmpty()) {
          set(copy, key, defaultText(option));
        }
      }
    }
    return copy;
  }

  /** The contributions that take part in a simulation, its solver first. */
  public static List<Contribution> owners(Simulation simulation) {
    Stream<Contribution> models =
        Stream.of(
                Optional.of(simulation.solver()),
                simulation.leakage(),
                simulation.slotting(),
                simulation.saturation(),
                simulation.coreLoss())
            .flatMap(each -> each.stream().map(Configured::contribution));
    return Stream.concat(models, simulation.evaluations().stream().map(Configured::contribution))
        .toList();
  }

  /** Stores a value, keeping the keys in order. */
  static void set(Design design, String key, String text) {
    OptionValue entry = entry(design, key).orElseGet(DesignFactory.eINSTANCE::createOptionValue);
    entry.setKey(key);
    entry.setValue(text.strip());
    design.getSolver().getOptions().add(entry);
    ECollections.sort(design.getSolver().getOptions(), Comparator.comparing(OptionValue::getKey));
  }

  /** The values that an option takes, in words. */
  public static String valid(Option option) {
    if (option instanceof Option.Real real) {
      return "from %s to %s %s"
          .formatted(Decimals.brief(real.min()), Decimals.brief(real.max()), real.unit())
          .strip();
    }
    if (option instanceof Option.Whole whole) {
      return "a whole number from " + whole.min() + " to " + whole.max();
    }
    if (option instanceof Option.File) {
      return "the name of a file";
    }
    return option instanceof Option.Text
        ? "one line of text"
        : "one of " + String.join(", ", choices(option));
  }

  /** Why a text is no value of an option, if it is not. */
  static Optional<Problem> check(String key, Option option, String text) {
    return takes(option, text.strip())
        ? Optional.empty()
        : Optional.of(
            new Problem(
                key, key + " is " + Spelling.quote(text) + ", but must be " + valid(option) + "."));
  }

  /** A contribution's options; a stored value that is invalid becomes a problem. */
  static Options read(Design design, Contribution contribution, List<Problem> problems) {
    Function<Option, String> keys = option -> contribution.id() + "." + option.key();
    return read(contribution.options(), keys, option -> text(design, keys.apply(option)), problems);
  }

  /** An importer's options from texts by key. An unknown key or an invalid value is bad input. */
  public static Options of(MaterialImporter importer, Map<String, String> texts) {
    List<String> keys = importer.options().stream().map(Option::key).toList();
    for (String key : texts.keySet()) {
      if (!keys.contains(key)) {
        throw new InvalidInputException(
            "The file is read by the importer %s, which has no option %s.%s"
                .formatted(importer.id(), Spelling.quote(key), Spelling.hint(key, keys)));
      }
    }
    List<Problem> problems = new ArrayList<>();
    Options options =
        read(
            importer.options(),
            Option::key,
            option -> Optional.ofNullable(texts.get(option.key())),
            problems);
    Problem.refuse(problems);
    return options;
  }

  /** Takes what a problem calls each option, and the text of each that is set. */
  static Options read(
      List<Option> options,
      Function<Option, String> keys,
      Function<Option, Optional<String>> texts,
      List<Problem> problems) {
    Map<String, Double> numbers = new HashMap<>();
    Map<String, String> words = new HashMap<>();
    for (Option option : options) {
      String key = keys.apply(option);
      String text = texts.apply(option).orElse(defaultText(option)).strip();
      Optional<Problem> problem = check(key, option, text);
      if (problem.isPresent()) {
        problems.add(problem.get());
      } else if (!isNumber(option)) {
        words.put(option.key(), text);
      } else {
        numbers.put(option.key(), Decimals.parse(text));
      }
    }
    return new Options(numbers, words);
  }

  public static boolean isNumber(Option option) {
    return option instanceof Option.Real || option instanceof Option.Whole;
  }

  private static boolean takes(Option option, String text) {
    if (!isNumber(option)) {
      return choices(option).isEmpty()
          ? text.chars().noneMatch(Character::isISOControl)
          : choices(option).contains(text);
    }
    try {
      double value = Decimals.parse(text);
      return option instanceof Option.Real real
          ? value >= real.min() && value <= real.max()
          : option instanceof Option.Whole whole
              && value >= whole.min()
              && value <= whole.max()
              && value == Math.rint(value);
    } catch (NumberFormatException unreadable) {
      return false;
    }
  }

  private static Optional<OptionValue> entry(Design design, String key) {
    return design.getSolver().getOptions().stream()
        .filter(each -> each.getKey().equals(key))
        .findFirst();
  }
}

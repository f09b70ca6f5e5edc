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
    return option instanceof Option.Whole whole
        ? Integer.toString(whole.standard())
        : ((Option.Choice) option).choices().get(0);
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
    return Stream.of(
            Optional.of(simulation.solver()),
            simulation.leakage(),
            simulation.slotting(),
            simulation.saturation(),
            simulation.coreLoss())
        .<Contribution>flatMap(each -> each.stream().map(Configured::contribution))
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
    return option instanceof Option.Whole whole
        ? "a whole number from " + whole.min() + " to " + whole.max()
        : "one of " + String.join(", ", ((Option.Choice) option).choices());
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
    return read(
        contribution,
        option -> contribution.id() + "." + option.key(),
        key -> text(design, key),
        problems);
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
        read(importer, Option::key, key -> Optional.ofNullable(texts.get(key)), problems);
    Problem.refuse(problems);
    return options;
  }

  private static Options read(
      Contribution contribution,
      Function<Option, String> keys,
      Function<String, Optional<String>> texts,
      List<Problem> problems) {
    Map<String, Double> numbers = new HashMap<>();
    Map<String, String> words = new HashMap<>();
    for (Option option : contribution.options()) {
      String key = keys.apply(option);
      String text = texts.apply(key).orElse(defaultText(option)).strip();
      Optional<Problem> problem = check(key, option, text);
      if (problem.isPresent()) {
        problems.add(problem.get());
      } else if (option instanceof Option.Choice) {
        words.put(option.key(), text);
      } else {
        numbers.put(option.key(), Decimals.parse(text));
      }
    }
    return new Options(numbers, words);
  }

  private static boolean takes(Option option, String text) {
    if (option instanceof Option.Choice choice) {
      return choice.choices().contains(text);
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

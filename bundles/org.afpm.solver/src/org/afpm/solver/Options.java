package org.afpm.solver;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The checked values of one contribution's options. An option that is not set has its default. */
public record Options(Map<String, Double> numbers, Map<String, String> words) {
  /** Every option at its default. */
  public static final Options DEFAULTS = new Options(Map.of(), Map.of());

  /** Copies the maps. */
  public Options {
    numbers = Map.copyOf(numbers);
    words = Map.copyOf(words);
  }

  /** The value in the option's own unit. */
  public double get(Option.Real option) {
    return numbers.getOrDefault(option.key(), option.standard());
  }

  /** The value, within the option's range. */
  public int get(Option.Whole option) {
    return numbers.getOrDefault(option.key(), (double) option.standard()).intValue();
  }

  /** One of the option's choices. */
  public String get(Option.Choice option) {
    return words.getOrDefault(option.key(), option.choices().get(0));
  }

  /** Whether the switch is on. */
  public boolean get(Option.Flag option) {
    return Boolean.parseBoolean(words.get(option.key()));
  }

  /** The text, without spaces around it. */
  public String get(Option.Text option) {
    return words.getOrDefault(option.key(), option.standard());
  }

  /** The file, if the user has named one. */
  public Optional<Path> get(Option.File option) {
    return Optional.ofNullable(words.get(option.key()))
        .filter(name -> !name.isEmpty())
        .map(Path::of);
  }
}

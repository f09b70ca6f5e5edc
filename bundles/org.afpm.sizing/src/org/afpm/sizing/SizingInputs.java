package org.afpm.sizing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.afpm.solver.InvalidInputException;

/**
 * The figures as a user typed them.
 *
 * @param texts a blank one counts as left out
 * @param naming what a message calls a figure, such as its option or its label
 */
public record SizingInputs(Map<SizingInput, String> texts, Function<SizingInput, String> naming) {
  public SizingInputs {
    texts = Map.copyOf(texts);
  }

  /** The first of the figures that the user gave. */
  public Optional<SizingInput> firstGiven(List<SizingInput> inputs) {
    return inputs.stream().filter(input -> !texts.getOrDefault(input, "").isBlank()).findFirst();
  }

  /** The SI value of the text, or else of the default. */
  OptionalDouble find(SizingInput input) {
    String given = texts.getOrDefault(input, "").strip();
    String text = given.isEmpty() ? input.standard() : given;
    return text.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(input.parse(text, name(input)));
  }

  double get(SizingInput input) {
    return find(input).orElseThrow(() -> new InvalidInputException(name(input) + " is missing."));
  }

  public String name(SizingInput input) {
    return naming.apply(input);
  }
}

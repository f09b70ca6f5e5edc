package org.afpm.study;

import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * A variable with its values read: a list, a range, or a tolerance round the base design's value.
 */
sealed interface Factor {
  Input input();

  /** How many values a grid takes; 0 for a range that does not say. */
  int count();

  /** One of a grid's values. */
  String level(int index);

  /** The value at a share from 0 to 1 of the way through all values, which are equally likely. */
  String at(double share);

  /** The same, but with the likelihood that production gives each value. */
  default String drawn(double share) {
    return at(share);
  }

  /** The words that it takes; none if all its values are numbers. */
  default List<String> words() {
    return List.of();
  }

  /** Values that are named one by one. */
  record Listed(Input input, List<String> values) implements Factor {
    @Override
    public int count() {
      return values.size();
    }

    @Override
    public String level(int index) {
      return values.get(index);
    }

    @Override
    public String at(double share) {
      return values.get(Math.min(count() - 1, (int) (share * count())));
    }

    @Override
    public List<String> words() {
      boolean numbers =
          input.kind() != Input.Kind.WORD
              && values.stream().allMatch(each -> Input.number(each).isPresent());
      return numbers ? List.of() : values;
    }
  }

  /** A range, with its number of equal steps if it has any. Every method keeps to the steps. */
  record Span(Input input, double from, double to, int count) implements Factor {
    @Override
    public String level(int index) {
      return between(count == 1 ? 0 : index / (count - 1.0));
    }

    @Override
    public String at(double share) {
      return count == 0 ? between(share) : level(Math.min(count - 1, (int) (share * count)));
    }

    private String between(double share) {
      double value = from * (1 - share) + to * share;
      // A step that should be 0 must not come out as 1e-17.
      double clean = Math.abs(value) < 1e-14 * Math.abs(to - from) ? 0 : value;
      return Input.text(input.kind() == Input.Kind.WHOLE ? Math.round(clean) : clean);
    }
  }

  /** A band round a nominal value. A grid takes its ends and its middle. */
  record Band(Input input, double nominal, double tolerance) implements Factor {
    /** The tolerance in standard deviations, as for a process capability of 1. */
    private static final double SIGMAS = 3;

    @Override
    public int count() {
      return 3;
    }

    @Override
    public String level(int index) {
      return off(index - 1);
    }

    @Override
    public String at(double share) {
      return off(2 * share - 1);
    }

    @Override
    public String drawn(double share) {
      return off(Math.sqrt(2) * Erf.erfInv(2 * share - 1) / SIGMAS);
    }

    private String off(double tolerances) {
      double value = nominal + tolerances * tolerance;
      return Input.text(input.kind() == Input.Kind.WHOLE ? Math.round(value) : value);
    }
  }
}

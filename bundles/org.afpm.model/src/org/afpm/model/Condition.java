package org.afpm.model;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * When a parameter applies, as Ecore states it: alternatives joined by {@code ;}, each of tests
 * joined by {@code ,}, each either {@code key=a|b} or {@code key!=a|b}.
 */
record Condition(List<List<Test>> alternatives) {
  record Test(String key, boolean equal, List<String> values) {
    static Test parse(String text) {
      String[] sides = text.strip().split("!?=");
      return new Test(sides[0], !text.contains("!="), List.of(sides[1].split("\\|")));
    }

    String describe() {
      return key + (equal ? " is " : " is not ") + String.join(" or ", values);
    }
  }

  static Condition parse(String text) {
    return new Condition(
        text.isEmpty()
            ? List.of(List.of())
            : Stream.of(text.split(";"))
                .map(part -> Stream.of(part.split(",")).map(Test::parse).toList())
                .toList());
  }

  /** Takes the test of whether a key has a value. */
  boolean holds(BiPredicate<String, String> has) {
    for (List<Test> tests : alternatives) {
      boolean all = true;
      for (Test test : tests) {
        all =
            all && test.values.stream().anyMatch(value -> has.test(test.key, value)) == test.equal;
      }
      if (all) {
        return true;
      }
    }
    return false;
  }

  String describe() {
    return alternatives.stream()
        .map(tests -> tests.stream().map(Test::describe).collect(Collectors.joining(" and ")))
        .collect(Collectors.joining(", or "));
  }
}

package org.afpm.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.engine.Engine;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyConstraint;
import org.afpm.model.study.StudyGoal;
import org.afpm.model.study.StudyHold;
import org.afpm.solver.InvalidInputException;

/** What a study asks of its designs: what to hold constant, to make best, and to keep in limits. */
record Criteria(List<Hold> holds, List<Aim> aims, List<Limit> limits) {
  /** Each nests a search within the others'. */
  private static final int MOST_HOLDS = 3;

  /** Without a value, the figure is held at the base design's. */
  record Hold(String figure, OptionalDouble value, Input by) {}

  record Aim(String figure, boolean maximize) {
    /** The smaller, the better. */
    double cost(StudyRow row) {
      return maximize ? -row.value(figure) : row.value(figure);
    }
  }

  record Limit(String figure, double min, double max) {
    /** How far a value lies outside, relative to the limit. */
    double excess(double value) {
      double nearest = Math.max(min, Math.min(max, value));
      return Math.abs(value - nearest) / (nearest == 0 ? 1 : Math.abs(nearest));
    }

    String complaint(double value) {
      return "%s is %s, %s the limit of %s."
          .formatted(
              figure,
              Decimals.format(value, 6),
              value < min ? "below" : "above",
              Input.text(value < min ? min : max));
    }
  }

  static Criteria of(Study study, Engine engine) {
    if (study.getHolds().size() > MOST_HOLDS) {
      throw new InvalidInputException(
          "The study holds "
              + study.getHolds().size()
              + " figures constant, but can hold at most "
              + MOST_HOLDS
              + ".");
    }
    Criteria criteria =
        new Criteria(
            study.getHolds().stream().map(hold -> hold(hold, engine)).toList(),
            study.getObjectives().stream()
                .map(
                    each ->
                        new Aim(
                            figure(each.getFigure(), "An objective"),
                            each.getGoal() == StudyGoal.MAXIMIZE))
                .toList(),
            study.getConstraints().stream().map(Criteria::limit).toList());
    refuseTwice(criteria.holds.stream().map(Hold::figure).toList(), "is held twice");
    refuseTwice(criteria.aims.stream().map(Aim::figure).toList(), "is an objective twice");
    return criteria;
  }

  static void refuseTwice(List<String> keys, String fault) {
    Set<String> seen = new HashSet<>();
    for (String key : keys) {
      if (!seen.add(key)) {
        throw new InvalidInputException(key + " " + fault + ".");
      }
    }
  }

  /** Those of the objectives, then of the constraints, then of the holds. */
  List<String> figures() {
    return Stream.of(
            aims.stream().map(Aim::figure),
            limits.stream().map(Limit::figure),
            holds.stream().map(Hold::figure))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }

  /** Whether the row has every figure. */
  boolean complete(StudyRow row) {
    return figures().stream().allMatch(figure -> row.find(figure).isPresent());
  }

  /** Why a solved design is infeasible; empty if it is not. */
  List<String> complaints(StudyRow row) {
    List<String> complaints = new ArrayList<>();
    figures().stream()
        .filter(figure -> row.find(figure).isEmpty())
        .forEach(figure -> complaints.add("There is no " + figure + "."));
    for (Limit limit : limits) {
      row.find(limit.figure).stream()
          .filter(value -> limit.excess(value) > 0)
          .forEach(value -> complaints.add(limit.complaint(value)));
    }
    return complaints;
  }

  private static Hold hold(StudyHold hold, Engine engine) {
    String figure = figure(hold.getFigure(), "A hold");
    if (hold.getBy().isBlank()) {
      throw new InvalidInputException("The hold of " + figure + " names no parameter to adjust.");
    }
    Input by = Input.of(hold.getBy().strip(), engine);
    if (by.kind() == Input.Kind.WORD) {
      throw new InvalidInputException(
          figure + " cannot be held by " + by.key() + ", which is not a number.");
    }
    return new Hold(figure, number(hold.getValue(), figure), by);
  }

  private static Limit limit(StudyConstraint constraint) {
    String figure = figure(constraint.getFigure(), "A constraint");
    OptionalDouble min = number(constraint.getMin(), figure);
    OptionalDouble max = number(constraint.getMax(), figure);
    if (min.isEmpty() && max.isEmpty()) {
      throw new InvalidInputException("The constraint on " + figure + " has no limit.");
    }
    Limit limit =
        new Limit(
            figure, min.orElse(Double.NEGATIVE_INFINITY), max.orElse(Double.POSITIVE_INFINITY));
    if (limit.min > limit.max) {
      throw new InvalidInputException(
          "%s cannot be at least %s and at most %s."
              .formatted(figure, Input.text(limit.min), Input.text(limit.max)));
    }
    return limit;
  }

  private static String figure(String typed, String owner) {
    if (typed.isBlank()) {
      throw new InvalidInputException(owner + " names no result.");
    }
    return typed.replaceAll("\\s", "");
  }

  private static OptionalDouble number(String typed, String figure) {
    try {
      return typed.isBlank()
          ? OptionalDouble.empty()
          : OptionalDouble.of(Decimals.parse(typed.strip()));
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "%s: %s %s. Give a plain number in the result's own unit."
              .formatted(figure, Spelling.quote(typed), e.getMessage()),
          e);
    }
  }
}

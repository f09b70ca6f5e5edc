package org.afpm.ui.study;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.model.study.StudyMethod;
import org.afpm.study.StudyColumn;
import org.afpm.study.StudyPlan;
import org.afpm.ui.study.RowStore.Entry;

/**
 * What the chart shows.
 *
 * @param x along the bottom
 * @param y up the side of a contour plot
 * @param result up the side of any other
 */
record PlotChoice(Kind kind, StudyColumn x, StudyColumn y, StudyColumn result) {
  enum Kind {
    LINES("Lines"),
    CONTOURS("Contours"),
    SCATTER("Scatter"),
    HISTOGRAM("Histogram"),
    SENSITIVITY("Sensitivity");

    final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  /** The kinds that suit the study's method. */
  static List<Kind> kinds(StudyPlan plan) {
    if (plan.optimizes()) {
      return List.of(Kind.SCATTER);
    }
    if (plan.method() != StudyMethod.GRID) {
      return List.of(Kind.SCATTER, Kind.HISTOGRAM, Kind.SENSITIVITY);
    }
    return plan.numericVariables().size() < 2
        ? List.of(Kind.LINES, Kind.SCATTER, Kind.SENSITIVITY)
        : List.of(Kind.LINES, Kind.CONTOURS, Kind.SCATTER, Kind.SENSITIVITY);
  }

  /**
   * What a study shows first: its front if it has one, else what its method is for. It takes a view
   * with results.
   */
  static PlotChoice first(RowStore.View view) {
    StudyPlan plan = view.plan();
    List<StudyColumn> aims =
        plan.objectives().stream()
            .flatMap(key -> columns(view).stream().filter(column -> column.key().equals(key)))
            .toList();
    StudyColumn x = plan.variables().get(0);
    StudyColumn result = aims.isEmpty() ? view.results().get(0) : aims.get(0);
    if (aims.size() > 1) {
      return new PlotChoice(Kind.SCATTER, aims.get(0), x, aims.get(1));
    }
    if (plan.optimizes()) {
      return new PlotChoice(Kind.SCATTER, Entry.NUMBER, x, result);
    }
    Kind kind =
        kinds(plan).contains(Kind.CONTOURS)
            ? Kind.CONTOURS
            : plan.method() == StudyMethod.MONTE_CARLO ? Kind.HISTOGRAM : kinds(plan).get(0);
    return new PlotChoice(kind, x, x, result).fitted(view);
  }

  static List<StudyColumn> columns(RowStore.View view) {
    return Stream.of(List.of(Entry.NUMBER), view.plan().inputs(), view.results())
        .flatMap(List::stream)
        .toList();
  }

  List<StudyColumn> xChoices(RowStore.View view) {
    return switch (kind) {
      case LINES -> view.plan().variables();
      case CONTOURS -> view.plan().numericVariables();
      case SCATTER -> columns(view);
      case HISTOGRAM, SENSITIVITY -> List.of();
    };
  }

  List<StudyColumn> yChoices(RowStore.View view) {
    return kind == Kind.CONTOURS
        ? view.plan().numericVariables().stream().filter(each -> !each.equals(x)).toList()
        : List.of();
  }

  List<StudyColumn> resultChoices(RowStore.View view) {
    List<StudyColumn> inputs = view.plan().inputs();
    return Stream.concat(
            view.results().stream(),
            switch (kind) {
              case SCATTER -> inputs.stream();
              case SENSITIVITY -> Stream.<StudyColumn>empty();
              default -> inputs.stream().skip(view.plan().variables().size());
            })
        .toList();
  }

  /** The nearest choice that its kind allows. */
  PlotChoice fitted(RowStore.View view) {
    PlotChoice withX = new PlotChoice(kind, among(x, xChoices(view)), y, result);
    return new PlotChoice(
        kind, withX.x, among(y, withX.yChoices(view)), among(result, resultChoices(view)));
  }

  private static StudyColumn among(StudyColumn wanted, List<StudyColumn> choices) {
    return choices.isEmpty() || choices.contains(wanted) ? wanted : choices.get(0);
  }
}

package org.afpm.ui.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.charts.Chart;
import org.afpm.charts.Scale;
import org.afpm.charts.Surface;
import org.afpm.charts.Trace;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Samples;
import org.afpm.study.Sensitivity;
import org.afpm.study.StudyColumn;
import org.afpm.study.StudyRow;
import org.afpm.study.StudySummary;
import org.afpm.ui.study.RowStore.Entry;

/** A chart of a study's rows, which knows the row behind each of its points. */
final class StudyChart {
  private static final int MOST_LINES = 8;

  /** More points would take long to paint, and show nothing more. */
  private static final int MOST_POINTS = 5000;

  private final RowStore.View view;
  private final PlotChoice choice;
  private final Entry selected;
  private final List<List<Entry>> traced = new ArrayList<>();
  private final List<String> xWords;
  private final List<String> yWords;
  private Chart chart;

  /** A variable that the chart has no axis for keeps its value in the selected row. */
  StudyChart(RowStore store, RowStore.View view, PlotChoice choice, Optional<Entry> selection) {
    this.view = view;
    this.choice = choice;
    selected =
        selection
            .or(() -> view.front().stream().findFirst())
            .or(() -> view.rows().stream().filter(row -> row.results().length > 0).findFirst())
            .orElse(view.rows().get(0));
    xWords = view.plan().words(choice.x());
    yWords = view.plan().words(choice.result());
    chart = Chart.of("", scale(choice.x(), xWords), scale(choice.result(), yWords));
    switch (choice.kind()) {
      case LINES -> lines();
      case CONTOURS -> contours();
      case SCATTER -> scatter(selection);
      case HISTOGRAM -> histogram(store.ask(StudySummary::yieldRate));
      case SENSITIVITY ->
          sensitivity(store.ask(summary -> summary.sensitivity(choice.result().key())));
    }
  }

  Chart chart() {
    return chart;
  }

  /** The row behind a point; nothing for a bar. */
  Optional<Entry> row(int trace, int index) {
    return trace < traced.size() ? Optional.of(traced.get(trace).get(index)) : Optional.empty();
  }

  private void lines() {
    Optional<StudyColumn> family =
        view.plan().variables().stream()
            .filter(each -> !each.equals(choice.x()))
            .filter(
                each ->
                    view.rows().stream()
                            .map(row -> setting(row, each))
                            .distinct()
                            .limit(MOST_LINES + 1)
                            .count()
                        <= MOST_LINES)
            .findFirst();
    Map<String, List<Entry>> lines =
        slice(family.orElse(choice.x())).stream()
            .collect(
                Collectors.groupingBy(
                    row -> family.map(column -> describe(row, column)).orElse(""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    lines.forEach(
        (name, rows) -> {
          List<Entry> ordered =
              thinned(rows).stream()
                  .sorted(Comparator.comparingDouble(row -> position(row, choice.x(), xWords)))
                  .toList();
          trace(name, Trace.Style.MARKED_LINE, Trace.NEXT, ordered, choice.result());
        });
  }

  private void contours() {
    List<Entry> rows = slice(choice.y());
    double[] xs =
        rows.stream().mapToDouble(row -> row.value(choice.x())).distinct().sorted().toArray();
    double[] ys =
        rows.stream().mapToDouble(row -> row.value(choice.y())).distinct().sorted().toArray();
    double[] values = new double[xs.length * ys.length];
    Arrays.fill(values, Double.NaN);
    for (Entry row : rows) {
      values[
              Arrays.binarySearch(ys, row.value(choice.y())) * xs.length
                  + Arrays.binarySearch(xs, row.value(choice.x()))] =
          row.value(choice.result());
    }
    String title =
        (choice.result().key() + (chart.title().isEmpty() ? "" : " at " + chart.title()));
    if (xs.length > 1 && ys.length > 1 && DoubleStream.of(values).anyMatch(Double::isFinite)) {
      chart =
          Chart.of(
              Surface.contoured(
                  new FieldMap(
                      choice.result().key(),
                      choice.result().unit(),
                      new Axis(choice.x().key(), choice.x().unit(), Samples.of(xs)),
                      new Axis(choice.y().key(), choice.y().unit(), Samples.of(ys)),
                      Samples.of(values),
                      Optional.empty())));
    } else {
      chart = chart.withScales(chart.x(), scale(choice.y(), List.of()));
    }
    chart = chart.titled(title);
    // Points as close as those of a fine grid would hide the colours.
    List<Entry> solved = rows.stream().filter(row -> row.results().length > 0).toList();
    trace(
        "", Trace.Style.POINTS, Trace.MUTED, solved.size() <= 400 ? solved : List.of(), choice.y());
    trace(
        "",
        Trace.Style.POINTS,
        Trace.INK,
        view.front().stream().filter(row -> inSlice(row, choice.y())).toList(),
        choice.y());
  }

  private void scatter(Optional<Entry> selection) {
    boolean judged = view.plan().constrained();
    points("outside the constraints", Trace.MUTED, withStatus(StudyRow.Status.INFEASIBLE));
    points(
        judged ? "within the constraints" : view.front().isEmpty() ? "" : "designs",
        0,
        withStatus(StudyRow.Status.OK));
    points(view.plan().objectives().size() == 1 ? "best" : "Pareto front", 1, view.front());
    points("verified", Trace.INK, view.verified());
    points("selected", 2, selection.stream().toList());
  }

  private void histogram(Optional<StudySummary.Yield> rate) {
    double[] values =
        view.rows().stream()
            .mapToDouble(row -> row.value(choice.result()))
            .filter(Double::isFinite)
            .toArray();
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    int bins =
        range.getMax() > range.getMin()
            ? (int) Math.min(50, Math.ceil(2 * Math.cbrt(values.length)))
            : 1;
    double width = (range.getMax() - range.getMin()) / bins;
    double[] counts = new double[bins];
    DoubleStream.of(values)
        .forEach(value -> counts[Math.min(bins - 1, (int) ((value - range.getMin()) / width))]++);
    String title =
        rate.map(
                each ->
                    String.format(
                        Locale.ROOT,
                        "Yield %.1f %% (%.1f to %.1f %%)",
                        100 * each.share(),
                        100 * each.low(),
                        100 * each.high()))
            .orElse("");
    chart =
        Chart.of(title, scale(choice.result(), List.of()), Scale.of("Designs", ""))
            .with(
                Trace.bars(
                    "",
                    Samples.of(bins, i -> range.getMin() + (i + 0.5) * width),
                    Samples.of(counts)));
  }

  private void sensitivity(Optional<Sensitivity> fit) {
    List<Sensitivity.Effect> effects = fit.map(Sensitivity::effects).orElse(List.of());
    String title =
        choice.result().key()
            + fit.map(
                    each ->
                        ": a plane explains "
                            + Decimals.format(100 * each.explained(), 3)
                            + " % of its variance")
                .orElse(" does not vary, or the rows are too few");
    chart =
        Chart.of(
                title,
                Scale.named("", effects.stream().map(each -> each.variable().key()).toList()),
                Scale.of("Standardized effect", ""))
            .with(
                Trace.bars(
                    "",
                    Samples.of(effects.size(), i -> i),
                    Samples.of(effects.size(), i -> effects.get(i).standardized())));
  }

  /**
   * The rows that differ from the selected one only in x and one more variable. The title names the
   * rest.
   */
  private List<Entry> slice(StudyColumn second) {
    chart =
        chart.titled(
            fixed(second).stream()
                .map(column -> describe(selected, column))
                .collect(Collectors.joining(", ")));
    return view.rows().stream().filter(row -> inSlice(row, second)).toList();
  }

  private boolean inSlice(Entry row, StudyColumn second) {
    return row.head().settings().keySet().stream()
        .limit(view.plan().variables().size())
        .allMatch(
            key ->
                key.equals(choice.x().key())
                    || key.equals(second.key())
                    || row.head().settings().get(key).equals(selected.head().settings().get(key)));
  }

  private List<StudyColumn> fixed(StudyColumn second) {
    return view.plan().variables().stream()
        .filter(each -> !each.equals(choice.x()) && !each.equals(second))
        .toList();
  }

  private List<Entry> withStatus(StudyRow.Status status) {
    return view.rows().stream().filter(row -> row.head().status() == status).toList();
  }

  private void points(String name, int colour, List<Entry> rows) {
    if (!rows.isEmpty()) {
      trace(name, Trace.Style.POINTS, colour, thinned(rows), choice.result());
    }
  }

  private void trace(String name, Trace.Style style, int colour, List<Entry> rows, StudyColumn up) {
    List<String> words = up.equals(choice.result()) ? yWords : List.of();
    traced.add(rows);
    chart =
        chart.with(
            Trace.of(
                    name,
                    style,
                    Samples.of(rows.size(), i -> position(rows.get(i), choice.x(), xWords)),
                    Samples.of(rows.size(), i -> position(rows.get(i), up, words)))
                .coloured(colour));
  }

  private static List<Entry> thinned(List<Entry> rows) {
    return rows.size() <= MOST_POINTS
        ? rows
        : IntStream.range(0, MOST_POINTS)
            .mapToObj(i -> rows.get((int) ((long) i * rows.size() / MOST_POINTS)))
            .toList();
  }

  private static double position(Entry row, StudyColumn column, List<String> words) {
    return words.isEmpty() ? row.value(column) : words.indexOf(setting(row, column));
  }

  private static String setting(Entry row, StudyColumn column) {
    return row.head().settings().get(column.key());
  }

  private static String describe(Entry row, StudyColumn column) {
    return (column.key() + " = " + row.text(column) + " " + column.unit()).strip();
  }

  private static Scale scale(StudyColumn column, List<String> words) {
    return words.isEmpty()
        ? Scale.of(column.key(), column.unit())
        : Scale.named(column.key(), words);
  }
}

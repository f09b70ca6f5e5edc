package org.afpm.ui.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.engine.Engine;
import org.afpm.io.Decimals;
import org.afpm.solver.Progress;
import org.afpm.study.ResultFiles;
import org.afpm.study.StudyColumn;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudySummary;

/** The rows that the editor shows. A job adds to it while the UI thread reads it. */
final class RowStore {
  /** Further rows count in the summary and the front, but only the file has them all. */
  static final int MOST_ROWS = 100_000;

  /** A row in little memory: its results are numbers under an index that all rows share. */
  record Entry(
      StudyRow head,
      String verdict,
      List<String> incomplete,
      Map<String, Integer> index,
      double[] results) {
    static final StudyColumn NUMBER = new StudyColumn("row", "");

    /** NaN where the row has no number. */
    double value(StudyColumn column) {
      if (column.equals(NUMBER)) {
        return head.number();
      }
      Integer place = index.get(column.key());
      return place == null
          ? head.find(column.key()).orElse(Double.NaN)
          : place < results.length ? results[place] : Double.NaN;
    }

    String text(StudyColumn column) {
      double value = value(column);
      return Double.isNaN(value)
          ? head.settings().getOrDefault(column.key(), "")
          : Decimals.format(value, column.equals(NUMBER) ? 9 : 5);
    }
  }

  /** What the store held at one moment. The results start with the most telling. */
  record View(
      StudyPlan plan,
      List<Entry> rows,
      List<StudyColumn> results,
      List<Entry> front,
      List<Entry> verified) {}

  private final StudyPlan plan;
  private final StudySummary summary;
  private final Map<String, Integer> index = new ConcurrentHashMap<>();
  private final List<Entry> rows = new ArrayList<>();

  /** Most rows lack the same parts, and so share one list of them. */
  private final Map<List<String>, List<String>> lists = new HashMap<>();

  /** Why the rows would come out otherwise today. */
  private final Optional<String> outdated;

  private List<Entry> verified = List.of();
  private Optional<String> verifiedFailures = Optional.empty();

  RowStore(StudyPlan plan, Optional<String> outdated) {
    this.outdated = outdated;
    this.plan = plan;
    summary = new StudySummary(plan);
  }

  /** The rows of earlier runs. */
  static RowStore read(ResultFiles files, Engine engine, Progress progress) {
    StudyPlan stored = files.plan(engine);
    RowStore rows = new RowStore(stored, files.outdated(stored));
    files.read(
        stored,
        row -> {
          progress.checkCancelled();
          rows.add(row);
        });
    rows.verified(files.verifiedRows(stored, rows.ask(StudySummary::front)));
    return rows;
  }

  long count() {
    return ask(StudySummary::rows);
  }

  StudyPlan plan() {
    return plan;
  }

  Optional<String> outdated() {
    return outdated;
  }

  synchronized void add(StudyRow row) {
    summary.add(row);
    if (rows.size() < MOST_ROWS) {
      rows.add(entry(row));
    }
  }

  synchronized void verified(List<StudyRow> again) {
    verified = again.stream().map(this::entry).toList();
    verifiedFailures = StudySummary.failures(again, "the verifying solver");
  }

  /** What has to be read before the figures. */
  synchronized List<String> cautions() {
    return Stream.concat(summary.cautions().stream(), verifiedFailures.stream()).toList();
  }

  /** Asks the summary, which no row changes meanwhile. */
  synchronized <T> T ask(Function<StudySummary, T> question) {
    return question.apply(summary);
  }

  synchronized View view() {
    List<StudyColumn> results =
        Stream.concat(summary.headline().stream(), summary.results().stream()).distinct().toList();
    return new View(
        plan,
        List.copyOf(rows),
        results,
        summary.front().stream().map(this::entry).toList(),
        verified);
  }

  private Entry entry(StudyRow row) {
    row.readings().forEach(reading -> index.putIfAbsent(reading.column().key(), index.size()));
    double[] results = new double[row.readings().isEmpty() ? 0 : index.size()];
    Arrays.fill(results, Double.NaN);
    row.readings().forEach(reading -> results[index.get(reading.column().key())] = reading.value());
    return new Entry(
        new StudyRow(
            row.number(), row.settings(), List.of(), row.status(), row.reason(), row.warnings()),
        row.verdictWord(),
        lists.computeIfAbsent(row.incomplete(), own -> own),
        index,
        results);
  }
}

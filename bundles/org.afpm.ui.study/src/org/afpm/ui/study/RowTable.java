package org.afpm.ui.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.study.StudyColumn;
import org.afpm.study.StudyRow;
import org.afpm.ui.Styles;
import org.afpm.ui.study.RowStore.Entry;
import org.afpm.ui.widgets.VirtualTables;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The rows of a study in a table that grows while it runs. A click on a heading sorts it. */
final class RowTable {
  private static final StudyColumn STATUS = new StudyColumn("status", "");
  private static final StudyColumn VERDICT = new StudyColumn("verdict", "");
  private static final StudyColumn VERIFIED = new StudyColumn("verified", "");
  private static final StudyColumn REMARKS = new StudyColumn("reason and warnings", "");

  private final Table table;
  private List<StudyColumn> columns = List.of();
  private List<Entry> unsorted = List.of();
  private List<Entry> rows = List.of();
  private Set<Long> front = Set.of();
  private Map<Long, Entry> verified = Map.of();

  /** By each column of the verifying solver, the column of its rows that it shows. */
  private Map<StudyColumn, StudyColumn> again = Map.of();

  private Optional<StudyColumn> sortedBy = Optional.empty();
  private Optional<Entry> selection = Optional.empty();

  RowTable(Composite parent, Runnable selected, Consumer<Entry> open) {
    table = new Table(parent, SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          Entry row = rows.get(event.index);
          ((TableItem) event.item)
              .setText(columns.stream().map(column -> text(row, column)).toArray(String[]::new));
        });
    table.addListener(
        SWT.Selection,
        event -> {
          selection =
              Optional.of(table.getSelectionIndex()).filter(index -> index >= 0).map(rows::get);
          selected.run();
        });
    table.addListener(SWT.DefaultSelection, event -> selection.ifPresent(open));
  }

  Optional<Entry> selection() {
    return selection;
  }

  void select(long number) {
    int index =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).head().number() == number)
            .findFirst()
            .orElse(-1);
    selection = Optional.of(index).filter(found -> found >= 0).map(rows::get);
    table.setSelection(index);
  }

  void clear() {
    selection = Optional.empty();
    unsorted = List.of();
    setColumns(List.of());
    fill();
  }

  void show(RowStore.View view) {
    List<StudyColumn> aims =
        view.results().stream()
            .filter(column -> view.plan().objectives().contains(column.key()))
            .toList();
    verified =
        view.verified().stream().collect(Collectors.toMap(row -> row.head().number(), row -> row));
    again = new LinkedHashMap<>();
    for (StudyColumn column : view.results()) {
      if (!verified.isEmpty() && view.plan().figures().contains(column.key())) {
        again.put(
            new StudyColumn(
                column.key() + " by " + view.plan().verifier().orElseThrow(), column.unit()),
            column);
      }
    }
    List<StudyColumn> wanted =
        Stream.of(
                List.of(Entry.NUMBER, STATUS, VERDICT),
                verified.isEmpty() ? List.<StudyColumn>of() : List.of(VERIFIED),
                aims,
                List.copyOf(again.keySet()),
                view.plan().inputs(),
                view.results(),
                List.of(REMARKS))
            .flatMap(List::stream)
            .distinct()
            .toList();
    if (!wanted.equals(columns)) {
      setColumns(wanted);
    }
    unsorted = view.rows();
    front = view.front().stream().map(row -> row.head().number()).collect(Collectors.toSet());
    fill();
  }

  private void fill() {
    VirtualTables.shorten(table, unsorted.size());
    rows =
        sortedBy.map(column -> unsorted.stream().sorted(order(column)).toList()).orElse(unsorted);
    table.setItemCount(rows.size());
    table.clearAll();
    selection.ifPresent(row -> table.select(rows.indexOf(row)));
  }

  /** Rows without a value come last in either direction. */
  private Comparator<Entry> order(StudyColumn column) {
    double sign = table.getSortDirection() == SWT.DOWN ? -1 : 1;
    Comparator<Entry> byText =
        Comparator.comparing(row -> Double.isNaN(value(row, column)) ? text(row, column) : "");
    return Comparator.<Entry>comparingDouble(row -> sign * value(row, column))
        .thenComparing(sign > 0 ? byText : byText.reversed());
  }

  private void setColumns(List<StudyColumn> wanted) {
    table.setRedraw(false);
    VirtualTables.shorten(table, 0);
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    columns = wanted;
    sortedBy = Optional.empty();
    GC measure = new GC(table);
    measure.setFont(Styles.font(1, SWT.BOLD));
    for (StudyColumn column : columns) {
      boolean words = List.of(STATUS, VERDICT, VERIFIED, REMARKS).contains(column);
      TableColumn heading = new TableColumn(table, words ? SWT.LEFT : SWT.RIGHT);
      heading.setText(column.header());
      heading.setWidth(
          column.equals(REMARKS)
              ? 900
              : 20
                  + Math.max(
                      measure.textExtent(column.header()).x,
                      measure.textExtent(column.equals(Entry.NUMBER) ? "00000" : "impossible").x));
      heading.addListener(
          SWT.Selection,
          event -> {
            table.setSortDirection(
                table.getSortColumn() == heading && table.getSortDirection() == SWT.UP
                    ? SWT.DOWN
                    : SWT.UP);
            table.setSortColumn(heading);
            sortedBy = Optional.of(column);
            fill();
          });
    }
    measure.dispose();
    table.setRedraw(true);
  }

  private Optional<Entry> verified(Entry row) {
    return Optional.ofNullable(verified.get(row.head().number()));
  }

  private double value(Entry row, StudyColumn column) {
    return again.containsKey(column)
        ? verified(row).map(own -> own.value(again.get(column))).orElse(Double.NaN)
        : row.value(column);
  }

  private String text(Entry row, StudyColumn column) {
    if (again.containsKey(column)) {
      return verified(row).map(own -> text(own, again.get(column))).orElse("");
    }
    if (column.equals(VERIFIED)) {
      return verified(row)
          .map(
              own ->
                  own.head().status() == StudyRow.Status.OK
                      ? own.verdict()
                      : own.head().status().word())
          .orElse("");
    }
    if (column.equals(STATUS)) {
      return front.contains(row.head().number())
          ? front.size() == 1 ? "best" : "front"
          : row.head().status().word();
    }
    if (column.equals(VERDICT)) {
      return row.verdict();
    }
    return column.equals(REMARKS)
        ? (row.head().reason() + " " + row.head().warnings()).strip()
        : row.text(column) + (row.incomplete().contains(column.key()) ? "*" : "");
  }
}

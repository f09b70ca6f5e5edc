package org.afpm.ui.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.solver.data.Samples;
import org.afpm.ui.Styles;
import org.afpm.ui.widgets.VirtualTables;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;

/** An editable table of points. Its last row is empty, and takes a new point. */
final class PointTable extends Composite {
  private final TableViewer viewer;
  private final Content content;
  private final Consumer<List<Samples>> changed;
  private final Consumer<String> refused;
  private List<Samples> points = List.of();
  private List<List<String>> derived = List.of();
  private Samples draft;

  /**
   * The columns of a table.
   *
   * @param inputs the headings of the numbers that are typed
   * @param outputs the headings of what follows from them
   */
  record Content(List<String> inputs, List<String> outputs) {}

  /**
   * @param changed takes all points after an edit; empty if the table is only to be read
   * @param refused takes the reason why a cell's text was not accepted
   */
  PointTable(
      Composite parent,
      Content content,
      Optional<Consumer<List<Samples>>> changed,
      Consumer<String> refused) {
    super(parent, SWT.NONE);
    Styles.page(this);
    this.content = content;
    this.changed = changed.orElse(null);
    this.refused = refused;
    draft = blank();
    TableColumnLayout layout = new TableColumnLayout();
    setLayout(layout);
    viewer = new TableViewer(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    Table table = viewer.getTable();
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    List<String> headings =
        Stream.concat(content.inputs.stream(), content.outputs.stream()).toList();
    for (int i = 0; i < headings.size(); i++) {
      int index = i;
      TableViewerColumn column = new TableViewerColumn(viewer, SWT.RIGHT);
      column.getColumn().setText(headings.get(i));
      column.setLabelProvider(
          ColumnLabelProvider.createTextProvider(row -> text((Integer) row, index, 7)));
      if (changed.isPresent() && i < content.inputs.size()) {
        column.setEditingSupport(new CellSupport(index));
      }
      layout.setColumnData(column.getColumn(), new ColumnWeightData(1, 60));
    }
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            deleteSelected();
          } else if (event.keyCode == SWT.F2 && table.getSelectionIndex() >= 0) {
            viewer.editElement(table.getSelectionIndex(), 0);
          }
        });
  }

  /** Takes the points, and the texts of the outputs for each. */
  void show(List<Samples> shown, List<List<String>> outputs) {
    int rows = shown.size() + (changed == null ? 0 : 1);
    VirtualTables.shorten(viewer.getTable(), rows);
    derived = outputs;
    boolean sameRows = points.size() == shown.size() && viewer.getInput() != null;
    points = shown;
    if (sameRows) {
      viewer.update(IntStream.rangeClosed(0, points.size()).boxed().toArray(), null);
    } else {
      viewer.setInput(IntStream.range(0, rows).boxed().toList());
    }
  }

  /** Takes over what is being typed into a cell. */
  void commit() {
    viewer.applyEditorValue();
  }

  void deleteSelected() {
    Set<Integer> rows =
        IntStream.of(viewer.getTable().getSelectionIndices()).boxed().collect(Collectors.toSet());
    if (changed != null) {
      viewer.cancelEditing();
      changed.accept(
          IntStream.range(0, points.size())
              .filter(row -> !rows.contains(row))
              .mapToObj(points::get)
              .toList());
    }
  }

  /** The whole table with its headings, as a spreadsheet takes it from the clipboard. */
  String asText() {
    Stream<String> rows = points.stream().map(point -> point.toString().replace(' ', '\t'));
    return Stream.concat(Stream.of(String.join("\t", content.inputs)), rows)
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private Samples blank() {
    return Samples.of(content.inputs.size(), column -> Double.NaN);
  }

  private String text(int row, int column, int digits) {
    if (column >= content.inputs.size()) {
      return row < derived.size() ? derived.get(row).get(column - content.inputs.size()) : "";
    }
    double value = (row < points.size() ? points.get(row) : draft).get(column);
    return Double.isNaN(value) ? "" : Decimals.format(value, digits);
  }

  private void set(int row, int column, double value) {
    Samples old = row < points.size() ? points.get(row) : draft;
    Samples point = Samples.of(old.size(), i -> i == column ? value : old.get(i));
    List<Samples> all = new ArrayList<>(points);
    if (row < points.size()) {
      all.set(row, point);
    } else if (point.finite()) {
      all.add(point);
      draft = blank();
    } else {
      draft = point;
      viewer.update(row, null);
      return;
    }
    changed.accept(all);
  }

  private final class CellSupport extends EditingSupport {
    private static final int DIGITS = 12;

    private final int column;
    private final CellEditor editor = new TextCellEditor(viewer.getTable(), SWT.RIGHT);

    CellSupport(int column) {
      super(viewer);
      this.column = column;
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
      return true;
    }

    @Override
    protected Object getValue(Object row) {
      return text((Integer) row, column, DIGITS);
    }

    @Override
    protected void setValue(Object row, Object typed) {
      String text = ((String) typed).strip();
      try {
        if (!text.equals(getValue(row))) {
          set((Integer) row, column, Decimals.parse(text));
        }
      } catch (NumberFormatException e) {
        refused.accept(Spelling.quote(text) + " " + e.getMessage() + ".");
      }
    }
  }
}

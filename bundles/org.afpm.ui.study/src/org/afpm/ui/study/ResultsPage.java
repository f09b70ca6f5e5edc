package org.afpm.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.afpm.study.StudyColumn;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudySummary;
import org.afpm.ui.Controls;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.Banner;
import org.afpm.ui.forms.ParameterForm;
import org.afpm.ui.study.RowStore.Entry;
import org.afpm.ui.widgets.ChartCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A chart above the table of rows. */
final class ResultsPage extends Composite {
  private static final String HINT = "Click a point, or double-click a row, to open its design.";

  private final BiConsumer<StudyPlan, StudyRow> open;
  private final Banner banner;
  private final Composite bar;
  private final Combo kind;
  private final Picker result;
  private final Picker x;
  private final Picker y;
  private final ChartCanvas canvas;
  private final RowTable table;
  private final Label foot;
  private String notice = "";
  private String shownNotice = "";
  private RowStore store;
  private RowStore.View view;
  private PlotChoice choice;
  private StudyChart shown;

  /** Takes what opens the design of a row. */
  ResultsPage(Composite parent, BiConsumer<StudyPlan, StudyRow> open) {
    super(parent, SWT.NONE);
    this.open = open;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(Styles.page(this));
    banner = new Banner(this);
    bar = Controls.wide(new Composite(this, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(7).margins(12, 6).spacing(6, 0).applyTo(bar);
    kind = new Combo(bar, SWT.READ_ONLY);
    kind.setData(ParameterForm.KEY, "plot.kind");
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(kind);
    kind.addListener(
        SWT.Selection,
        event ->
            choose(
                new PlotChoice(
                    PlotChoice.kinds(view.plan()).get(kind.getSelectionIndex()),
                    choice.x(),
                    choice.y(),
                    choice.result())));
    result =
        new Picker("of", column -> new PlotChoice(choice.kind(), choice.x(), choice.y(), column));
    x =
        new Picker(
            "over", column -> new PlotChoice(choice.kind(), column, choice.y(), choice.result()));
    y =
        new Picker(
            "and", column -> new PlotChoice(choice.kind(), choice.x(), column, choice.result()));
    SashForm split = Controls.fill(new SashForm(this, SWT.VERTICAL), 200, 200);
    canvas = new ChartCanvas(split);
    canvas.onPick(pick -> shown.row(pick.trace(), pick.index()).ifPresent(this::picked));
    table = new RowTable(split, this::draw, row -> open.accept(view.plan(), row.head()));
    split.setWeights(62, 38);
    foot = Styles.muted(new Label(this, SWT.WRAP));
    foot.setFont(Styles.font(0.9, SWT.NORMAL));
    GridDataFactory.fillDefaults()
        .indent(12, 4)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(foot);
    setStore(Optional.empty());
  }

  /** Shows other rows. The chart's choice stays if the variables and objectives do. */
  void setStore(Optional<RowStore> rows) {
    StudyPlan next = rows.map(RowStore::plan).orElse(null);
    if (next == null
        || store == null
        || next.method() != store.plan().method()
        || !next.inputs().equals(store.plan().inputs())
        || !next.objectives().equals(store.plan().objectives())) {
      choice = null;
    }
    store = rows.orElse(null);
    table.clear();
    refresh();
  }

  /** Shows a notice above the results, or none. */
  void setNotice(String text) {
    notice = text;
    showNotices();
  }

  /** With the cautions of the rows themselves. */
  private void showNotices() {
    String text =
        Stream.concat(Stream.of(notice), store == null ? Stream.empty() : store.cautions().stream())
            .collect(Collectors.joining("\n"))
            .strip();
    if (text.isEmpty()) {
      banner.hide();
    } else if (!text.equals(shownNotice)) {
      banner.show(text);
    }
    shownNotice = text;
  }

  /** Shows the rows that have come since. */
  void refresh() {
    view = store == null ? null : store.view();
    if (view != null) {
      table.show(view);
    }
    showNotices();
    draw();
  }

  private void picked(Entry row) {
    table.select(row.head().number());
    draw();
    open.accept(view.plan(), row.head());
  }

  private void choose(PlotChoice wanted) {
    choice = wanted;
    draw();
  }

  private void draw() {
    boolean drawable = view != null && !view.results().isEmpty();
    bar.setVisible(drawable);
    String remark =
        table
            .selection()
            .map(row -> (row.head().reason() + " " + row.head().warnings()).strip())
            .orElse("");
    foot.setText(
        Styles.literal(
            !remark.isEmpty()
                ? remark
                : !drawable
                    ? ""
                    : HINT
                        + (view.results().stream()
                                .anyMatch(
                                    column ->
                                        store.ask(summary -> summary.incomplete(column.key())))
                            ? " A figure with * is incomplete: a part, such as a loss, is missing."
                            : "")
                        + (store.ask(StudySummary::rows) > RowStore.MOST_ROWS
                            ? " The first "
                                + RowStore.MOST_ROWS
                                + " rows are shown; the file has all."
                            : "")));
    foot.requestLayout();
    if (!drawable) {
      canvas.setMessage(
          view == null
              ? "Run the study to see its results."
              : store.ask(StudySummary::warnings).stream().findFirst().orElse("No rows yet."));
      return;
    }
    choice = choice == null ? PlotChoice.first(view) : choice.fitted(view);
    List<PlotChoice.Kind> kinds = PlotChoice.kinds(view.plan());
    fill(kind, kinds.stream().map(each -> each.label).toList(), kinds.indexOf(choice.kind()));
    result.show(choice.resultChoices(view), choice.result());
    x.show(choice.xChoices(view), choice.x());
    y.show(choice.yChoices(view), choice.y());
    shown = new StudyChart(store, view, choice, table.selection());
    canvas.setChart(shown.chart());
  }

  /** An open list stays open while rows come in. */
  private static void fill(Combo combo, List<String> items, int selected) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (combo.getSelectionIndex() != selected) {
      combo.select(selected);
    }
  }

  /** The choice of one column, after a word that makes the bar a phrase. */
  private final class Picker {
    private final Label word;
    private final Combo combo;
    private List<StudyColumn> choices = List.of();

    Picker(String text, Function<StudyColumn, PlotChoice> chosen) {
      word = new Label(bar, SWT.NONE);
      word.setText(text);
      GridDataFactory.swtDefaults().applyTo(word);
      combo = Controls.wide(new Combo(bar, SWT.READ_ONLY), 80);
      combo.setData(ParameterForm.KEY, "plot." + text);
      combo.addListener(
          SWT.Selection, event -> choose(chosen.apply(choices.get(combo.getSelectionIndex()))));
    }

    void show(List<StudyColumn> columns, StudyColumn current) {
      choices = columns;
      fill(combo, columns.stream().map(StudyColumn::key).toList(), columns.indexOf(current));
      for (Control control : List.of(word, combo)) {
        if (control.getVisible() == columns.isEmpty()) {
          Controls.include(control, !columns.isEmpty());
          control.requestLayout();
        }
      }
    }
  }
}

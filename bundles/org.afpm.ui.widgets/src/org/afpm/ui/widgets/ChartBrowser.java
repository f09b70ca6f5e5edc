package org.afpm.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.afpm.charts.Chart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** One of several charts, chosen from a list. The choice survives new results. */
public final class ChartBrowser extends Composite {
  private final Combo choice;
  private final ChartCanvas canvas;
  private final List<Runnable> listeners = new ArrayList<>();
  private Map<String, Chart> charts = Map.of();
  private String wanted = "backEmf";

  public ChartBrowser(Composite parent) {
    super(parent, SWT.NONE);
    GridLayout layout = new GridLayout(2, false);
    layout.marginWidth = 0;
    layout.marginHeight = 0;
    layout.verticalSpacing = 2;
    setLayout(layout);
    choice = new Combo(this, SWT.READ_ONLY);
    GridData row = new GridData(SWT.FILL, SWT.CENTER, true, false);
    row.widthHint = 120;
    row.horizontalSpan = 2;
    choice.setLayoutData(row);
    choice.setVisibleItemCount(20);
    canvas = new ChartCanvas(this);
    canvas.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true, 2, 1));
    choice.addListener(SWT.Selection, event -> key().ifPresent(this::select));
  }

  /** Takes the charts by keys that stay the same from one result to the next. */
  public void setCharts(Map<String, Chart> all) {
    charts = new LinkedHashMap<>(all);
    String[] titles =
        charts.values().stream()
            .map(chart -> chart.title() + (chart.surface().isPresent() ? " (map)" : ""))
            .toArray(String[]::new);
    if (!Arrays.equals(titles, choice.getItems())) {
      choice.setItems(titles);
    }
    choice.setEnabled(!charts.isEmpty());
    select(wanted);
  }

  /** Shows a sentence in place of any chart. */
  public void setMessage(String text) {
    setCharts(Map.of());
    canvas.setMessage(text);
  }

  /** Shows the chart with a key, now or as soon as there is one, and the first until then. */
  public void select(String key) {
    wanted = key;
    choice.select(Math.max(0, List.copyOf(charts.keySet()).indexOf(key)));
    key()
        .map(charts::get)
        .ifPresentOrElse(
            chart -> canvas.setChart(chart, false),
            () -> canvas.setMessage("This result has no curves."));
    listeners.forEach(Runnable::run);
  }

  /** Tells of each change of the chart in view. */
  public void onSelect(Runnable listener) {
    listeners.add(listener);
  }

  /** Makes the one button that has room beside the list. */
  public Button addButton() {
    Button button = new Button(this, SWT.PUSH);
    button.moveBelow(choice);
    ((GridData) choice.getLayoutData()).horizontalSpan = 1;
    return button;
  }

  /** The key of the chart in view. */
  public Optional<String> key() {
    return charts.keySet().stream().skip(Math.max(0, choice.getSelectionIndex())).findFirst();
  }

  @Override
  public boolean setFocus() {
    return choice.setFocus();
  }
}

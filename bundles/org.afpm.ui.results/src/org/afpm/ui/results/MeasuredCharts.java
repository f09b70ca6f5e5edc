package org.afpm.ui.results;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.afpm.charts.Chart;
import org.afpm.exchange.Measurement;
import org.afpm.io.table.NumberTable;
import org.afpm.io.table.TableOptions;
import org.afpm.io.table.Tables;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.Controls;
import org.afpm.ui.Jobs;
import org.afpm.ui.TableChooser;
import org.afpm.ui.widgets.ChartBrowser;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/**
 * Charts to choose from, over which measurements can be laid. They stay when the results change.
 */
final class MeasuredCharts {
  private final ChartBrowser browser;
  private final Button button;
  private final Map<String, Measurement> measurements = new HashMap<>();
  private Map<String, Chart> charts = Map.of();
  private Design design;

  /** The parent has a grid layout. */
  MeasuredCharts(Composite parent) {
    browser = Controls.fill(new ChartBrowser(parent));
    button = browser.addButton();
    button.addListener(SWT.Selection, event -> browser.key().ifPresent(this::toggle));
    browser.onSelect(this::labelButton);
    labelButton();
  }

  /** Takes the design whose poles and speed turn measured times into angles. */
  void show(Map<String, Chart> computed, Design of) {
    charts = computed;
    design = of;
    Map<String, Chart> overlaid = new LinkedHashMap<>(charts);
    overlaid.replaceAll(this::overlaid);
    browser.setCharts(overlaid);
  }

  void clear(String message) {
    charts = Map.of();
    browser.setMessage(message);
  }

  private Chart overlaid(String key, Chart chart) {
    if (!measurements.containsKey(key)) {
      return chart;
    }
    try {
      return chart.withTraces(
          Stream.concat(
                  chart.traces().stream(), measurements.get(key).over(chart, polePairs()).stream())
              .toList());
    } catch (InvalidInputException e) {
      return chart.titled(chart.title() + " (the measurement does not fit this design)");
    }
  }

  private void labelButton() {
    boolean measured = browser.key().filter(measurements::containsKey).isPresent();
    button.setText(measured ? "Remove Overlay" : "Overlay…");
    button.setToolTipText(
        measured
            ? "Remove the measured curves"
            : "Lay measured curves from a CSV file over this chart");
    button.setEnabled(
        browser.key().map(charts::get).filter(chart -> chart.surface().isEmpty()).isPresent());
    button.requestLayout();
  }

  private void toggle(String key) {
    if (measurements.remove(key) != null) {
      show(charts, design);
      return;
    }
    TableChooser.ask(button.getShell(), "Overlay a Measurement")
        .ifPresent(
            file ->
                Jobs.run(
                    "Reading " + file.getFileName(),
                    progress -> Tables.single(file, TableOptions.DETECT),
                    table -> ask(key, table)));
  }

  private void ask(String key, NumberTable table) {
    if (!button.isDisposed() && charts.containsKey(key)) {
      double speed = Parameters.DESIGN.get("operation.speed").si(design);
      new MeasurementDialog(button.getShell(), table, charts.get(key), polePairs(), speed)
          .ask()
          .ifPresent(
              measurement -> {
                measurements.put(key, measurement);
                show(charts, design);
              });
    }
  }

  private int polePairs() {
    return (int) Parameters.DESIGN.get("poles").si(design) / 2;
  }
}

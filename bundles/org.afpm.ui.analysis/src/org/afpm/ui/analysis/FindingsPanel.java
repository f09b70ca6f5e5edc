package org.afpm.ui.analysis;

import java.util.Map;
import java.util.Optional;
import org.afpm.charts.Chart;
import org.afpm.charts.ResultCharts;
import org.afpm.solver.data.Findings;
import org.afpm.ui.Controls;
import org.afpm.ui.Styles;
import org.afpm.ui.widgets.ChartBrowser;
import org.afpm.ui.widgets.ScalarTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Any analysis's findings: its summary above its charts and figures. */
final class FindingsPanel extends Composite {
  /** In a narrower panel the table goes below the chart, where its labels have room. */
  private static final int SIDE_BY_SIDE = 1100;

  private final Label summary;
  private final SashForm result;
  private final ChartBrowser charts;
  private final ScalarTable figures;

  /** Takes whether the warnings are unfolded at first. */
  FindingsPanel(Composite parent, boolean unfolded) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(this);
    summary = new Label(this, SWT.WRAP);
    result = new SashForm(this, SWT.VERTICAL);
    result.setSashWidth(8);
    charts = new ChartBrowser(result);
    figures = new ScalarTable(result, unfolded);
    result.setWeights(3, 2);
    addListener(
        SWT.Resize,
        event -> result.setOrientation(getSize().x < SIDE_BY_SIDE ? SWT.VERTICAL : SWT.HORIZONTAL));
    Controls.fill(result);
  }

  void show(Findings findings) {
    Map<String, Chart> all = ResultCharts.of(findings);
    Optional<String> chosen =
        charts.key().filter(all::containsKey).or(() -> all.keySet().stream().findFirst());
    charts.setCharts(all);
    chosen.ifPresent(charts::select);
    figures.setResult(findings.result());
    result.setVisible(true);
    headline(findings.summary());
  }

  /** A sentence in place of any findings. */
  void say(String message) {
    result.setVisible(false);
    headline(message);
  }

  void headline(String text) {
    summary.setText(Styles.literal(text));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .exclude(text.isBlank())
        .applyTo(summary);
    layout(true, true);
  }
}

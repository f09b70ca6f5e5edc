package org.afpm.ui.widgets;

import org.afpm.charts.ResultCharts;
import org.afpm.solver.data.Result;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** Any result: its charts, figures and warnings. */
public final class ResultPanel extends Composite {
  /** In a narrower panel the table goes below the chart, where its labels have room. */
  private static final int SIDE_BY_SIDE = 900;

  private final ScalarTable figures;
  private final ChartBrowser charts;

  public ResultPanel(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    SashForm halves = new SashForm(this, SWT.HORIZONTAL);
    halves.setSashWidth(8);
    charts = new ChartBrowser(halves);
    figures = new ScalarTable(halves);
    halves.setWeights(3, 2);
    addListener(
        SWT.Resize,
        event -> halves.setOrientation(getSize().x < SIDE_BY_SIDE ? SWT.VERTICAL : SWT.HORIZONTAL));
  }

  public void setResult(Result result) {
    figures.setResult(result);
    charts.setCharts(ResultCharts.of(result));
  }

  /** For choosing a chart, or for showing others than the result's own. */
  public ChartBrowser charts() {
    return charts;
  }
}

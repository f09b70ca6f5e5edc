package org.afpm.ui.widgets;

import org.afpm.charts.ResultCharts;
import org.afpm.solver.data.Result;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;

/** Any result: its figures and warnings beside its charts. */
public final class ResultPanel extends Composite {
  private final ScalarTable figures;
  private final ChartBrowser charts;

  public ResultPanel(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    SashForm halves = new SashForm(this, SWT.HORIZONTAL);
    halves.setSashWidth(8);
    figures = new ScalarTable(halves);
    charts = new ChartBrowser(halves);
    halves.setWeights(2, 3);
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

package org.afpm.ui.results;

import java.util.Optional;
import org.afpm.charts.ResultCharts;
import org.afpm.ui.ShownRun;
import org.eclipse.swt.widgets.Composite;

/** A run's waveforms, spectra and maps. */
public final class ChartsView extends RunView {
  private MeasuredCharts charts;

  @Override
  void createContent(Composite parent) {
    charts = new MeasuredCharts(parent);
  }

  @Override
  void show(Optional<ShownRun> run) {
    run.ifPresentOrElse(
        shown -> charts.show(ResultCharts.of(shown.run().result()), shown.design()),
        () -> charts.clear(NO_RUN));
  }
}

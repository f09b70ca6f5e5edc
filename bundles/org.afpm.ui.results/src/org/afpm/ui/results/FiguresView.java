package org.afpm.ui.results;

import java.util.Optional;
import org.afpm.solver.data.Result;
import org.afpm.ui.ShownRun;
import org.afpm.ui.widgets.ScalarTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;

/** The table of a run's figures, with its warnings. */
public final class FiguresView extends RunView {
  private ScalarTable table;

  @Override
  void createContent(Composite parent) {
    table = new ScalarTable(parent, false);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
  }

  @Override
  void show(Optional<ShownRun> run) {
    table.setResult(run.map(shown -> shown.run().result()).orElse(Result.EMPTY));
  }
}

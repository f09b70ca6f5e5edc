package org.afpm.ui.results;

import java.util.Optional;
import org.afpm.exchange.Headlines;
import org.afpm.ui.Controls;
import org.afpm.ui.ShownRun;
import org.afpm.ui.widgets.PictureCanvas;
import org.afpm.ui.widgets.ScalarTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;

/** The table of a run's figures, with its verdict and its warnings. */
public final class FiguresView extends RunView {
  private final StackLayout stack = new StackLayout();
  private ScalarTable table;
  private PictureCanvas message;

  @Override
  void createContent(Composite parent) {
    Composite either = Controls.fill(new Composite(parent, SWT.NONE));
    either.setLayout(stack);
    table = new ScalarTable(either, false);
    table.expectChecks();
    message = new PictureCanvas(either);
    message.setMessage(NO_RUN);
  }

  @Override
  void show(Optional<ShownRun> run) {
    run.ifPresent(shown -> table.setResult(Headlines.first(shown.run().result())));
    stack.topControl = run.isPresent() ? table : message;
    table.getParent().layout();
  }
}

package org.afpm.ui.results;

import java.nio.file.Path;
import java.util.function.Function;
import org.afpm.exchange.Export;
import org.afpm.exchange.Report;
import org.afpm.exchange.Subject;
import org.afpm.solver.Progress;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Writes the report of the design in front. */
public final class ReportHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ActiveDesign.get()
        .ifPresent(session -> new ReportDialog(HandlerUtil.getActiveShell(event), session).open());
    return null;
  }

  private static final class ReportDialog extends OutputDialog {
    private Button map;

    ReportDialog(Shell parent, DesignSession session) {
      super(parent, session, "Report");
    }

    @Override
    void createOptions(Composite parent) {
      new Label(parent, SWT.NONE)
          .setText("One printable HTML page with drawings, results, inputs and materials.");
      map = new Button(parent, SWT.CHECK);
      map.setText("With the efficiency &map");
    }

    @Override
    String suffix() {
      return ".html";
    }

    @Override
    Function<Progress, Export> work(Subject subject, Path target) {
      Report.checkPlace(target);
      boolean withMap = map.getSelection();
      return progress -> Report.write(subject, withMap, target, progress);
    }
  }
}

package org.afpm.ui.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.exchange.Export;
import org.afpm.exchange.Report;
import org.afpm.solver.Analysis;
import org.afpm.solver.Progress;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Styles;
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
    private final Map<Analysis, Button> analyses = new LinkedHashMap<>();

    ReportDialog(Shell parent, DesignSession session) {
      super(parent, session, "Report");
    }

    @Override
    void createOptions(Composite parent) {
      new Label(parent, SWT.NONE)
          .setText("One printable HTML page with drawings, results, inputs and materials.");
      for (Analysis analysis : session.engine().contributions().of(ContributionKind.ANALYSIS)) {
        if (Task.needsNoInput(analysis)) {
          Button box = new Button(parent, SWT.CHECK);
          box.setText("Add: " + Styles.literal(analysis.name()));
          box.setToolTipText(Styles.literal(analysis.help()));
          analyses.put(analysis, box);
        }
      }
    }

    @Override
    String suffix() {
      return ".html";
    }

    @Override
    Function<Progress, Export> work(Subject subject, Path target) {
      Report.checkPlace(target);
      List<Task<Analysis>> tasks =
          analyses.keySet().stream()
              .filter(each -> analyses.get(each).getSelection())
              .map(each -> Task.of(each, Map.of()))
              .toList();
      return progress -> Report.write(subject, tasks, target, progress);
    }
  }
}

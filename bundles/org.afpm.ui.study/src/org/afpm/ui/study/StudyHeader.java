package org.afpm.ui.study;

import java.util.Optional;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudySummary;
import org.afpm.ui.Controls;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.ParameterForm;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** The button that runs or stops a study, a line on its state, and its progress. */
final class StudyHeader {
  private static final int TICKS = 1000;

  private final Button button;
  private final Label status;
  private final ProgressBar bar;

  StudyHeader(Composite page, Runnable pressed) {
    Composite header = Controls.wide(new Composite(page, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).spacing(10, 0).applyTo(header);
    button = Controls.button(header, "", pressed);
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(button);
    status = Controls.field(new Label(header, SWT.WRAP), 100);
    status.setData(ParameterForm.KEY, "status");
    bar = new ProgressBar(header, SWT.NONE);
    bar.setMaximum(TICKS);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(bar);
  }

  void showRunning(CheckedStudy study, StudyRun run) {
    bar.setVisible(true);
    bar.setSelection((int) (TICKS * run.share()));
    show("Stop", true, run.store().ask(StudySummary::tally) + run.timeLeft(), study);
  }

  /** Takes the rows that the study would go on from, if there are any. */
  void showIdle(CheckedStudy study, Optional<RowStore> rows, boolean complete) {
    bar.setVisible(false);
    String text =
        study
            .plan()
            .map(plan -> state(plan, rows) + " " + String.join(" ", plan.notes()))
            .orElse(study.problem());
    show(
        rows.isEmpty() || complete ? "Run Study" : "Resume", study.plan().isPresent(), text, study);
  }

  private static String state(StudyPlan plan, Optional<RowStore> rows) {
    return rows.map(
            store -> store.ask(summary -> (summary.tally() + ". " + summary.verdicts()).strip()))
        .orElseGet(() -> outline(plan));
  }

  private static String outline(StudyPlan plan) {
    return "%s%s %s with %s%s."
        .formatted(
            plan.optimizes() ? "Up to " : "",
            plan.size(),
            plan.size() == 1 ? "design" : "designs",
            plan.solver(),
            plan.verifier().map(", and the best again with %s"::formatted).orElse(""));
  }

  private void show(String action, boolean possible, String text, CheckedStudy study) {
    button.setText(action);
    button.setEnabled(possible);
    Styles.errorIf(!possible, status);
    status.setText(Styles.literal((text.strip() + study.caution()).strip()));
    status.requestLayout();
  }
}

package org.afpm.ui.design.start;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.afpm.solver.Progress;
import org.afpm.ui.Controls;
import org.afpm.ui.LatestJob;
import org.afpm.ui.Styles;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Stands in for a result while its job runs, and says why if the job gives none. */
final class Working extends Composite {
  private static final int TICKS = 1000;

  private final StackLayout stack = new StackLayout();
  private final Composite notice;
  private final Composite content;
  private final Label text;
  private final ProgressBar bar;
  private final Button again;
  private final LatestJob job = new LatestJob(this);

  /** Takes what starts the work anew. */
  Working(Composite parent, Runnable restart) {
    super(parent, SWT.NONE);
    setLayout(stack);
    content = new Composite(this, SWT.NONE);
    notice = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(40, 60).spacing(0, 12).applyTo(notice);
    text = Controls.wide(new Label(notice, SWT.WRAP | SWT.CENTER), 200);
    bar = new ProgressBar(notice, SWT.SMOOTH);
    bar.setMaximum(TICKS);
    GridDataFactory.fillDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .hint(300, SWT.DEFAULT)
        .applyTo(bar);
    again = Controls.button(notice, "Try Again", restart);
    GridDataFactory.fillDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(again);
  }

  /** The parent for the result's controls. */
  Composite content() {
    return content;
  }

  /** Ends an earlier job, whose result then never shows. */
  <T> void start(String title, Function<Progress, T> work, Consumer<T> done) {
    say(title + "…", true);
    bar.setSelection(0);
    AtomicInteger ticks = new AtomicInteger();
    Job started =
        job.start(
            title,
            progress ->
                work.apply(
                    Progress.of(
                        share -> {
                          progress.report(share);
                          ticks.set((int) (TICKS * share));
                        },
                        progress::cancelled)),
            result -> {
              done.accept(result);
              stack.topControl = content;
              layout(true, true);
            },
            this::fail);
    watch(started, ticks);
  }

  private void fail(String message) {
    say(message, false);
  }

  void cancel() {
    job.cancel();
  }

  private void watch(Job started, AtomicInteger ticks) {
    if (!job.is(started)) {
      return;
    }
    bar.setSelection(ticks.get());
    if (started.getResult() == null) {
      getDisplay().timerExec(100, () -> watch(started, ticks));
    } else if (started.getResult().getSeverity() == IStatus.CANCEL) {
      fail("Stopped.");
    }
  }

  private void say(String message, boolean busy) {
    text.setText(Styles.literal(message));
    bar.setVisible(busy);
    again.setVisible(!busy);
    stack.topControl = notice;
    layout(true, true);
  }
}

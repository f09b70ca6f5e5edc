package org.afpm.ui.design.start;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.afpm.solver.Progress;
import org.afpm.ui.Jobs;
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
  private Job job;

  /** Takes what starts the work anew. */
  Working(Composite parent, Runnable restart) {
    super(parent, SWT.NONE);
    setLayout(stack);
    content = new Composite(this, SWT.NONE);
    notice = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(40, 60).spacing(0, 12).applyTo(notice);
    text = new Label(notice, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(text);
    bar = new ProgressBar(notice, SWT.SMOOTH);
    bar.setMaximum(TICKS);
    GridDataFactory.fillDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .hint(300, SWT.DEFAULT)
        .applyTo(bar);
    again = new Button(notice, SWT.PUSH);
    again.setText("Try Again");
    again.addListener(SWT.Selection, event -> restart.run());
    GridDataFactory.fillDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(again);
    addListener(SWT.Dispose, event -> cancel());
  }

  /** The parent for the result's controls. */
  Composite content() {
    return content;
  }

  /** Ends an earlier job, whose result then never shows. */
  <T> void start(String title, Function<Progress, T> work, Consumer<T> done) {
    cancel();
    say(title + "…", true);
    bar.setSelection(0);
    AtomicReference<Job> own = new AtomicReference<>();
    BooleanSupplier current = () -> !isDisposed() && job == own.get();
    AtomicInteger ticks = new AtomicInteger();
    job =
        Jobs.run(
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
              if (current.getAsBoolean()) {
                done.accept(result);
                stack.topControl = content;
                layout(true, true);
              }
            },
            message -> {
              if (current.getAsBoolean()) {
                fail(message);
              }
            });
    own.set(job);
    watch(current, ticks);
  }

  void fail(String message) {
    say(message, false);
  }

  void cancel() {
    if (job != null) {
      job.cancel();
      job = null;
    }
  }

  private void watch(BooleanSupplier current, AtomicInteger ticks) {
    if (!current.getAsBoolean()) {
      return;
    }
    bar.setSelection(ticks.get());
    if (job.getResult() == null) {
      getDisplay().timerExec(100, () -> watch(current, ticks));
    } else if (job.getResult().getSeverity() == IStatus.CANCEL) {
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

package org.afpm.ui;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.afpm.solver.Progress;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;

/** Background work for a control, of which only the newest counts. It ends with the control. */
public final class LatestJob {
  private Job job;

  public LatestJob(Control owner) {
    owner.addDisposeListener(event -> cancel());
  }

  /** As {@link Jobs#run}. It cancels earlier work, whose outcome then never arrives. */
  public <T> Job start(
      String title, Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
    cancel();
    AtomicReference<Job> own = new AtomicReference<>();
    job = Jobs.run(title, work, ifCurrent(own, done), ifCurrent(own, failed));
    own.set(job);
    return job;
  }

  public boolean is(Job started) {
    return job == started;
  }

  public void cancel() {
    if (job != null) {
      job.cancel();
      job = null;
    }
  }

  private <T> Consumer<T> ifCurrent(AtomicReference<Job> own, Consumer<T> receiver) {
    return outcome -> {
      if (is(own.get())) {
        receiver.accept(outcome);
      }
    };
  }
}

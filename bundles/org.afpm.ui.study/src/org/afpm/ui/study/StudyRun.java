package org.afpm.ui.study;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.afpm.solver.Progress;
import org.afpm.study.ResultFiles;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRunner;
import org.afpm.study.ThreadWorkers;
import org.afpm.study.Workers;
import org.afpm.ui.Jobs;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;

/** One run of a study in the background. The UI thread starts it, and asks it how far it is. */
final class StudyRun {
  private final RowStore store;
  private final Job job;
  private final AtomicBoolean claimed = new AtomicBoolean();
  private final long start = System.nanoTime();
  private volatile double share;
  private volatile boolean ended;
  private volatile boolean finished;

  StudyRun(String title, StudyPlan plan, ResultFiles files, boolean restart) {
    store = new RowStore(plan, Optional.empty());
    job = Jobs.run(title, progress -> work(plan, files, restart, progress), nothing -> {});
    // A job that is cancelled before it starts never does its work.
    job.addJobChangeListener(IJobChangeListener.onDone(event -> endUnstarted()));
  }

  RowStore store() {
    return store;
  }

  double share() {
    return share;
  }

  /** Whether it has let go of its files. */
  boolean ended() {
    return ended;
  }

  /** Whether it came to its end without being stopped and without a failure. */
  boolean finished() {
    return finished;
  }

  void stop() {
    job.cancel();
    endUnstarted();
  }

  /**
   * Such as "; 1:05 left"; empty until there is a rate. The rows' rate tells nothing of a
   * verification's.
   */
  String timeLeft() {
    double done = store.plan().verifier().isPresent() ? share / StudyRunner.VERIFYING_FROM : share;
    if (done >= 1) {
      return store.plan().verifier().map("; verifying the best with %s…"::formatted).orElse("");
    }
    long seconds = Math.round((System.nanoTime() - start) / 1e9 * (1 - done) / done);
    return done > 0 ? String.format(Locale.ROOT, "; %d:%02d left", seconds / 60, seconds % 60) : "";
  }

  private void endUnstarted() {
    if (claimed.compareAndSet(false, true)) {
      ended = true;
    }
  }

  private boolean work(StudyPlan plan, ResultFiles files, boolean restart, Progress progress) {
    if (!claimed.compareAndSet(false, true)) {
      return false;
    }
    Progress shown =
        Progress.of(
            done -> {
              share = done;
              progress.report(done);
            },
            progress::cancelled);
    try (Workers workers = ThreadWorkers.onAllCores()) {
      store.verified(StudyRunner.run(plan, files, restart, workers, store::add, shown).verified());
      finished = true;
      return true;
    } finally {
      ended = true;
    }
  }
}

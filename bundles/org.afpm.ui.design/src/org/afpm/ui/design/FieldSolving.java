package org.afpm.ui.design;

import java.util.Optional;
import org.afpm.drawing.FieldSolid;
import org.afpm.engine.Subject;
import org.afpm.exchange.VolumeField;
import org.afpm.model.design.Design;
import org.afpm.solver.SolveRequest;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Jobs;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;

/**
 * Solves for the 3D view in the background: on a coarse mesh at once, and on the design's own when
 * nothing has changed for a while. Only the UI thread may use it.
 */
final class FieldSolving {
  private static final int REST_MILLISECONDS = 500;

  /** All that decides a field. Designs are the same only if they are one object. */
  record Wish(Design design, double rotorAngle, boolean loaded) {}

  record Solved(Wish wish, boolean fine, String solver, FieldSolid solid) {}

  private record Work(Wish wish, boolean fine, Job job) {}

  private final Control owner;
  private final DesignSession session;
  private final Runnable listener;
  private final Runnable next = this::next;
  private Optional<Wish> wish = Optional.empty();
  private Optional<Work> work = Optional.empty();
  private Optional<Solved> solved = Optional.empty();
  private Optional<String> ended = Optional.empty();

  /** The listener hears of each outcome. The work ends with the owner. */
  FieldSolving(Control owner, DesignSession session, Runnable listener) {
    this.owner = owner;
    this.session = session;
    this.listener = listener;
    owner.addDisposeListener(event -> want(Optional.empty()));
  }

  /** The newest field, which may be that of an earlier wish. */
  Optional<Solved> solved() {
    return solved;
  }

  /** Why the work on the wish came to no end. */
  Optional<String> ended() {
    return ended;
  }

  boolean busy() {
    return wish.isPresent() && ended.isEmpty() && !has(true);
  }

  /** Takes a wish for the session's design as it is now, or none. */
  void want(Optional<Wish> wanted) {
    if (wanted.equals(wish)) {
      return;
    }
    boolean edited = wish.isPresent() && !wanted.map(Wish::design).equals(wish.map(Wish::design));
    wish = wanted;
    ended = Optional.empty();
    // A coarse field is left to finish, or a slider that keeps moving would never get one.
    if (edited || work.filter(Work::fine).isPresent()) {
      work.ifPresent(old -> old.job.cancel());
      work = Optional.empty();
    }
    owner.getDisplay().timerExec(wish.isEmpty() ? -1 : edited ? REST_MILLISECONDS : 0, next);
  }

  /** Takes up a wish again whose work was stopped or has failed. */
  void retry() {
    ended = Optional.empty();
    next();
    listener.run();
  }

  private boolean has(boolean fine) {
    return solved
        .filter(own -> wish.equals(Optional.of(own.wish)) && (own.fine || !fine))
        .isPresent();
  }

  private void next() {
    if (!busy() || work.isPresent()) {
      return;
    }
    Wish asked = wish.orElseThrow();
    boolean fine = has(false);
    Subject subject = session.subject(!asked.loaded);
    Job job =
        Jobs.run(
            "Solving the field in 3D",
            progress -> {
              VolumeField field =
                  VolumeField.of(
                      subject,
                      asked.rotorAngle,
                      fine ? SolveRequest.Detail.FINE : SolveRequest.Detail.COARSE,
                      progress);
              return new Solved(asked, fine, field.solver(), new FieldSolid(field.mesh()));
            },
            field -> finish(asked, () -> solved = Optional.of(field)),
            message -> finish(asked, () -> end(asked, message)));
    work = Optional.of(new Work(asked, fine, job));
    Jobs.onCancel(
        job,
        () -> {
          if (work.filter(own -> own.job == job).isPresent()) {
            finish(asked, () -> ended = Optional.of("The solve was stopped."));
          }
        });
  }

  private void end(Wish asked, String reason) {
    ended = wish.filter(asked::equals).map(any -> reason);
  }

  private void finish(Wish asked, Runnable outcome) {
    if (work.filter(own -> own.wish == asked).isPresent()) {
      work = Optional.empty();
      outcome.run();
      owner.getDisplay().timerExec(has(false) ? REST_MILLISECONDS : 0, next);
      listener.run();
    }
  }
}

package org.afpm.ui;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.afpm.physics.Admission;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Result;
import org.afpm.solver.machine.Machine;
import org.afpm.ui.api.Panel;
import org.afpm.ui.api.ShownDesign;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/**
 * Holds a plug-in's panel, and says in its place why it cannot show. No failure of it gets past.
 */
public final class PanelHost extends Composite {
  private final StackLayout stack = new StackLayout();
  private final Composite content;
  private final Composite notice;
  private final Label message;
  private Optional<Panel> panel = Optional.empty();

  /** Takes what makes the panel. */
  public PanelHost(Composite parent, Callable<Object> maker) {
    super(parent, SWT.NONE);
    Styles.page(this).setLayout(stack);
    content = new Composite(this, SWT.NONE);
    content.setLayout(new FillLayout());
    notice = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(notice);
    message = Controls.fill(new Label(notice, SWT.WRAP), 100, SWT.DEFAULT);
    try {
      Panel made = (Panel) maker.call();
      made.create(content);
      panel = Optional.of(made);
    } catch (Exception | LinkageError e) {
      say("The plug-in's panel cannot be made: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  public void show(Optional<DesignSession> session) {
    if (panel.isEmpty()) {
      return;
    }
    Optional<Machine> machine = session.flatMap(DesignSession::machine);
    if (machine.isEmpty()) {
      say(
          session.isEmpty()
              ? "Open a design to see it here."
              : "This appears once the design's marked values are corrected.");
      return;
    }
    Panel own = panel.get();
    try {
      Admission.require(own, machine.get());
      stack.topControl =
          Simulation.guarded(
              own,
              () -> {
                own.show(new Shown(session.get(), machine.get()));
                return content;
              });
      layout(true, true);
    } catch (InvalidInputException
        | SolverException
        | UncheckedIOException
        | CancellationException e) {
      say(Errors.message(e));
    }
  }

  private void say(String text) {
    message.setText(Styles.literal(text));
    stack.topControl = notice;
    layout(true, true);
  }

  private record Shown(DesignSession session, Machine machine) implements ShownDesign {
    @Override
    public Path file() {
      return session.file();
    }

    @Override
    public Optional<Result> result() {
      return run().map(Run::result);
    }

    @Override
    public Optional<String> solver() {
      return run().map(Run::solver);
    }

    @Override
    public void set(String label, Map<String, String> settings) {
      session.set(label, settings);
    }

    /** A stored run is that of its own input, however old it is. */
    private Optional<Run> run() {
      return session
          .latestRun()
          .filter(shown -> session.readOnly() || shown.stale().isEmpty())
          .map(ShownRun::run);
    }
  }
}

package org.afpm.ui.results;

import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.charts.Chart;
import org.afpm.engine.Engine;
import org.afpm.engine.Snapshot;
import org.afpm.exchange.SliceField;
import org.afpm.geometry.Slices;
import org.afpm.io.Decimals;
import org.afpm.model.design.Design;
import org.afpm.solver.machine.Machine;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.Controls;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Jobs;
import org.afpm.ui.ShownRun;
import org.afpm.ui.widgets.ChartCanvas;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** The flux density and flux lines of any slice, at any rotor position. */
public final class FieldView extends RunView {
  private static final int RADIUS_STEPS = 100;
  private static final int ANGLE_STEPS = 120;

  /** All that decides a picture. */
  private record Wish(
      Design design, String solver, double radius, double rotorAngle, boolean loaded) {}

  private ChartCanvas canvas;
  private Scale radius;
  private Scale angle;
  private Label radiusText;
  private Label angleText;
  private Button loaded;
  private ShownRun run;
  private Machine machine;
  private Engine engine;
  private Wish wish;
  private Job job;

  /**
   * The colours' range only grows for one design, so that pictures compare while a slider moves.
   */
  private double ceiling;

  @Override
  void createContent(Composite parent) {
    canvas = Controls.fill(new ChartCanvas(parent));
    Composite controls = Controls.wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 0).applyTo(controls);
    angleText = caption(controls);
    angle = slider(controls, ANGLE_STEPS, "The rotor's position, over one electrical period");
    loaded = new Button(controls, SWT.CHECK);
    loaded.setText("On load");
    loaded.setSelection(true);
    loaded.addListener(SWT.Selection, event -> update());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(loaded);
    radiusText = caption(controls);
    radius =
        slider(controls, RADIUS_STEPS, "The slice's place, from the inner to the outer diameter");
    radius.setSelection(RADIUS_STEPS / 2);
    parent.addListener(SWT.Dispose, event -> cancel());
  }

  @Override
  void show(Optional<ShownRun> shown) {
    machine = shown.flatMap(each -> Snapshot.of(each.design()).machine()).orElse(null);
    Stream.of(angle, radius, loaded).forEach(control -> control.setEnabled(machine != null));
    cancel();
    if (machine == null) {
      canvas.setMessage(NO_RUN);
      return;
    }
    run = shown.orElseThrow();
    engine = ActiveDesign.get().map(DesignSession::engine).orElseGet(Engine::standard);
    ceiling = 0;
    update();
  }

  private void update() {
    double at = Slices.range(machine).at(0.01 + 0.98 * radius.getSelection() / RADIUS_STEPS);
    double turn = 2 * Math.PI / machine.polePairs() * angle.getSelection() / ANGLE_STEPS;
    radiusText.setText("Slice at Ø " + Decimals.millimetres(2 * at));
    angleText.setText("Rotor at " + Decimals.brief(Math.toDegrees(turn)) + "°");
    wish = new Wish(run.design(), run.run().solver(), at, turn, loaded.getSelection());
    // One picture is computed at a time, and the positions that a slider passes meanwhile are
    // skipped.
    if (job == null || job.getState() == Job.NONE) {
      start(wish);
    }
  }

  private void start(Wish asked) {
    Design copy = EcoreUtil.copy(asked.design);
    Engine solvers = engine;
    job =
        Jobs.run(
            "Drawing the field",
            progress ->
                SliceField.Source.of(solvers, copy, asked.solver)
                    .at(asked.radius, asked.rotorAngle, asked.loaded, progress),
            field ->
                finish(
                    asked,
                    () ->
                        field.ifPresentOrElse(
                            this::draw,
                            () ->
                                canvas.setMessage(
                                    "No installed solver draws the field of this design."))),
            message -> finish(asked, () -> canvas.setMessage(message)));
  }

  private void finish(Wish asked, Runnable outcome) {
    if (!canvas.isDisposed() && wish != null && asked.design == wish.design) {
      outcome.run();
      if (!asked.equals(wish)) {
        cancelJob();
        start(wish);
      }
    }
  }

  private void draw(SliceField field) {
    ceiling = Math.max(ceiling, field.ceiling());
    Chart chart = field.chart(ceiling);
    canvas.setChart(chart.titled(chart.title() + ", by " + field.solver()));
  }

  private void cancel() {
    cancelJob();
    wish = null;
  }

  private void cancelJob() {
    if (job != null) {
      job.cancel();
      job = null;
    }
  }

  private static Label caption(Composite parent) {
    Label label = new Label(parent, SWT.NONE);
    label.setText("Slice at Ø 888.88 mm");
    GridDataFactory.swtDefaults()
        .hint(label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(label);
    label.setText("");
    return label;
  }

  private Scale slider(Composite parent, int steps, String help) {
    Scale slider = new Scale(parent, SWT.HORIZONTAL);
    slider.setMaximum(steps);
    slider.setToolTipText(help);
    slider.addListener(SWT.Selection, event -> update());
    Controls.wide(slider, 80);
    return slider;
  }
}

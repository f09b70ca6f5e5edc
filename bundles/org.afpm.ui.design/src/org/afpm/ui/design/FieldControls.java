package org.afpm.ui.design;

import java.util.Optional;
import java.util.stream.Stream;
import org.afpm.drawing.Cut;
import org.afpm.drawing.FieldScene;
import org.afpm.drawing.FieldSolid;
import org.afpm.io.Decimals;
import org.afpm.model.design.Design;
import org.afpm.ui.Controls;
import org.afpm.ui.Jobs;
import org.afpm.ui.Styles;
import org.afpm.ui.forms.ParameterForm;
import org.afpm.ui.widgets.DrawingPanel;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;

/**
 * Below the 3D view while it shows the field: the rotor's position, the load, the cut, and how far
 * the solve is.
 */
final class FieldControls {
  private static final int ANGLE_STEPS = 120;
  private static final int CUT_STEPS = 180;
  private static final int SLIDER_WIDTH = 80;

  private final DrawingPanel panel;
  private final OpenDesign session;
  private final FieldSolving solving;
  private final Composite area;
  private final Label angleText;
  private final Scale angle;
  private final Button loaded;
  private final Combo cut;
  private final Scale position;
  private final Label status;
  private final ProgressBar working;
  private final Button again;

  /**
   * The colours' range only grows for one design, so that pictures compare while a slider moves.
   */
  private double ceiling;

  private Optional<Design> ceilingOf = Optional.empty();

  FieldControls(DrawingPanel panel, OpenDesign session) {
    this.panel = panel;
    this.session = session;
    area = Controls.wide(new Composite(panel, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 4).spacing(8, 2).applyTo(area);
    solving = new FieldSolving(area, session, this::show);
    angleText = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(angleText);
    angle = slider("field.angle", ANGLE_STEPS, "The rotor's position, over one electrical period");
    loaded = new Button(area, SWT.CHECK);
    loaded.setText("On load");
    loaded.setToolTipText("With the working current, or at no load");
    loaded.setSelection(true);
    loaded.addListener(SWT.Selection, event -> update());
    cut = new Combo(area, SWT.READ_ONLY);
    cut.setData(ParameterForm.KEY, "field.cut");
    Stream.of(Cut.Kind.values()).map(Cut.Kind::label).forEach(cut::add);
    cut.select(Cut.Kind.ALONG.ordinal());
    cut.addListener(SWT.Selection, event -> show());
    position = slider("field.position", CUT_STEPS, "The place of the cut");
    position.setSelection(CUT_STEPS / 2);
    again = Controls.button(area, "Solve", solving::retry);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(again);
    status = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(2, 1)
        .hint(SLIDER_WIDTH, SWT.DEFAULT)
        .applyTo(status);
    working = new ProgressBar(area, SWT.INDETERMINATE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(1, SWT.DEFAULT)
        .applyTo(working);
    Controls.include(area, false);
    panel.offerField(this::update);
    session.onChange(area, this::update);
    // Another page's preview hides the panel, and tells so before it does.
    panel.addListener(SWT.Show, event -> Jobs.onUiThread(area, this::update));
    panel.addListener(SWT.Hide, event -> Jobs.onUiThread(area, this::update));
  }

  private Scale slider(String key, int steps, String help) {
    Scale slider = Controls.field(new Scale(area, SWT.HORIZONTAL), SLIDER_WIDTH);
    slider.setData(ParameterForm.KEY, key);
    slider.setMaximum(steps);
    slider.setToolTipText(help);
    slider.addListener(SWT.Selection, event -> update());
    return slider;
  }

  private void update() {
    if (area.getVisible() != panel.wantsField()) {
      Controls.include(area, panel.wantsField());
      panel.layout();
    }
    Optional<FieldSolving.Wish> wish =
        session
            .machine()
            .filter(any -> panel.wantsField() && panel.getVisible() && valid())
            .map(
                machine ->
                    new FieldSolving.Wish(
                        session.input(),
                        2 * Math.PI / machine.polePairs() * angle.getSelection() / ANGLE_STEPS,
                        loaded.getSelection()));
    solving.want(wish);
    wish.ifPresent(own -> angleText.setText("Rotor at " + degrees(own.rotorAngle())));
    if (panel.wantsField()) {
      show();
    }
  }

  private boolean valid() {
    return session.machine().isPresent() && session.fields().refused().isEmpty();
  }

  private void show() {
    Optional<FieldSolving.Solved> solved = solving.solved();
    boolean stale =
        solved.filter(own -> !valid() || own.wish().design() != session.input()).isPresent();
    panel.setField(solved.map(own -> scene(own, stale)));
    position.setEnabled(kind() != Cut.Kind.NONE);
    working.setVisible(solving.busy());
    again.setVisible(solving.ended().isPresent());
    String state =
        !valid()
            ? "The field is solved once the marked values are corrected."
            : solving
                .ended()
                .orElse(solving.busy() ? "Solving in 3D…" : "The field is up to date.");
    String text = Styles.literal((stale ? "The picture is stale. " : "") + state);
    Styles.errorIf(stale || solving.ended().isPresent(), status);
    if (!text.equals(status.getText())) {
      status.setText(text);
      status.requestLayout();
    }
  }

  private FieldScene scene(FieldSolving.Solved solved, boolean stale) {
    Optional<Design> design = Optional.of(solved.wish().design());
    ceiling = Math.max(design.equals(ceilingOf) ? ceiling : 0, solved.solid().ceiling());
    ceilingOf = design;
    String caption =
        "%s%s, %s, rotor at %s"
            .formatted(
                solved.solver(),
                solved.fine() ? "" : " on a coarse mesh",
                solved.wish().loaded() ? "on load" : "no load",
                degrees(solved.wish().rotorAngle()));
    return new FieldScene(solved.solid(), plane(solved.solid()), ceiling, caption, stale);
  }

  private Cut.Kind kind() {
    return Cut.Kind.values()[cut.getSelectionIndex()];
  }

  /** In the middle of its slider, a cut along the shaft goes through tooth 0. */
  private Cut plane(FieldSolid solid) {
    double share = (double) position.getSelection() / CUT_STEPS;
    return new Cut(
        kind(), kind() == Cut.Kind.ALONG ? Math.PI * (share - 0.5) : solid.height().at(share));
  }

  private static String degrees(double angle) {
    return Decimals.brief(Math.toDegrees(angle)) + "°";
  }
}

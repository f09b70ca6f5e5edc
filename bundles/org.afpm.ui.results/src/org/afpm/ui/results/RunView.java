package org.afpm.ui.results;

import java.util.Optional;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.Controls;
import org.afpm.ui.Editors;
import org.afpm.ui.ShownRun;
import org.afpm.ui.Styles;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/**
 * A view of the run of the design in front. It says whose figures it shows, and rests while hidden.
 */
abstract class RunView extends ViewPart {
  static final String NO_RUN = "Open a design, and its results appear here.";

  private Composite page;
  private Label origin;
  private Optional<ShownRun> newest = Optional.empty();
  private boolean pending;

  /** Adds the controls to a parent with a grid of one column. */
  abstract void createContent(Composite parent);

  /** Shows a run, or that there is none. */
  abstract void show(Optional<ShownRun> run);

  @Override
  public final void createPartControl(Composite parent) {
    page = Styles.page(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 4).applyTo(page);
    origin = Controls.paragraph(page);
    createContent(page);
    Editors.onVisible(this, page, this::refresh);
    pending = true;
    ActiveDesign.followRun(
        page,
        run -> {
          // A run that has only become stale needs no new pictures.
          pending |= !run.map(ShownRun::run).equals(newest.map(ShownRun::run));
          newest = run;
          if (getSite().getPage().isPartVisible(this)) {
            refresh();
          }
        });
    refresh();
  }

  @Override
  public void setFocus() {
    page.setFocus();
  }

  private void refresh() {
    Optional<String> stale = newest.flatMap(ShownRun::stale);
    origin.setText(
        Styles.literal(
            newest
                    .map(shown -> shown.title() + " · " + shown.run().solver())
                    .orElse("No results yet")
                + stale.map(reason -> " · stale").orElse("")));
    origin.setToolTipText(stale.map(Styles::literal).orElse(null));
    Styles.errorIf(stale.isPresent(), origin);
    page.layout();
    if (pending) {
      pending = false;
      show(newest);
    }
  }
}

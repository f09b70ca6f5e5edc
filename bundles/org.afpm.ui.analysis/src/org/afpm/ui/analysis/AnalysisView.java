package org.afpm.ui.analysis;

import java.util.Map;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.model.design.Design;
import org.afpm.solver.Analysis;
import org.afpm.solver.InvalidInputException;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.DesignSession;
import org.afpm.ui.Editors;
import org.afpm.ui.LatestJob;
import org.afpm.ui.Styles;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/**
 * Keeps a quick analysis of the design in front up to date. Its id follows the class in {@code
 * plugin.xml}.
 */
public final class AnalysisView extends ViewPart {
  private String id = "";
  private FindingsPanel panel;
  private Design shown;
  private LatestJob job;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    super.setInitializationData(element, property, data);
    id = String.valueOf(data);
  }

  @Override
  public void createPartControl(Composite parent) {
    panel = Styles.page(new FindingsPanel(parent, false));
    job = new LatestJob(panel);
    Editors.onVisible(this, panel, this::follow);
    refresh();
    ActiveDesign.follow(panel, session -> follow());
  }

  @Override
  public void setFocus() {
    panel.setFocus();
  }

  /** A hidden view rests, and a new result of the same design needs no new work. */
  private void follow() {
    if (getSite().getPage().isPartVisible(this)
        && ActiveDesign.get().map(DesignSession::design).orElse(null) != shown) {
      refresh();
    }
  }

  private void refresh() {
    job.cancel();
    DesignSession session = ActiveDesign.get().orElse(null);
    shown = session == null ? null : session.design();
    if (session == null) {
      panel.say("Open a design to see it here.");
      return;
    }
    try {
      Analysis analysis = session.engine().contributions().get(ContributionKind.ANALYSIS, id);
      Subject subject = session.subject(false);
      panel.headline("Working…");
      job.start(
          analysis.name(),
          progress -> subject.analyse(Task.of(analysis, Map.of()), progress).findings(),
          panel::show,
          panel::say);
    } catch (InvalidInputException e) {
      panel.say(e.getMessage());
    }
  }
}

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
import org.afpm.ui.Jobs;
import org.afpm.ui.Styles;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/**
 * Keeps a quick analysis of the design in front up to date. Its id follows the class in {@code
 * plugin.xml}.
 */
public final class AnalysisView extends ViewPart {
  private String id = "";
  private FindingsPanel panel;
  private Design shown;
  private Job job;
  private int request;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    super.setInitializationData(element, property, data);
    id = String.valueOf(data);
  }

  @Override
  public void createPartControl(Composite parent) {
    panel = Styles.page(new FindingsPanel(parent, false));
    IPartListener2 waker =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            follow();
          }
        };
    getSite().getPage().addPartListener(waker);
    panel.addListener(
        SWT.Dispose,
        event -> {
          getSite().getPage().removePartListener(waker);
          cancel();
        });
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
    cancel();
    DesignSession session = ActiveDesign.get().orElse(null);
    shown = session == null ? null : session.design();
    if (session == null) {
      panel.say("Open a design to see it here.");
      return;
    }
    try {
      Analysis analysis = session.engine().contributions().get(ContributionKind.ANALYSIS, id);
      Subject subject = session.subject(false);
      int own = request;
      panel.headline("Working…");
      job =
          Jobs.run(
              analysis.name(),
              progress -> subject.analyse(Task.of(analysis, Map.of()), progress).findings(),
              findings -> {
                if (own == request) {
                  panel.show(findings);
                }
              },
              message -> {
                if (own == request) {
                  panel.say(message);
                }
              });
    } catch (InvalidInputException e) {
      panel.say(e.getMessage());
    }
  }

  private void cancel() {
    request++;
    if (job != null) {
      job.cancel();
    }
  }
}

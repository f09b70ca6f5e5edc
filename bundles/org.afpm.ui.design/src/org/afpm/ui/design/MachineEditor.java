package org.afpm.ui.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.afpm.model.ModelFormat;
import org.afpm.model.Problem;
import org.afpm.model.design.Design;
import org.afpm.project.StoredRun;
import org.afpm.ui.ActiveDesign;
import org.afpm.ui.Controls;
import org.afpm.ui.DesignSession;
import org.afpm.ui.forms.Banner;
import org.afpm.ui.forms.ModelEditor;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.ide.IGotoMarker;

/** The editor of a design: live key figures above form pages with drawings. */
public class MachineEditor extends ModelEditor<Design> implements IGotoMarker, IPersistableEditor {
  private static final String PAGE = "page";

  private String firstPage = "";
  private OpenDesign session;
  private DesignPages pages;

  public MachineEditor() {
    super(ModelFormat.DESIGN);
  }

  /** The run whose input this editor shows, if it shows one. */
  Optional<StoredRun> storedRun() {
    return Optional.empty();
  }

  @Override
  protected void createContent(Composite parent) {
    Composite content = Controls.pile(parent);
    session = new OpenDesign(document(), this::file, storedRun());
    ProblemMarkers.follow(content, session);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(new KeyFigures(content, session));
    OverrideNotice.follow(new Banner(content), session);
    pages = new DesignPages(content, session, firstPage);
    IPartListener2 front =
        new IPartListener2() {
          @Override
          public void partActivated(IWorkbenchPartReference part) {
            partBroughtToTop(part);
          }

          @Override
          public void partBroughtToTop(IWorkbenchPartReference part) {
            if (part.getPart(false) == MachineEditor.this) {
              session.renewEngine();
              ActiveDesign.activate(session);
            }
          }
        };
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(front);
    // Libraries and plug-ins change in dialogs, and in other programs.
    Shell window = getSite().getShell();
    Listener returned =
        event -> {
          if (content.isVisible()) {
            session.renewEngine();
          }
        };
    window.addListener(SWT.Activate, returned);
    content.addDisposeListener(
        event -> {
          page.removePartListener(front);
          window.removeListener(SWT.Activate, returned);
          session.close();
          ActiveDesign.close(session);
        });
    ActiveDesign.activate(session);
  }

  @Override
  protected Design asStored(Design design) {
    return session.engine().pinned(design);
  }

  @Override
  protected List<Problem> refused() {
    return session.fields().refused();
  }

  @Override
  public void setFocus() {
    if (pages == null) {
      super.setFocus();
    } else {
      pages.setFocus();
    }
  }

  @Override
  public void gotoMarker(IMarker marker) {
    reveal(marker.getAttribute(ProblemMarkers.KEY, ""));
  }

  /** Turns to the page of a parameter or option, and gives its field the focus. */
  public void reveal(String key) {
    if (pages != null) {
      pages.reveal(key);
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return type == DesignSession.class ? type.cast(session) : super.getAdapter(type);
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(PAGE, pages == null ? firstPage : pages.page());
  }

  @Override
  public void restoreState(IMemento memento) {
    firstPage = Objects.requireNonNullElse(memento.getString(PAGE), "");
  }
}

package org.afpm.ui.design;

import org.afpm.ui.DesignSession;
import org.afpm.ui.PagePreview;
import org.afpm.ui.widgets.WindingPanel;
import org.eclipse.swt.widgets.Composite;

/** The coils by phase, the star of slots and the MMF spectrum, beside the winding page. */
public final class WindingPreview implements PagePreview {
  @Override
  public void create(Composite parent, DesignSession session) {
    WindingPanel panel = new WindingPanel(parent);
    Previews.follow(panel, session, panel::setMachine, panel::setMessage);
  }
}

package org.afpm.ui.api;

import org.afpm.ui.ActiveDesign;
import org.afpm.ui.PanelHost;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.osgi.framework.Bundle;

/**
 * A view of the design in front. A plug-in names it as the class of a view in {@code
 * org.eclipse.ui.views}, with a colon and the class of its {@link Panel} after it, and calls none
 * of its methods.
 */
public final class PanelView extends ViewPart {
  private String panel = "";
  private PanelHost host;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    super.setInitializationData(element, property, data);
    panel = String.valueOf(data).strip();
  }

  @Override
  public void createPartControl(Composite parent) {
    Bundle owner = Platform.getBundle(getConfigurationElement().getContributor().getName());
    host = new PanelHost(parent, () -> owner.loadClass(panel).getConstructor().newInstance());
    ActiveDesign.follow(host, host::show);
  }

  @Override
  public void setFocus() {
    host.setFocus();
  }
}

package org.afpm.ui;

import org.eclipse.swt.widgets.Composite;

/** What the machine editor shows beside one of its pages; see the extension point's schema. */
public interface PagePreview {
  /** Creates one control in the parent, which it will fill. */
  void create(Composite parent, DesignSession session);
}

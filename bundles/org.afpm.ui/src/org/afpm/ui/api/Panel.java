package org.afpm.ui.api;

import org.afpm.solver.Contribution;
import org.eclipse.swt.widgets.Composite;

/**
 * A plug-in's own controls for a design. Its {@code plugin.xml} makes it a page of the machine
 * editor, or with {@link PanelView} a view. Each place gets an instance of its own, which only the
 * UI thread calls. It has no options. While there is no valid design, or one that it objects to or
 * does not understand, the product shows the reason in its place.
 */
public interface Panel extends Contribution {
  /** Creates one control, which will fill the parent. */
  void create(Composite parent);

  /** Shows a design. It is called again after each edit and each new result. */
  void show(ShownDesign design);
}

package org.afpm.ui.design.start;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A composite that wraps to the width that it has, and scrolls when it is too tall. */
final class Scrolling {
  private Scrolling() {}

  /** Creates the scroller in the parent, and returns its content. */
  static Composite content(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite content = new Composite(scroller, SWT.NONE);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.getVerticalBar().setIncrement(24);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(
                content.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    return content;
  }
}

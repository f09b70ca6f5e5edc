package org.afpm.ui;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Makes and places the controls that many pages have. All expect a parent with a grid layout. */
public final class Controls {
  /** In pixels, for one click of a scroll bar or the wheel. */
  public static final int SCROLL_STEP = 20;

  /** A text wraps only if it asks for less width than it gets. */
  private static final int LEAST_TEXT_WIDTH = 100;

  private Controls() {}

  /** Lets a control take all the room that is left. */
  public static <T extends Control> T fill(T control) {
    return fill(control, SWT.DEFAULT, SWT.DEFAULT);
  }

  /** The same for one that asks for a size. */
  public static <T extends Control> T fill(T control, int width, int height) {
    GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(control);
    return control;
  }

  /** Lets a control take all the width that is left. */
  public static <T extends Control> T wide(T control) {
    return wide(control, SWT.DEFAULT);
  }

  /** The same for one that asks for a width. */
  public static <T extends Control> T wide(T control, int width) {
    GridDataFactory.fillDefaults().grab(true, false).hint(width, SWT.DEFAULT).applyTo(control);
    return control;
  }

  /** The same for one that keeps its own height, in the middle of its row. */
  public static <T extends Control> T field(T control, int width) {
    ((GridData) wide(control, width).getLayoutData()).verticalAlignment = SWT.CENTER;
    return control;
  }

  /** Shows a control, or hides it so that it takes no room at the next layout. */
  public static void include(Control control, boolean shown) {
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
  }

  /** A composite whose children stand one above the other without a gap. */
  public static Composite pile(Composite parent) {
    Composite pile = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pile);
    return pile;
  }

  /** A label that wraps at the width that it gets. */
  public static Label paragraph(Composite parent) {
    return wide(new Label(parent, SWT.WRAP), LEAST_TEXT_WIDTH);
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A list after its label, with the first item chosen. */
  public static Combo choice(Composite parent, String label, List<String> items) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    return combo;
  }

  /** Creates a scroller in the parent, and returns its content, which wraps to its width. */
  public static Composite scrolling(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite content = new Composite(scroller, SWT.NONE);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.setScrollbarsMode(SWT.NONE); // a bar that hides itself would hide that there is more
    scroller.getVerticalBar().setIncrement(SCROLL_STEP);
    scroller.addListener(SWT.Resize, event -> fitHeight(content));
    return content;
  }

  /** Tells the scroller of a {@link #scrolling} content how tall that now is. */
  public static void fitHeight(Composite content) {
    ScrolledComposite scroller = (ScrolledComposite) content.getParent();
    int width = scroller.getClientArea().width;
    if (width > 0) {
      scroller.setMinHeight(content.computeSize(width, SWT.DEFAULT).y);
    }
  }
}

package org.afpm.ui;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Marks controls for the product's style sheets, so that their colours follow the theme. */
public final class Styles {
  private static final String CSS_ID = "org.eclipse.e4.ui.css.id";

  private Styles() {}

  /** Gives a composite and all within it the background of a page. */
  public static <T extends Composite> T page(T composite) {
    return mark(composite, "page");
  }

  /** A panel that stands out a little from its page. */
  public static <T extends Composite> T card(T composite) {
    return mark(composite, "card");
  }

  /** A strip that calls for attention. */
  public static <T extends Composite> T notice(T composite) {
    return mark(composite, "notice");
  }

  /** Tabs within a page. */
  public static CTabFolder tabs(CTabFolder folder) {
    return mark(folder, "tabs");
  }

  public static <T extends Control> T title(T control) {
    control.setFont(font(1.6, SWT.BOLD));
    return control;
  }

  public static <T extends Control> T heading(T control) {
    control.setFont(font(1, SWT.BOLD));
    return mark(control, "heading");
  }

  public static <T extends Control> T muted(T control) {
    return mark(control, "muted");
  }

  public static <T extends Control> T error(T control) {
    return mark(control, "error");
  }

  /** For a line that says either of a fault or of a plain state. */
  public static void errorIf(boolean fault, Control control) {
    mark(control, fault ? "error" : "muted");
  }

  public static boolean isDark(Control control) {
    return control.getBackground().getRGB().getHSB()[2] < 0.5;
  }

  /** The dialog font in another size and style. It is shared, and must not be disposed. */
  public static Font font(double scale, int style) {
    String name = "org.afpm.font." + scale + "." + style;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(name)) {
      FontData base = JFaceResources.getDialogFont().getFontData()[0];
      fonts.put(
          name,
          new FontData[] {
            new FontData(base.getName(), (int) Math.round(base.getHeight() * scale), style)
          });
    }
    return fonts.get(name);
  }

  /** Text for a label, a button or a tool tip, in which an ampersand would mark a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  private static <T extends Control> T mark(T control, String style) {
    String id = "afpm-" + style;
    if (!id.equals(control.getData(CSS_ID))) {
      control.setData(CSS_ID, id);
      control.reskin(SWT.ALL);
    }
    return control;
  }

  public static void addTab(CTabFolder tabs, String title, Control control) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(control);
  }
}

package org.afpm.ui.design.start;

import java.util.List;
import java.util.function.Supplier;
import org.afpm.charts.Picture;
import org.afpm.ui.Elision;
import org.afpm.ui.Palette;
import org.afpm.ui.Styles;
import org.afpm.ui.widgets.PictureCanvas;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A picture with a title, to be clicked or chosen by keyboard. It sends selection events. */
public final class Tile extends Canvas {
  static final int WIDTH = 196;

  private static final int PICTURE_HEIGHT = 116;
  private static final int PADDING = 8;
  private static final int TEXT_LINES = 3;

  private final String title;
  private final String detail;
  private final Supplier<Picture> picture;
  private Image image;
  private boolean imageIsDark;
  private boolean drawing;
  private boolean hot;
  private boolean chosen;

  Tile(Composite parent, String title, String detail, Supplier<Picture> picture) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.title = title;
    this.detail = detail;
    this.picture = picture;

    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = title + ". " + detail));
    addPaintListener(event -> paint(event.gc));
    for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
      addListener(
          type,
          event -> {
            hot = type == SWT.MouseEnter || type == SWT.FocusIn;
            redraw();
          });
    }
    addListener(
        SWT.MouseUp,
        event ->
            select(
                event.button == 1
                    && event.count == 1
                    && getClientArea().contains(event.x, event.y)));
    addListener(SWT.KeyDown, event -> select(event.character == ' ' || event.character == SWT.CR));
    addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN || chosen);
    addDisposeListener(event -> dropImage());
  }

  public String title() {
    return title;
  }

  void setChosen(boolean value) {
    chosen = value;
    redraw();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    GC gc = new GC(this);
    int line = gc.getFontMetrics().getHeight();
    gc.dispose();
    return new Point(WIDTH, PICTURE_HEIGHT + TEXT_LINES * line + 2 * PADDING);
  }

  private void select(boolean really) {
    if (really) {
      notifyListeners(SWT.Selection, new Event());
    }
  }

  private void paint(GC gc) {
    Palette palette = Palette.of(getParent());
    Rectangle box = getClientArea();
    gc.setBackground(getParent().getBackground());
    gc.fillRectangle(box);
    if (image != null) {
      gc.drawImage(image, (box.width - image.getBounds().width) / 2, PADDING / 2);
    }
    if (!drawing && (image == null || imageIsDark != Styles.isDark(getParent()))) {
      drawing = true;
      getDisplay().timerExec(20, this::drawImage); // the page shows first
    }
    gc.setAntialias(SWT.ON);
    gc.setForeground(chosen || hot ? palette.accent() : palette.line());
    gc.setLineWidth(chosen ? 3 : 1);
    gc.drawRoundRectangle(1, 1, box.width - 3, box.height - 3, 12, 12);
    int width = box.width - 2 * PADDING - 4;
    int top = PICTURE_HEIGHT + PADDING;
    gc.setFont(Styles.font(0.9, SWT.BOLD));
    gc.setForeground(palette.text());
    List<String> head =
        Elision.wrap(gc, title, width, 2).stream().filter(line -> !line.isEmpty()).toList();
    top = drawLines(gc, head, top);
    gc.setFont(Styles.font(0.9, SWT.NORMAL));
    gc.setForeground(palette.muted());
    drawLines(gc, Elision.wrap(gc, detail, width, TEXT_LINES - head.size()), top);
  }

  private static int drawLines(GC gc, List<String> lines, int first) {
    int top = first;
    for (String line : lines) {
      gc.drawString(line, PADDING + 2, top, true);
      top += gc.getFontMetrics().getHeight();
    }
    return top;
  }

  private void drawImage() {
    if (!isDisposed()) {
      dropImage();
      imageIsDark = Styles.isDark(getParent());
      image =
          PictureCanvas.image(
              getDisplay(),
              picture.get(),
              WIDTH - 2 * PADDING,
              PICTURE_HEIGHT,
              PictureCanvas.themeOf(getParent()));
      drawing = false;
      redraw();
    }
  }

  private void dropImage() {
    if (image != null) {
      image.dispose();
    }
  }
}

package org.afpm.ui.widgets;

import java.util.Optional;
import org.afpm.drawing.Camera;
import org.afpm.drawing.Drawing;
import org.afpm.drawing.View;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * One view of a machine. The wheel zooms and dragging pans; on the solid, dragging turns it, and
 * pans with Shift or the middle button. A double click restores the view.
 */
public final class DrawingCanvas extends PictureCanvas {
  private static final double RADIANS_PER_POINT = 0.01;
  private static final double GREATEST_ZOOM = 30;

  private Drawing drawing;
  private Camera camera = Camera.HOME;
  private double zoom = 1;

  /** The top left corner of what is seen, as shares of the enlarged drawing. */
  private double left;

  private double top;
  private Point grip;

  public DrawingCanvas(Composite parent) {
    super(parent);
    addListener(
        SWT.MouseDown, event -> grip = event.button <= 2 ? new Point(event.x, event.y) : null);
    addListener(SWT.MouseUp, event -> grip = null);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(
        SWT.MouseDoubleClick,
        event -> {
          camera = Camera.HOME.exploded(camera.explosion());
          zoom = 1;
          refresh();
        });
  }

  /** Shows a drawing with the canvas's own camera. The zoom stays while the view does. */
  public void setDrawing(Drawing shown) {
    if (drawing != null && drawing.view() != shown.view()) {
      zoom = 1;
    }
    if (!shown.equals(drawing)) {
      drawing = shown;
      refresh();
    }
  }

  /** The drawing in view, if there is one. */
  public Optional<Drawing> drawing() {
    return Optional.ofNullable(drawing).map(each -> each.seenBy(camera));
  }

  @Override
  public void setMessage(String text) {
    drawing = null;
    super.setMessage(text);
  }

  /** Moves rotors and stators apart or together, in a short glide. */
  void explode(boolean apart) {
    double from = camera.explosion();
    long start = System.nanoTime();
    getDisplay()
        .timerExec(
            0,
            new Runnable() {
              @Override
              public void run() {
                if (!isDisposed()) {
                  double share = Math.min(1, (System.nanoTime() - start) / 3e8);
                  camera = camera.exploded(from + share * (2 - share) * ((apart ? 1 : 0) - from));
                  refresh();
                  if (share < 1) {
                    getDisplay().timerExec(15, this);
                  }
                }
              }
            });
  }

  private void drag(Event event) {
    if (grip == null || drawing == null) {
      return;
    }
    int dx = event.x - grip.x;
    int dy = event.y - grip.y;
    grip = new Point(event.x, event.y);
    if (drawing.view() == View.SOLID && (event.stateMask & (SWT.SHIFT | SWT.BUTTON2)) == 0) {
      camera = camera.turned(dx * RADIANS_PER_POINT, dy * RADIANS_PER_POINT);
    } else {
      left -= dx / zoom / getSize().x;
      top -= dy / zoom / getSize().y;
    }
    refresh();
  }

  private void wheel(Event event) {
    double before = zoom;
    zoom = Math.max(1, Math.min(GREATEST_ZOOM, zoom * (event.count > 0 ? 1.25 : 0.8)));
    left += (1 / before - 1 / zoom) * event.x / getSize().x;
    top += (1 / before - 1 / zoom) * event.y / getSize().y;
    event.doit = false;
    refresh();
  }

  private void refresh() {
    left = Math.max(0, Math.min(1 - 1 / zoom, left));
    top = Math.max(0, Math.min(1 - 1 / zoom, top));
    drawing()
        .ifPresent(
            shown ->
                setPicture(
                    (graphics, width, height, theme) -> {
                      graphics.clipRect(0, 0, width, height);
                      graphics.translate(
                          (int) (-left * zoom * width), (int) (-top * zoom * height));
                      shown.paint(graphics, (int) (zoom * width), (int) (zoom * height), theme);
                    },
                    shown.machine().name() + " " + shown.view().label()));
  }
}

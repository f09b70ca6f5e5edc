package org.afpm.ui.widgets;

import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.afpm.charts.Chart;
import org.afpm.charts.ChartLayout;
import org.afpm.charts.ChartTable;
import org.afpm.charts.Picture;
import org.afpm.charts.Theme;
import org.afpm.charts.Viewport;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/**
 * A chart with a cursor read-out. Dragging zooms to a rectangle, and pans with Shift or the middle
 * button; the wheel zooms after a click or with Ctrl; a double click or Home shows all.
 */
public final class ChartCanvas extends PictureCanvas {
  /** A drag shorter than this is a click. */
  private static final int SLACK = 5;

  private final List<Consumer<ChartLayout.Pick>> pickListeners = new ArrayList<>();
  private Chart chart;
  private ChartLayout placed;
  private Optional<Viewport> zoom = Optional.empty();
  private Point pointer;
  private Point dragStart;
  private ChartLayout panned;

  public ChartCanvas(Composite parent) {
    super(parent);
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.MouseDoubleClick, event -> zoomTo(Optional.empty()));
    addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.HOME || event.keyCode == SWT.ESC) {
            zoomTo(Optional.empty());
          }
        });
    addListener(SWT.Traverse, event -> event.doit = true);
    addListener(
        SWT.MouseExit,
        event -> {
          pointer = null;
          redraw();
        });
  }

  /** Shows a chart. The zoom stays if the scales do, so that live data can be watched closely. */
  public void setChart(Chart shown) {
    setChart(shown, true);
  }

  /** Where the title stands beside the canvas already, only exports have it. */
  void setChart(Chart shown, boolean titled) {
    if (chart == null || !chart.x().equals(shown.x()) || !chart.y().equals(shown.y())) {
      zoom = Optional.empty();
    }
    chart = shown;
    placed = null;
    setPicture(
        (graphics, width, height, theme) ->
            placed =
                (titled ? shown : shown.titled("")).paint(graphics, width, height, theme, zoom),
        shown.title());
  }

  /** The chart in view, if there is one. */
  public Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  @Override
  public void setMessage(String text) {
    chart = null;
    placed = null;
    super.setMessage(text);
  }

  /** Tells of each click on a point. */
  public void onPick(Consumer<ChartLayout.Pick> listener) {
    pickListeners.add(listener);
  }

  @Override
  Picture exported() {
    return (graphics, width, height, theme) -> chart.paint(graphics, width, height, theme, zoom);
  }

  @Override
  void fillMenu(Menu menu) {
    addItem(menu, "Show &All\tHome", () -> zoomTo(Optional.empty())).setEnabled(zoom.isPresent());
    new MenuItem(menu, SWT.SEPARATOR);
    addExport(menu, "csv", () -> ChartTable.csv(chart).getBytes(StandardCharsets.UTF_8));
    super.fillMenu(menu);
  }

  private void zoomTo(Optional<Viewport> part) {
    zoom = part;
    repaint();
  }

  private void zoomTo(ChartLayout from, Rectangle2D part) {
    from.viewport(part).ifPresent(view -> zoomTo(Optional.of(view)));
  }

  private void press(Event event) {
    if (placed != null && event.button <= 2 && event.count == 1) {
      forceFocus();
      dragStart = new Point(event.x, event.y);
      panned = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0 ? placed : null;
    }
  }

  private void move(Event event) {
    pointer = new Point(event.x, event.y);
    if (dragStart != null && panned != null) {
      Rectangle2D area = panned.area();
      area.setRect(
          area.getX() + dragStart.x - event.x,
          area.getY() + dragStart.y - event.y,
          area.getWidth(),
          area.getHeight());
      zoomTo(panned, area);
    }
    redraw();
  }

  private void release(Event event) {
    pointer = new Point(event.x, event.y);
    Rectangle dragged = dragStart == null || panned != null || placed == null ? null : dragged();
    dragStart = null;
    redraw();
    if (dragged == null) {
      return;
    }
    if (dragged.width > SLACK || dragged.height > SLACK) {
      zoomTo(placed, new Rectangle2D.Double(dragged.x, dragged.y, dragged.width, dragged.height));
    } else {
      placed
          .pick(event.x, event.y)
          .ifPresent(pick -> pickListeners.forEach(each -> each.accept(pick)));
    }
  }

  /** A drag along one axis keeps all of the other. */
  private Rectangle dragged() {
    Rectangle box =
        new Rectangle(
            Math.min(dragStart.x, pointer.x),
            Math.min(dragStart.y, pointer.y),
            Math.abs(pointer.x - dragStart.x),
            Math.abs(pointer.y - dragStart.y));
    java.awt.Rectangle area = placed.area().getBounds();
    if (box.width > SLACK && box.height <= SLACK) {
      return new Rectangle(box.x, area.y, box.width, area.height);
    }
    return box.height > SLACK && box.width <= SLACK
        ? new Rectangle(area.x, box.y, area.width, box.height)
        : box;
  }

  private void wheel(Event event) {
    if (placed != null && (isFocusControl() || (event.stateMask & SWT.MOD1) != 0)) {
      event.doit = false;
      double factor = event.count > 0 ? 0.8 : 1.25;
      Rectangle2D area = placed.area();
      area.setRect(
          event.x + factor * (area.getX() - event.x),
          event.y + factor * (area.getY() - event.y),
          factor * area.getWidth(),
          factor * area.getHeight());
      zoomTo(placed, area);
    }
  }

  @Override
  void paintOverlay(GC gc, Theme theme) {
    if (pointer == null || placed == null) {
      return;
    }
    gc.setAntialias(SWT.ON);
    if (dragStart == null) {
      paintReadings(gc, theme, placed.read(pointer.x, pointer.y));
    } else if (panned == null) {
      gc.setBackground(colour(theme.series(0)));
      gc.setAlpha(50);
      gc.fillRectangle(dragged());
    }
  }

  private void paintReadings(GC gc, Theme theme, List<ChartLayout.Reading> readings) {
    if (readings.isEmpty()) {
      return;
    }
    java.awt.Rectangle area = placed.area().getBounds();
    int column = (int) Math.round(readings.get(0).x());
    gc.setForeground(colour(Theme.mix(theme.background(), theme.ink(), 0.45)));
    gc.drawLine(column, area.y, column, area.y + area.height);
    for (ChartLayout.Reading reading : readings) {
      if (area.contains(reading.x(), reading.y())) {
        gc.setBackground(colour(reading.colour()));
        gc.fillOval((int) Math.round(reading.x()) - 4, (int) Math.round(reading.y()) - 4, 8, 8);
      }
    }
    int line = gc.getFontMetrics().getHeight() + 1;
    int width =
        28
            + readings.stream()
                .mapToInt(reading -> gc.stringExtent(reading.text()).x)
                .max()
                .orElse(0);
    int height = 8 + line * readings.size();
    int x =
        Math.max(0, pointer.x + 16 + width < getSize().x ? pointer.x + 16 : pointer.x - 16 - width);
    int y = Math.max(0, Math.min(pointer.y + 12, getSize().y - height - 2));
    gc.setBackground(colour(theme.background()));
    gc.setAlpha(238);
    gc.fillRoundRectangle(x, y, width, height, 8, 8);
    gc.setAlpha(255);
    gc.drawRoundRectangle(x, y, width, height, 8, 8);
    gc.setForeground(colour(theme.ink()));
    for (int i = 0; i < readings.size(); i++) {
      ChartLayout.Reading reading = readings.get(i);
      gc.drawString(reading.text(), x + 20, y + 4 + i * line, true);
      if (!reading.colour().equals(theme.ink())) {
        gc.setBackground(colour(reading.colour()));
        gc.fillOval(x + 7, y + i * line + line / 2, 8, 8);
      }
    }
  }
}

package org.afpm.ui.widgets;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.afpm.charts.Picture;
import org.afpm.charts.Pictures;
import org.afpm.charts.Theme;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/**
 * Shows a picture at the screen's resolution, light or dark as its background is. The picture is
 * painted only when it or the size changes, and the context menu saves it.
 */
public class PictureCanvas extends Canvas {
  private static final PaletteData PALETTE = new PaletteData(0xff0000, 0xff00, 0xff);

  private Picture picture;
  private String message = "";
  private String name = "picture";
  private Image image;
  private Theme imageTheme;

  public PictureCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> repaint());
    addListener(SWT.Dispose, event -> discard());
    Menu menu = new Menu(this);
    menu.addListener(
        SWT.Show,
        event -> {
          Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
          if (picture != null) {
            fillMenu(menu);
          }
        });
    setMenu(menu);
  }

  /** Shows a picture, whose name is offered when it is saved. */
  public void setPicture(Picture shown, String fileName) {
    picture = shown;
    name = fileName;
    repaint();
  }

  /** Shows a sentence in place of a picture. */
  public void setMessage(String text) {
    picture = null;
    message = text;
    repaint();
  }

  /** The theme that suits a control's background. */
  public static Theme themeOf(Control control) {
    // Style sheets know only the standard classes, so the colour is that of the nearest of those.
    Control styled = control;
    while (styled.getClass().getPackageName().equals(PictureCanvas.class.getPackageName())) {
      styled = styled.getParent();
    }
    Color colour = styled.getBackground();
    Theme own = new Theme(new java.awt.Color(colour.getRed(), colour.getGreen(), colour.getBlue()));
    return own.dark() ? own : Theme.LIGHT;
  }

  /** A picture as an image for any screen resolution, which the caller disposes. */
  public static Image image(Device device, Picture picture, int width, int height, Theme theme) {
    ImageDataProvider pixels =
        zoom -> data(Pictures.image(picture, width, height, zoom / 100.0, theme));
    return new Image(device, pixels);
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(
        widthHint == SWT.DEFAULT ? 240 : widthHint, heightHint == SWT.DEFAULT ? 160 : heightHint);
  }

  /** Paints what changes with the mouse, over the finished picture. */
  void paintOverlay(GC gc, Theme theme) {}

  /** The picture for a file; painting it must not disturb the canvas. */
  Picture exported() {
    return picture;
  }

  void fillMenu(Menu menu) {
    Point size = getSize();
    int width = Math.max(640, size.x);
    int height = Math.max(400, size.y);
    addExport(menu, "png", () -> Pictures.png(exported(), width, height, 2, Theme.LIGHT));
    addExport(
        menu,
        "svg",
        () ->
            Pictures.svg(exported(), width, height, Theme.LIGHT).getBytes(StandardCharsets.UTF_8));
  }

  final void addExport(Menu menu, String extension, Supplier<byte[]> content) {
    addItem(
        menu,
        "Export as &" + extension.toUpperCase(Locale.ROOT) + "…",
        () -> SaveDialog.save(getShell(), name, extension, content));
  }

  static MenuItem addItem(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** Paints the picture anew. */
  final void repaint() {
    discard();
    redraw();
  }

  static Color colour(java.awt.Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }

  private void discard() {
    if (image != null) {
      image.dispose();
      image = null;
    }
  }

  private void paint(GC gc) {
    Rectangle area = getClientArea();
    Theme theme = themeOf(this);
    if (picture == null || area.isEmpty()) {
      gc.setBackground(colour(theme.background()));
      gc.fillRectangle(area);
      paintMessage(gc, area, theme);
      return;
    }
    if (image == null || !theme.equals(imageTheme)) {
      discard();
      image = image(getDisplay(), picture, area.width, area.height, theme);
      imageTheme = theme;
    }
    gc.drawImage(image, 0, 0);
    paintOverlay(gc, theme);
  }

  private void paintMessage(GC gc, Rectangle area, Theme theme) {
    TextLayout text = new TextLayout(getDisplay());
    text.setFont(getFont());
    text.setText(message);
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(1, area.width - 32));
    gc.setForeground(colour(theme.faintInk()));
    text.draw(gc, 16, Math.max(0, (area.height - text.getBounds().height) / 2));
    text.dispose();
  }

  private static ImageData data(BufferedImage source) {
    int[] pixels = ((DataBufferInt) source.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length);
    bytes.asIntBuffer().put(pixels);
    return new ImageData(source.getWidth(), source.getHeight(), 32, PALETTE, 4, bytes.array());
  }
}

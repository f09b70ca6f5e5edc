package org.afpm.charts;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Element;

/** Turns a picture into pixels, PNG or SVG. */
public final class Pictures {
  static {
    // Only off-screen images are drawn, and AWT's own event loop would fight SWT's on macOS.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private Pictures() {}

  /** An opaque image of {@code scale} pixels for each point. */
  public static BufferedImage image(
      Picture picture, int width, int height, double scale, Theme theme) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width * scale)),
            (int) Math.max(1, Math.round(height * scale)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setBackground(theme.background());
      graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(scale, scale);
      paint(picture, graphics, width, height, theme);
    } finally {
      graphics.dispose();
    }
    return image;
  }

  public static byte[] png(Picture picture, int width, int height, double scale, Theme theme) {
    return encode(image(picture, width, height, scale, theme));
  }

  /** A whole SVG document that refers to no other file. */
  public static String svg(Picture picture, int width, int height, Theme theme) {
    try {
      SVGGeneratorContext context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
      context.setComment(null);
      context.setPrecision(4);
      context.setImageHandler(new EmbeddedImages());
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      graphics.setSVGCanvasSize(new Dimension(width, height));
      graphics.setColor(theme.background());
      graphics.fillRect(0, 0, width, height);
      paint(picture, graphics, width, height, theme);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      StringWriter text = new StringWriter();
      graphics.stream(root, text, false, false);
      // XML has no way to write control characters, and the document type is only a web address.
      return text.toString()
          .replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "")
          .replaceAll("[\\p{Cntrl}&&[^\\n\\t\\r]]", " ");
    } catch (ParserConfigurationException | IOException e) {
      throw new IllegalStateException("The picture cannot be written as SVG", e);
    }
  }

  private static void paint(
      Picture picture, Graphics2D graphics, int width, int height, Theme theme) {
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setFont(Theme.TEXT);
    graphics.setColor(theme.ink());
    picture.paint(graphics, width, height, theme);
  }

  private static byte[] encode(RenderedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Batik's own encoder needs its codec library; the JDK's does not. */
  private static final class EmbeddedImages extends ImageHandlerBase64Encoder {
    @Override
    public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
      try {
        out.write(encode(image));
      } catch (IOException e) {
        throw new SVGGraphics2DIOException(e);
      }
    }
  }
}

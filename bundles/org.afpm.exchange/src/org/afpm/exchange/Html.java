package org.afpm.exchange;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.afpm.charts.Picture;
import org.afpm.charts.Pictures;
import org.afpm.charts.Theme;

/**
 * Builds a page in which all text is escaped: only tags and class names are written as they are.
 */
final class Html {
  private final StringBuilder page = new StringBuilder();

  /** Adds markup of the product's own. */
  Html raw(String markup) {
    page.append(markup).append('\n');
    return this;
  }

  /** Adds an element with text. The tag may carry attributes. */
  Html element(String tag, String text) {
    return raw("<" + tag + ">" + escape(text) + "</" + tag.split(" ")[0] + ">");
  }

  /** A table row of a name, a value, and a key in small print. */
  Html row(String name, String value, String key) {
    return raw(
        "<tr><td>"
            + escape(name)
            + " <small>"
            + escape(key)
            + "</small></td><td>"
            + escape(value)
            + "</td></tr>");
  }

  /** As SVG within an image, where neither its ids nor anything else can reach the page. */
  Html figure(Picture picture, int width, int height, String caption) {
    return image(
        "svg+xml",
        Pictures.svg(picture, width, height, Theme.LIGHT).getBytes(StandardCharsets.UTF_8),
        width,
        height,
        caption);
  }

  Html photo(Picture picture, int width, int height, String caption) {
    return image(
        "png", Pictures.png(picture, width, height, 2, Theme.LIGHT), width, height, caption);
  }

  private Html image(String type, byte[] content, int width, int height, String caption) {
    return raw("<figure><img width=\"%s\" height=\"%s\" alt=\"%s\" src=\"data:image/%s;base64,%s\">"
            .formatted(
                width, height, escape(caption), type, Base64.getEncoder().encodeToString(content)))
        .element("figcaption", caption)
        .raw("</figure>");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return page.toString();
  }
}

package org.afpm.charts;

import java.awt.Graphics2D;

/** Something that can paint itself at any size: a chart or a drawing. */
@FunctionalInterface
public interface Picture {
  /** Paints from the origin, in points, over a background that is already filled. */
  void paint(Graphics2D graphics, int width, int height, Theme theme);
}

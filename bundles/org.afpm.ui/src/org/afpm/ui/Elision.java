package org.afpm.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.GC;

/** Shortens text to the room that it has. */
public final class Elision {
  private Elision() {}

  /** The text, or as much of its beginning as fits the width together with an ellipsis. */
  public static String fit(GC gc, String text, int width) {
    if (gc.stringExtent(text).x <= width) {
      return text;
    }
    return text.substring(0, fitting(gc, text, width - gc.stringExtent("…").x)).stripTrailing()
        + "…";
  }

  /** The text in at most so many lines, broken at spaces where it can be. */
  public static List<String> wrap(GC gc, String text, int width, int most) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (lines.size() < most - 1 && !rest.isEmpty()) {
      int end = fitting(gc, rest.lines().findFirst().orElseThrow(), width);
      int space = rest.lastIndexOf(' ', end);
      if (end < rest.length() && rest.charAt(end) != '\n' && space > 0) {
        end = space;
      }
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(fit(gc, rest.replace('\n', ' '), width));
    return lines;
  }

  /** The length of the longest beginning that fits. */
  private static int fitting(GC gc, String text, int width) {
    int low = 0;
    int high = Math.min(text.length(), Math.max(0, width));
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (gc.stringExtent(text.substring(0, middle)).x <= width) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low > 0 && Character.isHighSurrogate(text.charAt(low - 1)) ? low - 1 : low;
  }
}

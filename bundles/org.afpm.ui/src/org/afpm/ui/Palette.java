package org.afpm.ui;

import org.afpm.solver.data.Check;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of controls that paint themselves. They match the product's style sheets. */
public record Palette(
    Color text,
    Color muted,
    Color card,
    Color line,
    Color accent,
    Color good,
    Color warning,
    Color error) {
  private static final Palette LIGHT =
      new Palette(
          rgb(0x1f2933),
          rgb(0x616b78),
          rgb(0xf4f6f9),
          rgb(0xdde2e8),
          rgb(0x1f66ad),
          rgb(0x23804a),
          rgb(0xa35f00),
          rgb(0xc22f2f));
  private static final Palette DARK =
      new Palette(
          rgb(0xe6e9ed),
          rgb(0xa3acb8),
          rgb(0x2b2e33),
          rgb(0x41464e),
          rgb(0x6fb1f2),
          rgb(0x5cc48a),
          rgb(0xf0b45a),
          rgb(0xff8a80));

  /** The colours that suit the control's background. */
  public static Palette of(Control control) {
    return Styles.isDark(control) ? DARK : LIGHT;
  }

  /** The colour of a check's outcome. */
  public Color of(Check.Status status) {
    return switch (status) {
      case PASS -> good;
      case UNKNOWN -> warning;
      case FAIL -> error;
    };
  }

  private static Color rgb(int hex) {
    return new Color(hex >> 16, hex >> 8 & 0xff, hex & 0xff);
  }
}

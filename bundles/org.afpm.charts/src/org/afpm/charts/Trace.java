package org.afpm.charts;

import java.awt.Color;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;

/**
 * One curve, set of bars or cloud of points. NaN leaves a gap.
 *
 * @param name for the legend; an empty one stays out of it
 * @param style how it is drawn
 * @param x the positions
 * @param y the values
 * @param colour an index for {@link Theme#series}, {@link #NEXT}, {@link #MUTED} or {@link #INK}
 */
public record Trace(String name, Style style, Samples x, Samples y, int colour) {
  /** The colour that goes with the trace's place in its chart. */
  public static final int NEXT = -1;

  /** Grey, for what is only background. */
  public static final int MUTED = -2;

  /** The colour of text, for limits drawn over a colour map. */
  public static final int INK = -3;

  /** How a trace is drawn. */
  public enum Style {
    LINE,
    DASHED,
    MARKED_LINE,
    POINTS,
    BARS
  }

  public Trace {
    if (x.size() != y.size()) {
      throw new IllegalArgumentException(name + " has axes of different lengths");
    }
  }

  public static Trace of(String name, Style style, Samples x, Samples y) {
    return new Trace(name, style, x, y, NEXT);
  }

  public static Trace line(String name, Samples x, Samples y) {
    return of(name, Style.LINE, x, y);
  }

  public static Trace points(String name, Samples x, Samples y) {
    return of(name, Style.POINTS, x, y);
  }

  public static Trace bars(String name, Samples x, Samples y) {
    return of(name, Style.BARS, x, y);
  }

  public static Trace of(Series series) {
    Style style =
        switch (series.style()) {
          case LINE -> Style.LINE;
          case BARS -> Style.BARS;
          case DASHED -> Style.DASHED;
        };
    return of(series.label(), style, series.x().values(), series.y().values());
  }

  public Trace named(String text) {
    return new Trace(text, style, x, y, colour);
  }

  public Trace styled(Style other) {
    return new Trace(name, other, x, y, colour);
  }

  public Trace coloured(int index) {
    return new Trace(name, style, x, y, index);
  }

  Color paint(Theme theme, int place) {
    return switch (colour) {
      case NEXT -> theme.series(place);
      case MUTED -> Theme.mix(theme.background(), theme.ink(), 0.33);
      case INK -> theme.ink();
      default -> theme.series(colour);
    };
  }
}

package org.afpm.solver.data;

/** One quantity over another. Keys {@code k} and {@code k.phaseB} share a chart, as do the like. */
public record Series(String label, Style style, Axis x, Axis y) {
  /** How a series is drawn. */
  public enum Style {
    /** A waveform or a characteristic. */
    LINE,
    /** A spectrum. */
    BARS,
    /** A line that serves as a limit or a reference. */
    DASHED
  }

  /** Refuses axes of different lengths. */
  public Series {
    if (x.values().size() != y.values().size()) {
      throw new IllegalArgumentException(label + " has axes of different lengths");
    }
  }

  /** A series drawn as a line. */
  public static Series line(String label, Axis x, Axis y) {
    return new Series(label, Style.LINE, x, y);
  }

  /** A series drawn as bars. */
  public static Series bars(String label, Axis x, Axis y) {
    return new Series(label, Style.BARS, x, y);
  }

  /** A series drawn as a dashed line. */
  public static Series dashed(String label, Axis x, Axis y) {
    return new Series(label, Style.DASHED, x, y);
  }
}

package org.afpm.geometry;

/** Carter's (1901) exact factor for one infinitely deep slot that faces smooth iron. */
public final class Carter {
  private Carter() {}

  /** By how much a row of such slots lengthens the gap from iron to iron. */
  public static double factor(double pitch, double opening, double gap) {
    double ratio = opening / (2 * gap);
    double lostWidth =
        4 * gap / Math.PI * (ratio * Math.atan(ratio) - Math.log1p(ratio * ratio) / 2);
    return pitch / (pitch - lostWidth);
  }
}

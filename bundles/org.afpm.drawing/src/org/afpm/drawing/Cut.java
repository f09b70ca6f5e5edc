package org.afpm.drawing;

import org.afpm.io.Decimals;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A plane that cuts the solid open. What lies on the eye's side of it is left out.
 *
 * @param kind how the plane lies
 * @param position its axial position, or its angle from tooth 0
 */
public record Cut(Kind kind, double position) {
  public static final Cut NONE = new Cut(Kind.NONE, 0);

  /** The ways in which the plane can lie. */
  public enum Kind {
    NONE("No cut"),
    ACROSS("Cut across the shaft"),
    ALONG("Cut along the shaft");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** Such as "z = 12 mm" or "30°"; empty without a plane. */
  public String place() {
    return switch (kind) {
      case NONE -> "";
      case ACROSS -> "z = " + Decimals.format(1e3 * position, 3) + " mm";
      case ALONG -> Decimals.brief(Math.toDegrees(position)) + "°";
    };
  }

  /** Of the plane, to either side; zero if there is none. */
  Vector3D normal() {
    return switch (kind) {
      case NONE -> Vector3D.ZERO;
      case ACROSS -> Vector3D.PLUS_K;
      case ALONG -> new Vector3D(position + Math.PI / 2, 0);
    };
  }

  /** A point of the plane. */
  Vector3D origin() {
    return new Vector3D(0, 0, kind == Kind.ACROSS ? position : 0);
  }
}

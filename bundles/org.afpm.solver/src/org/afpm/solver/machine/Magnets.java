package org.afpm.solver.machine;

import java.util.Optional;
import org.afpm.solver.material.MagnetMaterial;

/**
 * The magnets of one rotor face.
 *
 * @param material the grade, with the design's overrides
 * @param thickness along the axis
 * @param outline the shape of one pole, seen from the gap
 * @param skew the angle by which a pole's outer end leads its inner end
 * @param halbach the division of a pole into differently magnetised pieces, if any
 * @param radialSegments the number of insulated pieces of a magnet along the radius
 * @param tangentialSegments the number of insulated pieces of a magnet along the circumference
 */
public record Magnets(
    MagnetMaterial material,
    double thickness,
    Outline outline,
    double skew,
    Optional<Halbach> halbach,
    int radialSegments,
    int tangentialSegments) {
  /** The shape of one pole. */
  public sealed interface Outline {
    /** Where the pole's centre line begins. */
    double innerRadius();

    /** Where the pole's centre line ends. */
    double outerRadius();
  }

  /** A ring sector that covers the given share of a pole pitch. */
  public record Sector(double innerRadius, double outerRadius, double arcRatio)
      implements Outline {}

  /**
   * A rectangular block of the given width. With an {@code outerLength} above 0, that much of its
   * outer end is a second block of {@code outerWidth}, which makes a T.
   */
  public record Block(
      double innerRadius, double outerRadius, double width, double outerLength, double outerWidth)
      implements Outline {}

  /** A round magnet. */
  public record Disc(double innerRadius, double outerRadius) implements Outline {}

  /**
   * An axially magnetised middle piece between side pieces that lean towards it.
   *
   * @param midArcRatio the middle piece's share of a pole pitch
   * @param sideAngle from the axis to the magnetisation of the outermost side piece
   * @param sideSegments the number of pieces on each side, whose angles rise in equal steps
   * @param backStep the air between the side pieces and the yoke, which makes a T
   * @param faceStep how far the side pieces stay behind the pole face, which makes a hat
   */
  public record Halbach(
      double midArcRatio, double sideAngle, int sideSegments, double backStep, double faceStep) {}
}

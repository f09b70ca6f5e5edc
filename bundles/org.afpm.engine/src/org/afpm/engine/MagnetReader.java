package org.afpm.engine;

import java.util.Optional;
import org.afpm.geometry.Interval;
import org.afpm.io.Decimals;
import org.afpm.model.Dimension;
import org.afpm.solver.machine.Magnets;
import org.afpm.solver.material.MagnetMaterial;

/** Resolves and checks the magnets' shape. */
final class MagnetReader {
  private static final double AUTO_WIDTH_SHARE = 0.9;
  private static final String TOUCH = "at which neighbouring magnets touch";

  private MagnetReader() {}

  static Magnets read(Values values, Interval ring, MagnetMaterial grade) {
    Interval radii =
        new Interval(
            ring.from() - values.si("magnet.innerOverhang"),
            ring.to() + values.si("magnet.outerOverhang"));
    boolean placed =
        values.requireBelow(
                "magnet.innerOverhang",
                values.si("magnet.innerOverhang"),
                ring.from(),
                "the inner radius")
            && values.require(
                radii.overlap(ring).length() > 0.1 * ring.length(),
                values.si("magnet.innerOverhang") < values.si("magnet.outerOverhang")
                    ? "magnet.innerOverhang"
                    : "magnet.outerOverhang",
                () -> "the magnets must cover a tenth of the stator's radial length");
    Magnets.Outline outline = outline(values, placed ? radii : ring);
    double skew = values.si("magnet.skew");
    double pitch = 2 * Math.PI / values.count("poles");
    values.require(
        Math.abs(skew) <= 1.5 * pitch,
        "magnet.skew",
        () ->
            "must be at most "
                + Dimension.ANGLE.describe(1.5 * pitch)
                + ", one and a half pole pitches");
    if (!(outline instanceof Magnets.Sector)) {
      values.require(
          outline.innerRadius() < ring.middle() && outline.outerRadius() > ring.at(0.1),
          outline instanceof Magnets.Disc ? "magnet.width" : "magnet.length",
          () -> "the magnets must begin inside the mean radius and reach into the stator's ring");
    }
    return new Magnets(
        grade,
        values.si("magnet.thickness"),
        outline,
        skew,
        halbach(values),
        values.count("magnet.radialSegments"),
        values.count("magnet.tangentialSegments"));
  }

  private static Magnets.Outline outline(Values values, Interval radii) {
    double half = Math.PI / values.count("poles");
    if (values.is("magnet.shape", "sector")) {
      return new Magnets.Sector(radii.from(), radii.to(), values.si("magnet.arcRatio"));
    }
    if (values.is("magnet.shape", "round")) {
      double touch = 2 * radii.middle() * Math.sin(half);
      double diameter =
          values.given("magnet.width").orElse(Math.min(AUTO_WIDTH_SHARE * touch, radii.length()));
      if (values.requireAtMost("magnet.width", diameter, touch, TOUCH)) {
        values.requireAtMost(
            "magnet.width", diameter, radii.length(), "the ring's width with the overhangs");
      }
      return new Magnets.Disc(radii.middle() - diameter / 2, radii.middle() + diameter / 2);
    }
    return block(values, radii, half);
  }

  private static Magnets.Block block(Values values, Interval radii, double half) {
    // With two poles, blocks never touch, and the ring alone limits them.
    double spread = 2 * Math.tan(Math.min(half, 1.4));
    double widest = Math.sqrt(radii.to() * radii.to() - radii.middle() * radii.middle()) * 2;
    double width =
        values
            .given("magnet.width")
            .orElse(AUTO_WIDTH_SHARE * Math.min(widest, spread * radii.from()));
    double outerLength = values.si("magnet.outerBlockLength");
    double outerWidth = values.given("magnet.outerBlockWidth").orElse(width);
    double reach =
        Math.sqrt(Math.max(0, radii.to() * radii.to() - outerWidth * outerWidth / 4))
            - radii.from();
    double length = values.given("magnet.length").orElse(reach);
    String outerKey = outerLength > 0 ? "magnet.outerBlockWidth" : "magnet.width";
    if (values.requireAtMost("magnet.width", width, spread * radii.from(), TOUCH)
        && values.require(
            reach > 0, outerKey, () -> "the block's corners must lie within the outer diameter")
        && values.requireAtMost(
            "magnet.length", length, radii.length(), "the ring's width with the overhangs")
        && values.requireBelow(
            "magnet.outerBlockLength",
            outerLength,
            0.9 * length,
            "nine tenths of the pole's length")
        && outerLength > 0) {
      values.requireAtMost(
          outerKey, outerWidth, spread * (radii.from() + length - outerLength), TOUCH);
    }
    return new Magnets.Block(radii.from(), radii.from() + length, width, outerLength, outerWidth);
  }

  private static Optional<Magnets.Halbach> halbach(Values values) {
    if (!values.applies("magnet.midArcRatio")) {
      return Optional.empty();
    }
    double middle = values.si("magnet.midArcRatio");
    double arc = values.si("magnet.arcRatio");
    double step = values.si("magnet.step");
    values.require(
        middle <= arc,
        "magnet.midArcRatio",
        () -> "must be at most " + Decimals.brief(arc) + ", the magnet.arcRatio");
    values.requireBelow("magnet.step", step, values.si("magnet.thickness"), "the magnet.thickness");
    boolean hat = values.is("magnet.arrangement", "halbach-hat");
    return Optional.of(
        new Magnets.Halbach(
            middle,
            values.si("magnet.sideAngle"),
            values.count("magnet.sideSegments"),
            hat ? 0 : step,
            hat ? step : 0));
  }
}

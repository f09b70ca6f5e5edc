package org.afpm.solver.subdomain;

import java.util.Arrays;
import java.util.List;
import org.afpm.geometry.CoilShape;
import org.afpm.geometry.Interval;
import org.afpm.geometry.WaveLinkage;
import org.afpm.numerics.Harmonics;
import org.afpm.numerics.Vectors;
import org.apache.commons.math3.complex.Complex;

/** The axial flux density of a smooth stator at some heights: the sum of all strips' (eq. 31). */
final class GapLayer {
  private final RadialSeries series;
  private final List<Strip> strips;
  private final int waves;
  private final List<double[][]> spectra;

  /** By strip and gap wave, what skew makes of a cosine about the rotor's pole axis. */
  private final Complex[][] skews;

  /** Takes the heights to average over, and the number of odd orders to keep. */
  GapLayer(RadialSeries series, List<Strip> strips, List<CoilShape.Layer> heights, int waves) {
    this.series = series;
    this.strips = strips;
    this.waves = waves;
    spectra = strips.stream().map(strip -> strip.spectrum(heights, waves)).toList();
    skews = new Complex[strips.size()][waves];
    for (int strip = 0; strip < skews.length; strip++) {
      Interval skew = strips.get(strip).skew;
      Arrays.setAll(skews[strip], wave -> WaveLinkage.spread(skew, 2 * wave + 1));
    }
  }

  static List<CoilShape.Layer> plane(double z) {
    return List.of(new CoilShape.Layer(Interval.point(z), 1));
  }

  /** On a circle at rotor angle 0, over the electrical angle. */
  Harmonics at(double radius) {
    double[] re = new double[waves];
    double[] im = new double[waves];
    for (int strip = 0; strip < skews.length; strip++) {
      double[] cosines = series.cosines(radius - strips.get(strip).radii.middle());
      for (int wave = 0; wave < waves; wave++) {
        double crest = Vectors.dot(spectra.get(strip)[wave], cosines);
        re[wave] += crest * skews[strip][wave].getReal();
        im[wave] += crest * skews[strip][wave].getImaginary();
      }
    }
    return Harmonics.of(
        2 * waves - 1,
        order -> order % 2 == 0 ? Complex.ZERO : new Complex(re[order / 2], im[order / 2]));
  }
}

package org.afpm.charts;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Colours whose lightness follows the value: viridis, or blue to red where the sign matters. */
public final class ColourScale {
  /** Eleven points of viridis, by van der Walt and Smith (CC0). */
  private static final int[] VIRIDIS = {
    0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151,
    0xbddf26, 0xfde725
  };

  /** ColorBrewer's RdBu, by Brewer (Apache 2.0). */
  private static final int[] SIGNED = {
    0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b
  };

  private final int[] table;
  private final double[] levels;
  private final Span span;

  ColourScale(Surface surface) {
    levels = surface.levels().stream().mapToDouble(Double::doubleValue).toArray();
    Span data = Span.around(surface.map().values().stream(), surface.scale(), 0);
    boolean signed =
        levels.length == 0 && -data.from() > 0.1 * data.to() && data.to() > -0.1 * data.from();
    double top = surface.ceiling().orElse(signed ? Math.max(-data.from(), data.to()) : data.to());
    double bottom = data.from() > 0 && data.from() < 0.1 * top ? 0 : data.from();
    span = new Span(signed ? -top : bottom, top);
    table = table(signed ? SIGNED : VIRIDIS);
  }

  /** For a magnitude, from zero to the value of the last colour. */
  public ColourScale(double top) {
    levels = new double[0];
    span = new Span(0, top);
    table = table(VIRIDIS);
  }

  private static int[] table(int[] anchors) {
    int[] table = new int[256];
    for (int i = 0; i < table.length; i++) {
      double at = i * (anchors.length - 1.0) / (table.length - 1);
      int before = Math.min(anchors.length - 2, (int) at);
      table[i] =
          Theme.mix(new Color(anchors[before]), new Color(anchors[before + 1]), at - before)
              .getRGB();
    }
    return table;
  }

  /** Transparent for NaN. */
  int argb(double value) {
    if (Double.isNaN(value)) {
      return 0;
    }
    int found = Arrays.binarySearch(levels, value);
    return atShare(
        levels.length == 0 ? share(value) : (Math.abs(found + 1) + 0.5) / (levels.length + 1));
  }

  /** The colour at a share of the bar's height. */
  public int atShare(double share) {
    double at =
        levels.length == 0 ? share : Math.floor(share * (levels.length + 1)) / levels.length;
    return table[(int) Math.round(Math.max(0, Math.min(1, at)) * (table.length - 1))];
  }

  /** Where on the bar a tick lies. */
  double share(double tick) {
    return levels.length == 0
        ? (tick - span.from()) / span.length()
        : (Arrays.binarySearch(levels, tick) + 1.0) / (levels.length + 1);
  }

  /** About so many round values. */
  public double[] ticks(double count) {
    int stride = (int) Math.ceil(levels.length / Math.max(1, 2 * count));
    return levels.length == 0
        ? Ticks.linear(span.from(), span.to(), count)
        : IntStream.range(0, levels.length)
            .filter(i -> i % stride == 0)
            .mapToDouble(i -> levels[i])
            .toArray();
  }
}

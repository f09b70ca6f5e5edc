package org.afpm.importers;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.afpm.solver.data.Samples;

/** Tells whether numbers without a stated unit or meaning can safely be taken for a B-H curve. */
final class Plausibility {
  private static final double HIGHEST_POLARISATION = 2.7;
  private static final double LOWEST_SATURATION = 0.2;

  /** Steel in oersted or kA/m would seem more permeable than this when it is read as A/m. */
  private static final double HIGHEST_PERMEABILITY = 30_000;

  private static final double LEAST_MAGNET_FIELD = 20e3;

  private Plausibility() {}

  /** Takes H in A/m and B in T, and whether the unit of H is known. */
  static boolean isCurve(Samples h, Samples b, boolean fieldKnown) {
    int top =
        IntStream.range(0, b.size()).boxed().max(Comparator.comparingDouble(b::get)).orElseThrow();
    if (b.get(top) < LOWEST_SATURATION
        || b.get(top) - MU_0 * Math.abs(h.get(top)) > HIGHEST_POLARISATION) {
      return false;
    }
    double widest = h.map(Math::abs).max();
    if (Math.abs(h.get(top)) < widest / 2) {
      return widest >= LEAST_MAGNET_FIELD && widest < 1e7; // the remanence of a magnet
    }
    double saturation = Math.min(b.get(top), 2);
    int middle =
        IntStream.range(0, b.size())
            .filter(i -> b.get(i) > 0)
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(b.get(i) - saturation / 2)))
            .orElseThrow();
    double permeability = b.get(middle) / (MU_0 * h.get(middle));
    return permeability > 5 && permeability < (fieldKnown ? 1e6 : HIGHEST_PERMEABILITY);
  }

  /** Whether values grow with B² all along, as a loss does and no B-H curve. */
  static boolean growsLikeLoss(Samples b, Samples values) {
    List<Integer> rows =
        IntStream.range(0, b.size())
            .filter(i -> b.get(i) > 0 && values.get(i) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(b::get))
            .toList();
    return rows.size() >= 3
        && IntStream.of(0, 1)
            .allMatch(
                half -> {
                  int from = rows.get(half * (rows.size() - 1) / 2);
                  int to = rows.get((half + 1) * (rows.size() - 1) / 2);
                  double exponent =
                      Math.log(values.get(to) / values.get(from))
                          / Math.log(b.get(to) / b.get(from));
                  return exponent > 1.4 && exponent < 3;
                });
  }
}

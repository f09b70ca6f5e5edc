package org.afpm.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.numerics.Harmonics;
import org.apache.commons.math3.complex.Complex;

/**
 * How a recording differs from the design's conventions.
 *
 * @param backwards whether the rotor turned towards falling angle
 * @param inverted for each channel, whether its probe was the other way round
 * @param score how well the fundamentals' phases then agree with a healthy machine's, up to 1
 */
record Wiring(boolean backwards, List<Boolean> inverted, double score) {
  /** No fault in range shifts a phase by this much, 117°, so the probe must be turned round. */
  private static final double INVERTED_COSINE = -0.45;

  /** The reading with the best agreement; of equals, the one that takes the recording as it is. */
  static Wiring find(List<Harmonics> measured, List<Harmonics> healthy, int polePairs) {
    Wiring forwards = best(false, measured, healthy, polePairs);
    Wiring reversed = best(true, measured, healthy, polePairs);
    return reversed.score > forwards.score + 0.05 && tellsSense(healthy, polePairs)
        ? reversed
        : forwards;
  }

  /** Traces that are all in phase, or opposite, look the same in both senses of rotation. */
  static boolean tellsSense(List<Harmonics> healthy, int polePairs) {
    return healthy.stream()
        .anyMatch(
            wave ->
                Math.abs(
                        Math.sin(
                            wave.coefficient(polePairs)
                                .divide(healthy.get(0).coefficient(polePairs))
                                .getArgument()))
                    > 0.1);
  }

  /**
   * A channel as the design's conventions would have it. Turning back mirrors the angle and changes
   * the EMF's sign.
   */
  Harmonics corrected(int channel, Harmonics wave) {
    return (backwards ? mirrored(wave) : wave).times(inverted.get(channel) ? -1 : 1);
  }

  /** The factor on a channel's samples that does the same. */
  double sign(int channel) {
    return inverted.get(channel) == backwards ? 1 : -1;
  }

  private static Harmonics mirrored(Harmonics wave) {
    return Harmonics.of(wave.highestOrder(), order -> wave.coefficient(order).conjugate().negate());
  }

  private static Wiring best(
      boolean backwards, List<Harmonics> measured, List<Harmonics> healthy, int polePairs) {
    List<Double> shifts =
        IntStream.range(0, measured.size())
            .mapToObj(
                i ->
                    (backwards ? mirrored(measured.get(i)) : measured.get(i))
                        .coefficient(polePairs)
                        .divide(healthy.get(i).coefficient(polePairs))
                        .getArgument())
            .toList();
    // Doubling the angles makes the axis blind to inverted probes.
    double axis =
        shifts.stream()
                .map(shift -> Harmonics.turn(2 * shift))
                .reduce(Complex.ZERO, Complex::add)
                .getArgument()
            / 2;
    Stream<List<Boolean>> choices =
        Stream.concat(
            Stream.of(Collections.nCopies(shifts.size(), false)),
            Stream.of(axis, axis + Math.PI)
                .map(
                    own ->
                        shifts.stream()
                            .map(shift -> Math.cos(shift - own) < INVERTED_COSINE)
                            .toList()));
    return choices
        .map(
            inverted -> {
              Complex sum =
                  IntStream.range(0, shifts.size())
                      .mapToObj(
                          i -> Harmonics.turn(shifts.get(i)).multiply(inverted.get(i) ? -1 : 1))
                      .reduce(Complex.ZERO, Complex::add);
              return new Wiring(
                  backwards,
                  inverted,
                  (sum.abs() - 0.7 * Collections.frequency(inverted, true)) / shifts.size());
            })
        .max(Comparator.comparingDouble(Wiring::score))
        .orElseThrow();
  }
}

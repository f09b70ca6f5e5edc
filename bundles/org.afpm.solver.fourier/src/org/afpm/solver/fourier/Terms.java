package org.afpm.solver.fourier;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.afpm.geometry.Excitation;
import org.afpm.numerics.Harmonics;
import org.apache.commons.math3.complex.Complex;

/** Collects terms Re(c·exp(i·order·angle)) whose orders have either sign. */
final class Terms {
  private final TreeMap<Integer, Complex> terms = new TreeMap<>(Map.of(0, Complex.ZERO));

  void add(int order, Complex coefficient) {
    Complex own = order == 0 ? new Complex(coefficient.getReal()) : coefficient;
    terms.merge(Math.abs(order), order < 0 ? own.conjugate() : own, Complex::add);
  }

  Harmonics sum() {
    return Harmonics.of(terms.lastKey(), order -> terms.getOrDefault(order, Complex.ZERO));
  }

  /**
   * The sum over the phases of each one's current times its waveform, which covers the given
   * electrical periods.
   */
  static Harmonics timesCurrent(List<Harmonics> phases, int periods, Excitation excitation) {
    Terms product = new Terms();
    for (int phase = 0; phase < phases.size(); phase++) {
      Complex half = excitation.phases().get(phase).coefficient(1).divide(2);
      Harmonics wave = phases.get(phase);
      for (int order = 0; order <= wave.highestOrder(); order++) {
        if (wave.amplitude(order) > 0) {
          product.add(order + periods, wave.coefficient(order).multiply(half));
          product.add(order - periods, wave.coefficient(order).multiply(half.conjugate()));
        }
      }
    }
    return product.sum();
  }
}

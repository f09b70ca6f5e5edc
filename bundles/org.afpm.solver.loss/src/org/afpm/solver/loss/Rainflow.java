package org.afpm.solver.loss;

/** Counts the closed loops of a periodic signal by the rainflow method. */
final class Rainflow {
  /** Loops under this amplitude in tesla are numerical noise. */
  private static final double SMALLEST_LOOP = 1e-5;

  private Rainflow() {}

  /** The sum over all loops of their amplitude to a power. */
  static double sum(double[] signal, double exponent) {
    int start = 0;
    for (int i = 1; i < signal.length; i++) {
      start = signal[i] > signal[start] ? i : start;
    }
    // From the highest peak round to itself, every loop closes.
    double[] turns = new double[signal.length + 1];
    int size = 0;
    double sum = 0;
    for (int i = start; i <= start + signal.length; i++) {
      double value = signal[i < signal.length ? i : i - signal.length];
      if (size > 1 && (value - turns[size - 1]) * (turns[size - 1] - turns[size - 2]) >= 0) {
        size--;
      }
      while (size > 1
          && Math.abs(value - turns[size - 1]) >= Math.abs(turns[size - 1] - turns[size - 2])) {
        double amplitude = Math.abs(turns[size - 1] - turns[size - 2]) / 2;
        sum += amplitude < SMALLEST_LOOP ? 0 : Math.pow(amplitude, exponent);
        size -= 2;
      }
      turns[size++] = value;
    }
    return sum;
  }
}

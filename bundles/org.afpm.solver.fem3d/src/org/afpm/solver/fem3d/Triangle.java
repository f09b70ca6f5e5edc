package org.afpm.solver.fem3d;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.afpm.solver.SolverException;

/**
 * Dense work on the lower triangle of a symmetric matrix, whose row i has i + 1 entries. The last
 * rows are eliminated first, so that the first ones remain as the Schur complement, and every loop
 * runs over equal indices from 0. That is the form which the compiler turns into vector
 * instructions.
 */
final class Triangle {
  /** So many pivot rows stay in the processor's second cache while they update all others. */
  private static final int PANEL = 32;

  /** From this size on, the threads share the rows. */
  private static final int SHARED_SIZE = 600;

  private static final int ROWS_PER_JOB = 64;

  private Triangle() {}

  static double[][] zero(int size) {
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> new double[i + 1]);
    return rows;
  }

  /**
   * Eliminates all but the first rows. A finished row ends with the reciprocal of its pivot's root.
   */
  static void eliminate(double[][] rows, int kept) {
    for (int end = rows.length; end > kept; end -= PANEL) {
      int start = Math.max(kept, end - PANEL);
      for (int i = end - 1; i >= start; i--) {
        update(rows, i, i + 1, end);
        finish(rows[i]);
      }
      updateAll(rows, start, end);
    }
  }

  private static void updateAll(double[][] rows, int start, int end) {
    if (start < SHARED_SIZE) {
      for (int i = 0; i < start; i++) {
        update(rows, i, start, end);
      }
      return;
    }
    int jobs = start / ROWS_PER_JOB;
    IntStream.range(0, jobs)
        .parallel()
        .forEach(
            job -> {
              for (int i = job; i < start; i += jobs) {
                update(rows, i, start, end);
              }
            });
  }

  private static void update(double[][] rows, int i, int from, int to) {
    double[] row = rows[i];
    int k = from;
    for (; k + 4 <= to; k += 4) {
      subtract(row, rows[k], rows[k + 1], rows[k + 2], rows[k + 3]);
    }
    for (; k < to; k++) {
      addMultiple(row, -rows[k][i], rows[k], row.length);
    }
  }

  private static void subtract(double[] row, double[] a, double[] b, double[] c, double[] d) {
    int last = row.length - 1;
    double fa = a[last];
    double fb = b[last];
    double fc = c[last];
    double fd = d[last];
    for (int j = 0; j < row.length; j++) {
      row[j] -= fa * a[j] + fb * b[j] + (fc * c[j] + fd * d[j]);
    }
  }

  static void addMultiple(double[] target, double factor, double[] source, int count) {
    for (int j = 0; j < count; j++) {
      target[j] += factor * source[j];
    }
  }

  private static void finish(double[] row) {
    int last = row.length - 1;
    if (!(row[last] > 0)) {
      throw new SolverException(
          "The matrix of fem3d is not positive definite. Try another fem3d.refinement.");
    }
    double scale = 1 / Math.sqrt(row[last]);
    for (int j = 0; j < last; j++) {
      row[j] *= scale;
    }
    row[last] = scale;
  }

  /** The first half of a solution, with the finished rows from {@code kept} on. */
  static void forward(double[][] rows, int kept, double[] x) {
    for (int i = rows.length - 1; i >= kept; i--) {
      x[i] *= rows[i][i];
      addMultiple(x, -x[i], rows[i], i);
    }
  }

  /** The second half, once the kept unknowns are known. */
  static void backward(double[][] rows, int kept, double[] x) {
    for (int i = kept; i < rows.length; i++) {
      x[i] = (x[i] - dot(rows[i], x, i)) * rows[i][i];
    }
  }

  /** Four sums keep each addition from waiting for the one before. */
  private static double dot(double[] row, double[] x, int count) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int j = 0;
    for (; j + 4 <= count; j += 4) {
      a += row[j] * x[j];
      b += row[j + 1] * x[j + 1];
      c += row[j + 2] * x[j + 2];
      d += row[j + 3] * x[j + 3];
    }
    for (; j < count; j++) {
      a += row[j] * x[j];
    }
    return a + b + (c + d);
  }
}

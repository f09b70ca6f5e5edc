package org.afpm.solver.fem3d;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Dense work on the lower triangle of a symmetric matrix, whose row i has i + 1 entries. The last
 * rows are eliminated first, so that the first ones remain as the Schur complement, and every loop
 * runs over equal indices from 0. That is the form which the compiler turns into vector
 * instructions. Single precision doubles their speed; {@link Equations} makes up for its rounding.
 */
final class Triangle {
  /** A block of rows stays in the processor's second cache while so many pivots update it. */
  private static final int PANEL = 48;

  /** Four pivot rows stay in its first cache while they update so many others. */
  private static final int BLOCK = 16;

  /** From this size on, the threads share the rows. */
  private static final int SHARED_SIZE = 600;

  /** Rounding has left a pivot that is not positive. */
  static final class Indefinite extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Triangle() {}

  static float[][] zero(int size) {
    float[][] rows = new float[size][];
    Arrays.setAll(rows, i -> new float[i + 1]);
    return rows;
  }

  /**
   * Eliminates all but the first rows. A finished row ends with the reciprocal of its pivot's root.
   */
  static void eliminate(float[][] rows, int kept) {
    for (int end = rows.length; end > kept; end -= PANEL) {
      int start = Math.max(kept, end - PANEL);
      for (int i = end - 1; i >= start; i--) {
        update(rows, i, i + 1, i + 1, end);
        finish(rows[i]);
      }
      updateAll(rows, start, end);
    }
  }

  private static void updateAll(float[][] rows, int start, int end) {
    if (start < SHARED_SIZE) {
      for (int first = 0; first < start; first += BLOCK) {
        update(rows, first, Math.min(start, first + BLOCK), start, end);
      }
    } else {
      IntStream.range(0, (start + BLOCK - 1) / BLOCK)
          .parallel()
          .forEach(
              block ->
                  update(rows, block * BLOCK, Math.min(start, (block + 1) * BLOCK), start, end));
    }
  }

  /** Updates some rows by some finished ones. */
  private static void update(float[][] rows, int first, int last, int from, int to) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      float[] a = rows[k];
      float[] b = rows[k + 1];
      float[] c = rows[k + 2];
      float[] d = rows[k + 3];
      for (int i = first; i < last; i++) {
        add(rows[i], -a[i], a, -b[i], b, -c[i], c, -d[i], d);
      }
    }
    for (; k < to; k++) {
      for (int i = first; i < last; i++) {
        add(rows[i], -rows[k][i], rows[k]);
      }
    }
  }

  /** Adds multiples of four rows in one pass. With more, the compiler gives up its vectors. */
  static void add(
      float[] row,
      float fa,
      float[] a,
      float fb,
      float[] b,
      float fc,
      float[] c,
      float fd,
      float[] d) {
    if (fa != 0 || fb != 0 || fc != 0 || fd != 0) {
      for (int j = 0; j < row.length; j++) {
        row[j] += fa * a[j] + fb * b[j] + (fc * c[j] + fd * d[j]);
      }
    }
  }

  static void add(float[] row, float factor, float[] other) {
    for (int j = 0; j < row.length; j++) {
      row[j] += factor * other[j];
    }
  }

  private static void finish(float[] row) {
    int last = row.length - 1;
    if (!(row[last] > 0)) {
      throw new Indefinite();
    }
    float scale = (float) (1 / Math.sqrt(row[last]));
    for (int j = 0; j < last; j++) {
      row[j] *= scale;
    }
    row[last] = scale;
  }

  /** The first half of a solution, with the finished rows from {@code kept} on. */
  static void forward(float[][] rows, int kept, double[] x) {
    int i = rows.length - 1;
    for (; i > kept; i -= 2) {
      float[] a = rows[i];
      float[] b = rows[i - 1];
      double first = x[i] * a[i];
      double second = (x[i - 1] - first * a[i - 1]) * b[i - 1];
      x[i] = first;
      x[i - 1] = second;
      for (int j = 0; j < i - 1; j++) {
        x[j] -= first * a[j] + second * b[j];
      }
    }
    if (i == kept) {
      x[i] *= rows[i][i];
      for (int j = 0; j < i; j++) {
        x[j] -= x[i] * rows[i][j];
      }
    }
  }

  /** The second half, once the kept unknowns are known. */
  static void backward(float[][] rows, int kept, double[] x) {
    for (int i = kept; i < rows.length; i++) {
      x[i] = (x[i] - dot(rows[i], x, i)) * rows[i][i];
    }
  }

  /** Four sums keep each addition from waiting for the one before. */
  private static double dot(float[] row, double[] x, int count) {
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

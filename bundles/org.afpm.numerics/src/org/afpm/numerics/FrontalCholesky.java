package org.afpm.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.afpm.solver.SolverException;

/**
 * The Cholesky factor of a sum of element matrices, by the multifrontal method (Duff and Reid,
 * 1983). Branches of the tree whose elements did not change keep their factors, which condenses the
 * linear parts of a nonlinear problem. The speed benchmark compares it with EJML. One thread at a
 * time may use an instance.
 */
public final class FrontalCholesky {
  private final Dissection.Front[] fronts;

  /** Each front's upper triangle by rows: the factor's rows, then the remainder. */
  private final double[][][] rows;

  private final boolean[] renewed;
  private final double[] work;
  private boolean empty = true;

  public FrontalCholesky(Dissection dissection) {
    fronts = dissection.fronts().toArray(Dissection.Front[]::new);
    rows = new double[fronts.length][][];
    renewed = new boolean[fronts.length];
    int largest = 0;
    for (int f = 0; f < fronts.length; f++) {
      int size = fronts[f].unknowns().length;
      rows[f] = new double[size][size];
      largest = Math.max(largest, size);
    }
    work = new double[largest];
  }

  /**
   * Factorises the sum, which has to be positive definite.
   *
   * @param matrices each element's symmetric matrix, of which the upper triangle is read
   * @param changed which elements differ from the last call
   */
  public void factorise(double[][][] matrices, IntPredicate changed) {
    for (int f = 0; f < fronts.length; f++) {
      Dissection.Front front = fronts[f];
      renewed[f] = empty;
      for (int child : front.children()) {
        renewed[f] |= front.leaf() ? changed.test(child) : renewed[child];
      }
      if (renewed[f]) {
        assemble(front, rows[f], matrices);
        eliminate(rows[f], front.pivots());
      }
    }
    empty = false;
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] x) {
    for (int f = 0; f < fronts.length; f++) {
      forward(fronts[f].unknowns(), fronts[f].pivots(), rows[f], x);
    }
    for (int f = fronts.length - 1; f >= 0; f--) {
      backward(fronts[f].unknowns(), fronts[f].pivots(), rows[f], x);
    }
  }

  private void assemble(Dissection.Front front, double[][] target, double[][][] matrices) {
    for (int i = 0; i < target.length; i++) {
      Arrays.fill(target[i], i, target.length, 0);
    }
    for (int c = 0; c < front.children().length; c++) {
      int child = front.children()[c];
      if (front.leaf()) {
        add(target, front.places()[c], matrices[child], 0);
      } else {
        add(target, front.places()[c], rows[child], fronts[child].pivots());
      }
    }
  }

  private static void add(double[][] target, int[] places, double[][] source, int offset) {
    for (int i = 0; i < places.length; i++) {
      double[] from = source[offset + i];
      int row = places[i];
      double[] to = target[row];
      for (int j = i; j < places.length; j++) {
        int column = places[j];
        if (column >= row) {
          to[column] += from[offset + j];
        } else {
          target[column][row] += from[offset + j];
        }
      }
    }
  }

  /** A finished pivot row holds the reciprocal of the factor's diagonal. */
  private static void eliminate(double[][] front, int pivots) {
    for (int i = 0; i < front.length; i++) {
      double[] row = front[i];
      int known = Math.min(i, pivots);
      int k = 0;
      for (; k + 4 <= known; k += 4) {
        subtract(row, i, front[k], front[k + 1], front[k + 2], front[k + 3]);
      }
      for (; k < known; k++) {
        double[] a = front[k];
        double factor = a[i];
        for (int j = i; j < row.length; j++) {
          row[j] -= factor * a[j];
        }
      }
      if (i < pivots) {
        if (!(row[i] > 0)) {
          throw new SolverException("The finite-element matrix is not positive definite");
        }
        double scale = 1 / Math.sqrt(row[i]);
        for (int j = i + 1; j < row.length; j++) {
          row[j] *= scale;
        }
        row[i] = scale;
      }
    }
  }

  /** Four pivots in one pass, in the form that the compiler turns into vector instructions. */
  private static void subtract(
      double[] row, int i, double[] a, double[] b, double[] c, double[] d) {
    double fa = a[i];
    double fb = b[i];
    double fc = c[i];
    double fd = d[i];
    for (int j = i; j < row.length; j++) {
      row[j] -= fa * a[j] + fb * b[j] + (fc * c[j] + fd * d[j]);
    }
  }

  private void forward(int[] unknowns, int pivots, double[][] front, double[] x) {
    if (pivots == 0) {
      return;
    }
    double[] local = gather(unknowns, x);
    for (int k = 0; k < pivots; k++) {
      double[] row = front[k];
      double value = local[k] * row[k];
      local[k] = value;
      for (int j = k + 1; j < row.length; j++) {
        local[j] -= value * row[j];
      }
    }
    for (int i = 0; i < unknowns.length; i++) {
      x[unknowns[i]] = local[i];
    }
  }

  private void backward(int[] unknowns, int pivots, double[][] front, double[] x) {
    if (pivots == 0) {
      return;
    }
    double[] local = gather(unknowns, x);
    for (int k = pivots - 1; k >= 0; k--) {
      double[] row = front[k];
      local[k] = (local[k] - dot(row, local, k + 1)) * row[k];
      x[unknowns[k]] = local[k];
    }
  }

  /** From an index on. Four sums keep each addition from waiting for the one before. */
  private static double dot(double[] row, double[] values, int from) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int j = row.length - 1;
    for (; j - 3 >= from; j -= 4) {
      a += row[j] * values[j];
      b += row[j - 1] * values[j - 1];
      c += row[j - 2] * values[j - 2];
      d += row[j - 3] * values[j - 3];
    }
    for (; j >= from; j--) {
      a += row[j] * values[j];
    }
    return a + b + (c + d);
  }

  private double[] gather(int[] unknowns, double[] x) {
    for (int i = 0; i < unknowns.length; i++) {
      work[i] = x[unknowns[i]];
    }
    return work;
  }
}

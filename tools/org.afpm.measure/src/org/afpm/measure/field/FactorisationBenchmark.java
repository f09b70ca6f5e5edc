package org.afpm.measure.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Timing;
import org.afpm.numerics.Dissection;
import org.afpm.numerics.FrontalCholesky;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/** Our frontal Cholesky factorisation against EJML's sparse one. */
public final class FactorisationBenchmark implements Benchmark {
  private static final int COLUMNS = 64;
  private static final int ROWS = 12;
  private static final int HEIGHT = 2 * ROWS + 1;
  private static final int SIZE = (2 * COLUMNS + 1) * HEIGHT;

  @Override
  public String name() {
    return "factorisation";
  }

  @Override
  public String title() {
    return "Sparse factorisation";
  }

  @Override
  public String method() {
    return """
        The reason for a factorisation of our own. Both factorise the same matrix of 64 by 12 biquadratic
        elements, with 3,225 unknowns in nested-dissection order and the structure already analysed.
        Ours includes the assembly, and can renew a part of its factor.
        """;
  }

  @Override
  public List<Figure> figures() {
    int[] order = new int[SIZE];
    number(order, 0, 0, 2 * COLUMNS, 0, 2 * ROWS);
    double[][] matrix = new double[9][9];
    for (int i = 0; i < 9; i++) {
      Arrays.fill(matrix[i], -1);
      matrix[i][i] = 9;
    }
    List<Dissection.Element> elements = new ArrayList<>();
    Map<Integer, Double> entries = new HashMap<>();
    for (int e = 0; e < COLUMNS * ROWS; e++) {
      int corner = 2 * (e / ROWS) * HEIGHT + 2 * (e % ROWS);
      int[] unknowns =
          IntStream.range(0, 9).map(f -> order[corner + f / 3 * HEIGHT + f % 3]).toArray();
      elements.add(new Dissection.Element(e / ROWS, e % ROWS, unknowns));
      for (int k = 0; k < 81; k++) {
        entries.merge(unknowns[k / 9] * SIZE + unknowns[k % 9], matrix[k / 9][k % 9], Double::sum);
      }
    }
    DMatrixSparseTriplet triplets = new DMatrixSparseTriplet(SIZE, SIZE, entries.size());
    entries.forEach((place, value) -> triplets.addItem(place / SIZE, place % SIZE, value));
    DMatrixSparseCSC sparse = DConvertMatrixStruct.convert(triplets, (DMatrixSparseCSC) null);
    CholeskyUpLooking_DSCC library = new CholeskyUpLooking_DSCC();
    if (!library.decompose(sparse)) {
      throw new IllegalStateException("The matrix is not positive definite");
    }
    library.setStructureLocked(true);
    FrontalCholesky own = new FrontalCholesky(new Dissection(SIZE, elements));
    double[][][] matrices = Collections.nCopies(elements.size(), matrix).toArray(double[][][]::new);
    return List.of(
        new Figure(
            "EJML 0.44", 1e3 * Timing.median(2, 99, () -> library.decompose(sparse)), "ms", ""),
        new Figure(
            "Ours", 1e3 * Timing.median(2, 99, () -> renewed(own, matrices, e -> true)), "ms", ""),
        new Figure(
            "Ours, after a change in one element of 100",
            1e3 * Timing.median(2, 99, () -> renewed(own, matrices, e -> e % 100 == 0)),
            "ms",
            ""));
  }

  private static FrontalCholesky renewed(
      FrontalCholesky factor, double[][][] matrices, IntPredicate changed) {
    factor.factorise(matrices, changed);
    return factor;
  }

  /** Numbers a rectangle of nodes: both halves first, then the element border between them. */
  private static int number(int[] order, int first, int left, int right, int bottom, int top) {
    int next = first;
    if (right - left > 2 && right - left >= top - bottom) {
      int cut = (left + right + 2) / 4 * 2;
      next =
          number(
              order, number(order, next, left, cut - 1, bottom, top), cut + 1, right, bottom, top);
      return inRows(order, next, cut, cut, bottom, top);
    }
    if (top - bottom > 2) {
      int cut = (bottom + top + 2) / 4 * 2;
      next =
          number(
              order, number(order, next, left, right, bottom, cut - 1), left, right, cut + 1, top);
      return inRows(order, next, left, right, cut, cut);
    }
    return inRows(order, next, left, right, bottom, top);
  }

  private static int inRows(int[] order, int first, int left, int right, int bottom, int top) {
    int next = first;
    for (int column = left; column <= right; column++) {
      for (int row = bottom; row <= top; row++) {
        order[column * HEIGHT + row] = next++;
      }
    }
    return next;
  }
}

package org.afpm.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.afpm.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sparse factor undoes a plain product with the same sum of random elements. */
class FrontalCholeskyTest {
  private static final double TOLERANCE = 1e-10;

  private final Random random = new Random(1);

  /** Elements of one degree in a ring or a strip, each with its unknowns in a random order. */
  private final class Grid {
    final int unknowns;
    final List<Dissection.Element> elements = new ArrayList<>();
    final double[][][] matrices;
    final FrontalCholesky factor;

    Grid(int columns, int rows, int degree, boolean ring) {
      int width = columns * degree + (ring ? 0 : 1);
      unknowns = width * (rows * degree + 1);
      for (int column = 0; column < columns; column++) {
        for (int row = 0; row < rows; row++) {
          List<Integer> nodes = new ArrayList<>();
          for (int i = 0; i <= degree; i++) {
            for (int j = 0; j <= degree; j++) {
              nodes.add((column * degree + i) % width + (row * degree + j) * width);
            }
          }
          Collections.shuffle(nodes, random);
          elements.add(
              new Dissection.Element(
                  column, row, nodes.stream().mapToInt(Integer::intValue).toArray()));
        }
      }
      matrices =
          elements.stream().map(own -> positive(own.unknowns().length)).toArray(double[][][]::new);
      factor = new FrontalCholesky(new Dissection(unknowns, elements));
    }

    double[] times(double[] vector) {
      double[] product = new double[unknowns];
      for (int e = 0; e < matrices.length; e++) {
        int[] own = elements.get(e).unknowns();
        for (int i = 0; i < own.length; i++) {
          for (int j = 0; j < own.length; j++) {
            product[own[i]] += matrices[e][Math.min(i, j)][Math.max(i, j)] * vector[own[j]];
          }
        }
      }
      return product;
    }

    double[] sparse(double[] load) {
      double[] solution = load.clone();
      factor.solve(solution);
      return solution;
    }

    void assertSolves() {
      double[] vector = random.doubles(unknowns, -1, 1).toArray();
      assertArrayEquals(vector, sparse(times(vector)), TOLERANCE);
    }
  }

  /** A positive definite matrix, with NaN under the diagonal, which must never be read. */
  private double[][] positive(int size) {
    double[][] root = new double[size][];
    IntStream.range(0, size).forEach(i -> root[i] = random.doubles(size, -1, 1).toArray());
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = j < i ? Double.NaN : Vectors.dot(root[i], root[j]) + (i == j ? 1 : 0);
      }
    }
    return matrix;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, false",
    "1, 1, 5, false",
    "30, 1, 1, true",
    "1, 17, 2, false",
    "2, 3, 2, true",
    "13, 7, 1, false",
    "11, 5, 2, true",
    "5, 3, 3, true"
  })
  void solvesAnyGrid(int columns, int rows, int degree, boolean ring) {
    Grid grid = new Grid(columns, rows, degree, ring);
    grid.factor.factorise(grid.matrices, any -> false);
    grid.assertSolves();
    grid.assertSolves();
  }

  @Test
  void renewingSomeElementsGivesTheFactorOfTheNewSum() {
    Grid grid = new Grid(9, 4, 2, true);
    grid.factor.factorise(grid.matrices, any -> true);
    for (Set<Integer> changed :
        List.of(Set.of(0), Set.of(35), Set.<Integer>of(), Set.of(3, 4, 17, 30))) {
      changed.forEach(e -> grid.matrices[e] = positive(grid.matrices[e].length));
      grid.factor.factorise(grid.matrices, changed::contains);
      grid.assertSolves();
    }
  }

  @Test
  void branchesWithoutAChangedElementKeepTheirFactor() {
    Grid grid = new Grid(9, 4, 2, false);
    grid.factor.factorise(grid.matrices, any -> true);
    double[] load = random.doubles(grid.unknowns).toArray();
    double[] before = grid.sparse(load);
    grid.matrices[35] = positive(grid.matrices[35].length);
    grid.factor.factorise(grid.matrices, e -> e == 0);
    assertArrayEquals(before, grid.sparse(load));
  }

  @Test
  void refusesASumThatIsNotPositiveDefinite() {
    for (double diagonal : new double[] {-1e3, Double.NaN}) {
      Grid grid = new Grid(6, 3, 1, false);
      grid.matrices[7][2][2] = diagonal;
      SolverException refusal =
          assertThrows(
              SolverException.class, () -> grid.factor.factorise(grid.matrices, any -> true));
      assertTrue(refusal.getMessage().contains("not positive definite"));
    }
  }
}

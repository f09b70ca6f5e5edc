package org.afpm.solver.fem3d;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dense factor on sizes round a panel and past the threads' threshold. */
class TriangleTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "7, 3", "49, 0", "70, 37", "700, 640"})
  void theRemainderIsTheSchurComplementAndBothHalvesSolve(int size, int kept) {
    Random random = new Random(size);
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    float[][] rows = Triangle.zero(size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        rows[i][j] = random.nextFloat(-1, 1) + (i == j ? size : 0);
        matrix.setEntry(i, j, rows[i][j]);
        matrix.setEntry(j, i, rows[i][j]);
      }
    }
    double[] expected = random.doubles(size).toArray();
    double[] x = matrix.operate(expected);
    Triangle.eliminate(rows, kept);
    Triangle.forward(rows, kept, x);
    float[][] remainder = Arrays.copyOf(rows, kept);
    Triangle.eliminate(remainder, 0);
    Triangle.forward(remainder, 0, x);
    Triangle.backward(remainder, 0, x);
    Triangle.backward(rows, kept, x);
    assertArrayEquals(expected, x, 1e-5);
  }
}

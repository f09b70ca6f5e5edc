package org.afpm.solver.fem3d;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.geometry.Interval;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** The element on a box, where a harmonic potential is known. */
class BrickTest {
  private static final double WAVENUMBER = 2;

  private static double potential(double x, double y, double z) {
    return Math.sin(WAVENUMBER * x) * Math.exp(WAVENUMBER * (0.6 * y + 0.8 * z));
  }

  /** The integral of the squared error of the gradient, on so many elements along each edge. */
  private static double error(int count) {
    int line = 2 * count + 1;
    int size = line * line * line;
    List<Brick> bricks =
        IntStream.range(0, count * count * count).mapToObj(i -> brick(count, i)).toList();
    RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
    for (Brick brick : bricks) {
      float[] own = brick.stiffness(new Medium.Linear(1, new double[0]));
      for (int n = 0; n < Brick.SIZE; n++) {
        for (int m = 0; m < Brick.SIZE; m++) {
          int row = Math.max(n, m);
          matrix.addToEntry(
              brick.nodes()[n], brick.nodes()[m], own[row * (row + 1) / 2 + Math.min(n, m)]);
        }
      }
    }
    RealVector given = new ArrayRealVector(size);
    for (int node = 0; node < size; node++) {
      int[] at = {node / line % line, node % line, node / line / line};
      if (IntStream.of(at).anyMatch(index -> index % (line - 1) == 0)) {
        matrix.setRow(node, new double[size]);
        matrix.setEntry(node, node, 1);
        given.setEntry(
            node, potential(1 + at[0] / (line - 1.0), at[1] / (line - 1.0), at[2] / (line - 1.0)));
      }
    }
    double[] solution = new LUDecomposition(matrix).getSolver().solve(given).toArray();
    return bricks.stream().mapToDouble(brick -> error(brick, solution)).sum();
  }

  private static double error(Brick brick, double[] solution) {
    double[] field = Brick.vector();
    brick.subtractGradient(solution, 0, field);
    double sum = 0;
    for (int point = 0; point < Brick.SIZE; point++) {
      Complex place =
          brick.quad().outwards[point % Quad.SIZE].multiply(brick.quad().radii[point % Quad.SIZE]);
      double x = place.getReal();
      double y = place.getImaginary();
      double z = brick.z().at(Quad.RULE.point(point / Quad.SIZE));
      double[] exact = {
        potential(x + Math.PI / 2 / WAVENUMBER, y, z),
        0.6 * potential(x, y, z),
        0.8 * potential(x, y, z)
      };
      for (int axis = 0; axis < Brick.AXES; axis++) {
        sum +=
            brick.volume(point)
                * Math.pow(field[Brick.AXES * point + axis] + WAVENUMBER * exact[axis], 2);
      }
    }
    return sum;
  }

  private static Brick brick(int count, int index) {
    int line = 2 * count + 1;
    int i = index % count;
    int j = index / count % count;
    int k = index / count / count;
    Quad quad =
        new Quad(
            Stream.of(
                    new Complex(i, j),
                    new Complex(i + 1, j),
                    new Complex(i + 1, j + 1),
                    new Complex(i, j + 1))
                .map(corner -> corner.divide(count).add(1))
                .toList());
    int[] nodes =
        IntStream.range(0, Brick.SIZE)
            .map(n -> ((2 * k + n / 9) * line + 2 * i + n / 3 % 3) * line + 2 * j + n % 3)
            .toArray();
    return new Brick(
        i,
        j,
        0,
        quad,
        new Interval(0, 1).part(k, count),
        nodes,
        DoubleStream.generate(() -> 1).limit(Brick.SIZE).toArray());
  }

  @Test
  void theErrorOfTheEnergyFallsWithTheFourthPowerOfTheSize() {
    assertEquals(4, Math.log(error(2) / error(4)) / Math.log(2), 0.2);
  }
}

package org.afpm.solver.fem3d;

import static org.afpm.solver.material.MagnetisationCurve.MU_0;

import java.util.List;
import java.util.stream.IntStream;
import org.afpm.field3d.Splines;
import org.afpm.numerics.Outcome;
import org.afpm.numerics.Vectors;
import org.afpm.solver.Progress;

/** The equations of the multipliers, once both bodies have been condensed onto them. */
final class Joint {
  private final List<Half> halves;
  private final double[][] factor;

  /** What the multipliers read of a floating body's level, and their answer to that. */
  private final double[] level;

  private final double[] answer;

  Joint(List<Half> halves, Progress progress) {
    this.halves = halves;
    Outcome.inParallel(
        halves.stream().<Runnable>map(half -> () -> half.remainder(progress)).toList());
    factor = Triangle.zero(halves.get(0).face().multipliers());
    double film = Splines.FILM * halves.get(0).lattice.mesh.sizes().gap().length() / MU_0;
    for (int i = 0; i < factor.length; i++) {
      factor[i][i] = film;
      for (Half half : halves) {
        Vectors.add(factor[i], -1, half.remainder(progress)[i]);
      }
    }
    Triangle.eliminate(factor, 0);
    level =
        halves.stream()
            .filter(half -> half.lattice.floating)
            .findFirst()
            .map(half -> half.face().level())
            .orElse(new double[0]);
    answer = level.length == 0 ? level : solved(level.clone());
  }

  private double[] solved(double[] x) {
    Triangle.forward(factor, 0, x);
    Triangle.backward(factor, 0, x);
    return x;
  }

  /** For each body, the multipliers and then its potentials. */
  List<double[]> solve(Half.Drive drive) {
    List<double[]> solutions = halves.parallelStream().map(half -> half.condensed(drive)).toList();
    double[] multipliers = new double[factor.length];
    solutions.forEach(
        solution -> Triangle.addMultiple(multipliers, -1, solution, multipliers.length));
    solved(multipliers);
    if (level.length > 0) {
      // A floating body takes the level at which no net flux enters it.
      Vectors.add(
          multipliers, -Vectors.dot(level, multipliers) / Vectors.dot(level, answer), answer);
    }
    IntStream.range(0, halves.size())
        .parallel()
        .forEach(i -> halves.get(i).complete(solutions.get(i), multipliers));
    return solutions;
  }
}

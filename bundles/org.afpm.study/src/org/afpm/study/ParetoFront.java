package org.afpm.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** The feasible rows that no other row beats in every objective. Of equal rows the first stays. */
final class ParetoFront {
  private record Member(StudyRow row, double[] costs) {}

  private final List<Criteria.Aim> aims;
  private final List<Member> members = new ArrayList<>();

  ParetoFront(List<Criteria.Aim> aims) {
    this.aims = aims;
  }

  void add(StudyRow row) {
    if (aims.isEmpty() || row.status() != StudyRow.Status.OK) {
      return;
    }
    double[] costs = costs(row, aims);
    if (members.stream().noneMatch(member -> noWorse(member.costs, costs))) {
      members.removeIf(member -> noWorse(costs, member.costs));
      members.add(new Member(row, costs));
    }
  }

  /** From the best in the first objective to the worst. */
  List<StudyRow> rows() {
    return members.stream()
        .sorted((a, b) -> Arrays.compare(a.costs, b.costs))
        .map(Member::row)
        .toList();
  }

  /**
   * At most so many rows of a front, in its order: the best in each objective, and then always the
   * one farthest from all that are taken.
   */
  static List<StudyRow> spread(List<StudyRow> front, List<Criteria.Aim> aims, int count) {
    if (front.size() <= count) {
      return front;
    }
    double[][] points = front.stream().map(row -> costs(row, aims)).toArray(double[][]::new);
    for (int j = 0; j < aims.size(); j++) {
      int axis = j;
      DoubleSummaryStatistics range =
          Stream.of(points).mapToDouble(point -> point[axis]).summaryStatistics();
      for (double[] point : points) {
        point[j] =
            (point[j] - range.getMin())
                / Math.max(range.getMax() - range.getMin(), Double.MIN_NORMAL);
      }
    }
    double[] nearest = new double[points.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    SortedSet<Integer> taken = new TreeSet<>();
    for (int turn = 0; taken.size() < count; turn++) {
      int axis = turn;
      int next =
          IntStream.range(0, points.length)
              .boxed()
              .filter(i -> axis < aims.size() || !taken.contains(i))
              .min(
                  Comparator.comparingDouble(
                      i -> axis < aims.size() ? points[i][axis] : -nearest[i]))
              .orElseThrow();
      taken.add(next);
      Arrays.setAll(
          nearest, i -> Math.min(nearest[i], MathArrays.distance(points[i], points[next])));
    }
    return taken.stream().map(front::get).toList();
  }

  private static double[] costs(StudyRow row, List<Criteria.Aim> aims) {
    return aims.stream().mapToDouble(aim -> aim.cost(row)).toArray();
  }

  private static boolean noWorse(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }
}

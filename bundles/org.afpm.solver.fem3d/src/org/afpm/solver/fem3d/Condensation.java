package org.afpm.solver.fem3d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.numerics.Outcome;
import org.afpm.solver.Progress;

/**
 * One body's equations, condensed onto the multipliers that tie it to the other: a multifrontal
 * Cholesky factor (Duff and Reid, 1983) in the order of a nested dissection. The multipliers are
 * the first unknowns. Unlike the factor of a slice it keeps no remainders, which would triple its
 * memory.
 */
final class Condensation {
  /** Smaller branches are not worth a task of their own. */
  private static final int SHARED_ELEMENTS = 200;

  /**
   * A small symmetric matrix of the sum.
   *
   * @param unknowns of its rows; a negative one is fixed at 0
   * @param matrix gives its lower triangle as it is at the time
   */
  record Term(int[] unknowns, Supplier<double[][]> matrix) {}

  /** A branch of the dissection, with the dense matrix at its root. */
  private static final class Front {
    private final int elements;
    private final List<Front> children;
    private final List<Term> terms;

    /** Those that are eliminated later stand first, so a child's are in its parent's order. */
    private int[] unknowns;

    private int kept;

    /** For each child or term, where its rows lie here. */
    private int[][] places;

    private double[][] rows;

    Front(int elements, List<Front> children, List<Term> terms) {
      this.elements = elements;
      this.children = children;
      this.terms = terms;
    }

    Stream<int[]> sources() {
      return children.isEmpty()
          ? terms.stream().map(Term::unknowns)
          : children.stream().map(child -> Arrays.copyOf(child.unknowns, child.kept));
    }
  }

  private final int multipliers;

  /** Children stand before their parent. */
  private final List<Front> fronts = new ArrayList<>();

  /** Takes the terms of each leaf of the dissection. */
  Condensation(Box whole, int multipliers, int unknowns, Function<Box, List<Term>> terms) {
    this.multipliers = multipliers;
    int[] first = new int[unknowns];
    int[] last = new int[unknowns];
    Arrays.fill(first, -1);
    List<Integer> starts = new ArrayList<>();
    dissect(whole, whole.columns().size(), terms, starts);
    for (int f = 0; f < fronts.size(); f++) {
      for (Term term : fronts.get(f).terms) {
        for (int unknown : term.unknowns) {
          if (unknown >= 0) {
            first[unknown] = first[unknown] < 0 ? f : first[unknown];
            last[unknown] = f;
          }
        }
      }
    }
    // An unknown goes at the first front whose branch holds all its terms.
    int[] turn = new int[unknowns];
    Arrays.fill(turn, fronts.size());
    for (int f = 0; f < fronts.size(); f++) {
      Front front = fronts.get(f);
      front.unknowns =
          front
              .sources()
              .flatMapToInt(IntStream::of)
              .filter(unknown -> unknown >= 0)
              .sorted()
              .distinct()
              .toArray();
      int own = f;
      int start = starts.get(f);
      IntPredicate done =
          unknown -> unknown >= multipliers && first[unknown] >= start && last[unknown] <= own;
      IntStream.of(front.unknowns).filter(done).forEach(unknown -> turn[unknown] = own);
      front.unknowns = IntStream.of(front.unknowns).filter(done.negate()).toArray();
      front.kept = front.unknowns.length;
    }
    int[] place = new int[unknowns];
    fronts.forEach(front -> order(front, turn, place));
  }

  /** Notes for each front the first one of its branch. */
  private Front dissect(
      Box box, int columns, Function<Box, List<Term>> terms, List<Integer> starts) {
    int start = fronts.size();
    List<Front> children = new ArrayList<>();
    box.halves(columns).forEach(half -> children.add(dissect(half, columns, terms, starts)));
    Front front =
        new Front(box.size(), children, children.isEmpty() ? terms.apply(box) : List.of());
    fronts.add(front);
    starts.add(start);
    return front;
  }

  private static void order(Front front, int[] turn, int[] place) {
    front.unknowns =
        front
            .sources()
            .flatMapToInt(IntStream::of)
            .filter(unknown -> unknown >= 0)
            .mapToLong(unknown -> (long) -turn[unknown] << Integer.SIZE | unknown)
            .sorted()
            .distinct()
            .mapToInt(key -> (int) key)
            .toArray();
    for (int i = 0; i < front.unknowns.length; i++) {
      place[front.unknowns[i]] = i;
    }
    front.places =
        front
            .sources()
            .map(
                own ->
                    IntStream.of(own).map(unknown -> unknown < 0 ? -1 : place[unknown]).toArray())
            .toArray(int[][]::new);
  }

  /** Factorises the terms as they are now, and returns what remains for the multipliers. */
  double[][] factorise(Progress progress) {
    Front root = fronts.get(fronts.size() - 1);
    factorise(root, progress);
    double[][] remainder = Triangle.zero(multipliers);
    addRemainder(remainder, root.unknowns, root);
    return remainder;
  }

  private void factorise(Front front, Progress progress) {
    if (front.elements >= SHARED_ELEMENTS) {
      progress.checkCancelled();
      Outcome.inParallel(
          front.children.stream()
              .<Runnable>map(child -> () -> factorise(child, progress))
              .toList());
    } else {
      front.children.forEach(child -> factorise(child, progress));
    }
    if (front.rows == null) {
      front.rows = new double[front.unknowns.length][];
    }
    double[][] rows = front.rows;
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] == null) {
        rows[i] = new double[i + 1];
      } else {
        Arrays.fill(rows[i], 0);
      }
    }
    for (int c = 0; c < front.children.size(); c++) {
      addRemainder(rows, front.places[c], front.children.get(c));
    }
    for (int t = 0; t < front.terms.size(); t++) {
      addTerm(rows, front.places[t], front.terms.get(t).matrix.get());
    }
    Triangle.eliminate(rows, front.kept);
  }

  /** The child's remainder is let go. */
  private static void addRemainder(double[][] target, int[] places, Front child) {
    for (int i = 0; i < child.kept; i++) {
      double[] from = child.rows[i];
      double[] to = target[places[i]];
      for (int j = 0; j <= i; j++) {
        to[places[j]] += from[j];
      }
      child.rows[i] = null;
    }
  }

  private static void addTerm(double[][] target, int[] places, double[][] matrix) {
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j <= i && places[i] >= 0; j++) {
        if (places[j] >= 0) {
          target[Math.max(places[i], places[j])][Math.min(places[i], places[j])] += matrix[i][j];
        }
      }
    }
  }

  /** Condenses a right side onto its multipliers. */
  void forward(double[] x) {
    for (Front front : fronts) {
      double[] local = gather(front, x);
      Triangle.forward(front.rows, front.kept, local);
      scatter(front, local, 0, x);
    }
  }

  /** Completes the solution, once its multipliers have been put in. */
  void backward(double[] x) {
    for (int f = fronts.size() - 1; f >= 0; f--) {
      Front front = fronts.get(f);
      double[] local = gather(front, x);
      Triangle.backward(front.rows, front.kept, local);
      scatter(front, local, front.kept, x);
    }
  }

  private static double[] gather(Front front, double[] x) {
    double[] local = new double[front.unknowns.length];
    for (int i = 0; i < local.length; i++) {
      local[i] = x[front.unknowns[i]];
    }
    return local;
  }

  private static void scatter(Front front, double[] local, int from, double[] x) {
    for (int i = from; i < local.length; i++) {
      x[front.unknowns[i]] = local[i];
    }
  }
}

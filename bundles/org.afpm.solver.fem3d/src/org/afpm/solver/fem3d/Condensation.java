package org.afpm.solver.fem3d;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.afpm.numerics.Outcome;
import org.afpm.solver.Progress;

/**
 * One body's equations, condensed onto the multipliers that tie it to the others: a multifrontal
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
   * @param matrix gives its lower triangle, row after row, as it is at the time
   */
  record Term(int[] unknowns, Supplier<float[]> matrix) {}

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

    private float[][] rows;

    Front(int elements, List<Front> children, List<Term> terms) {
      this.elements = elements;
      this.children = children;
      this.terms = terms;
    }

    List<int[]> sources() {
      return children.isEmpty()
          ? terms.stream().map(Term::unknowns).toList()
          : children.stream().map(child -> Arrays.copyOf(child.unknowns, child.kept)).toList();
    }

    /** Does something for each child's index, side by side where that pays. */
    void inChildren(IntConsumer work) {
      if (elements >= SHARED_ELEMENTS) {
        Outcome.inParallel(
            IntStream.range(0, children.size())
                .<Runnable>mapToObj(c -> () -> work.accept(c))
                .toList());
      } else {
        for (int c = 0; c < children.size(); c++) {
          work.accept(c);
        }
      }
    }
  }

  private final Front root;
  private final SpareRows spare = new SpareRows();

  /** Takes the terms of each leaf of the dissection. */
  Condensation(Lattice lattice, int multipliers, int unknowns, Function<Box, List<Term>> terms) {
    // Children stand before their parent.
    List<Front> fronts = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    root = dissect(lattice.cuts, lattice.whole, terms, fronts, starts);
    int[] first = new int[unknowns];
    int[] last = new int[unknowns];
    Arrays.fill(first, -1);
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
    for (int unknown = 0; unknown < unknowns; unknown++) {
      int f = unknown < multipliers ? fronts.size() : last[unknown];
      while (f < fronts.size() && first[unknown] >= 0 && starts.get(f) > first[unknown]) {
        f++;
      }
      turn[unknown] = f;
    }
    int[] place = new int[unknowns];
    for (int f = 0; f < fronts.size(); f++) {
      order(fronts.get(f), f, turn, place);
    }
  }

  /** Notes for each front the first one of its branch. */
  private static Front dissect(
      Cuts cuts,
      Box box,
      Function<Box, List<Term>> terms,
      List<Front> fronts,
      List<Integer> starts) {
    int start = fronts.size();
    List<Front> children = new ArrayList<>();
    cuts.halves(box).forEach(half -> children.add(dissect(cuts, half, terms, fronts, starts)));
    Front front =
        new Front(box.size(), children, children.isEmpty() ? terms.apply(box) : List.of());
    fronts.add(front);
    starts.add(start);
    return front;
  }

  private static void order(Front front, int own, int[] turn, int[] place) {
    List<int[]> sources = front.sources();
    long[] keys = new long[sources.stream().mapToInt(source -> source.length).sum()];
    int count = 0;
    for (int[] source : sources) {
      for (int unknown : source) {
        if (unknown >= 0) {
          keys[count++] = (long) -turn[unknown] << Integer.SIZE | unknown;
        }
      }
    }
    Arrays.sort(keys, 0, count);
    int[] unknowns = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || keys[i] != keys[i - 1]) {
        int unknown = (int) keys[i];
        place[unknown] = size;
        unknowns[size++] = unknown;
        front.kept += turn[unknown] > own ? 1 : 0;
      }
    }
    front.unknowns = Arrays.copyOf(unknowns, size);
    front.places = new int[sources.size()][];
    for (int s = 0; s < sources.size(); s++) {
      int[] source = sources.get(s);
      front.places[s] = new int[source.length];
      Arrays.setAll(front.places[s], i -> source[i] < 0 ? -1 : place[source[i]]);
    }
  }

  /** Factorises the terms as they are now, with their diagonals raised by a share. */
  void factorise(float shift, Progress progress) {
    factorise(root, shift, progress);
  }

  private void factorise(Front front, float shift, Progress progress) {
    if (front.elements >= SHARED_ELEMENTS) {
      progress.checkCancelled();
    }
    front.inChildren(c -> factorise(front.children.get(c), shift, progress));
    if (front.rows == null) {
      front.rows = new float[front.unknowns.length][];
    }
    float[][] rows = front.rows;
    spare.fill(rows);
    for (int c = 0; c < front.children.size(); c++) {
      Front child = front.children.get(c);
      addRemainder(rows, front.places[c], child);
      spare.keep(child.rows, child.kept);
    }
    for (int t = 0; t < front.terms.size(); t++) {
      addTerm(rows, front.places[t], front.terms.get(t).matrix.get(), shift);
    }
    Triangle.eliminate(rows, front.kept);
  }

  /** Adds what the factor leaves for the multipliers to their matrix. */
  void addRemainder(float[][] target) {
    addRemainder(target, root.unknowns, root);
  }

  private static void addRemainder(float[][] target, int[] places, Front child) {
    for (int i = 0; i < child.kept; i++) {
      float[] from = child.rows[i];
      float[] to = target[places[i]];
      for (int j = 0; j < from.length; j++) {
        to[places[j]] += from[j];
      }
    }
  }

  private static void addTerm(float[][] target, int[] places, float[] matrix, float shift) {
    for (int i = 0; i < places.length; i++) {
      int row = places[i];
      if (row >= 0) {
        int start = i * (i + 1) / 2;
        for (int j = 0; j < i; j++) {
          if (places[j] >= 0) {
            target[Math.max(row, places[j])][Math.min(row, places[j])] += matrix[start + j];
          }
        }
        target[row][row] += (1 + shift) * matrix[start + i];
      }
    }
  }

  /**
   * The first half of a solution, in the body's own entries of a right side. Returns what that adds
   * to the multipliers' entries.
   */
  double[] forward(double[] x, int multipliers) {
    double[] own = forward(root, x);
    double[] all = new double[multipliers];
    for (int i = 0; i < root.kept; i++) {
      all[root.unknowns[i]] = own[i];
    }
    return all;
  }

  private static double[] forward(Front front, double[] x) {
    double[][] below = new double[front.children.size()][];
    front.inChildren(c -> below[c] = forward(front.children.get(c), x));
    double[] local = gather(front, front.kept, x);
    for (int c = 0; c < below.length; c++) {
      int[] places = front.places[c];
      for (int i = 0; i < places.length; i++) {
        local[places[i]] += below[c][i];
      }
    }
    Triangle.forward(front.rows, front.kept, local);
    scatter(front, local, x);
    return local;
  }

  /** Completes the solution, once its multipliers have been put in. */
  void backward(double[] x) {
    backward(root, x);
  }

  private static void backward(Front front, double[] x) {
    double[] local = gather(front, 0, x);
    Triangle.backward(front.rows, front.kept, local);
    scatter(front, local, x);
    front.inChildren(c -> backward(front.children.get(c), x));
  }

  private static double[] gather(Front front, int from, double[] x) {
    double[] local = new double[front.unknowns.length];
    for (int i = from; i < local.length; i++) {
      local[i] = x[front.unknowns[i]];
    }
    return local;
  }

  private static void scatter(Front front, double[] local, double[] x) {
    for (int i = front.kept; i < local.length; i++) {
      x[front.unknowns[i]] = local[i];
    }
  }
}

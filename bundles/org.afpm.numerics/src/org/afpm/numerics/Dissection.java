package org.afpm.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The elimination tree of finite elements that lie on a grid, found by nested dissection (George,
 * 1973). It is immutable, and serves any number of {@link FrontalCholesky} factors.
 */
public final class Dissection {
  /** Below this many unknowns, a further cut costs more in copying than it saves. */
  private static final int LEAF_UNKNOWNS = 20;

  /** One element: its place on the grid, and the distinct unknowns of its matrix. */
  public record Element(int column, int row, int[] unknowns) {}

  /**
   * One dense step of the elimination.
   *
   * @param unknowns first those that are eliminated here, then those that are passed on
   * @param pivots the number of the former
   * @param children the earlier fronts whose remainders are added, or in a leaf the elements
   * @param places for each child, where its unknowns lie in this front
   * @param leaf whether the children are elements
   */
  record Front(int[] unknowns, int pivots, int[] children, int[][] places, boolean leaf) {}

  private final List<Element> elements;
  private final List<Front> fronts = new ArrayList<>();

  /** For each unknown, the number of elements that hold it. */
  private final int[] uses;

  private final int[] scratch;

  /** Every unknown has to belong to an element. */
  public Dissection(int unknowns, List<Element> elements) {
    this.elements = List.copyOf(elements);
    uses = new int[unknowns];
    scratch = new int[unknowns];
    for (Element element : elements) {
      for (int unknown : element.unknowns) {
        uses[unknown]++;
      }
    }
    dissect(IntStream.range(0, elements.size()).toArray());
  }

  List<Front> fronts() {
    return fronts;
  }

  /** A front, with the number of its elements that hold each unknown that it passes on. */
  private record Subtree(int front, int[] passedOn, int[] seen) {}

  private Subtree dissect(int[] members) {
    int[][] halves = members.length > 1 && distinct(members) > LEAF_UNKNOWNS ? cut(members) : null;
    if (halves == null) {
      List<Subtree> parts = new ArrayList<>();
      for (int member : members) {
        int[] unknowns = elements.get(member).unknowns;
        int[] once = new int[unknowns.length];
        Arrays.fill(once, 1);
        parts.add(new Subtree(member, unknowns, once));
      }
      return merge(parts, true);
    }
    return merge(List.of(dissect(halves[0]), dissect(halves[1])), false);
  }

  /** Halves the elements across the columns or the rows, whichever separates fewer unknowns. */
  private int[][] cut(int[] members) {
    int[][] byColumn = halve(members, Element::column);
    int[][] byRow = halve(members, Element::row);
    if (byColumn == null || byRow == null) {
      return byColumn == null ? byRow : byColumn;
    }
    int columnSize = distinct(byColumn[0]) + distinct(byColumn[1]);
    return columnSize <= distinct(byRow[0]) + distinct(byRow[1]) ? byColumn : byRow;
  }

  private int[][] halve(int[] members, ToIntFunction<Element> coordinate) {
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (int member : members) {
      int at = coordinate.applyAsInt(elements.get(member));
      low = Math.min(low, at);
      high = Math.max(high, at);
    }
    if (low == high) {
      return null;
    }
    int[][] halves = new int[2][members.length];
    int[] sizes = new int[2];
    for (int member : members) {
      int half = 2 * coordinate.applyAsInt(elements.get(member)) <= low + high ? 0 : 1;
      halves[half][sizes[half]++] = member;
    }
    return new int[][] {Arrays.copyOf(halves[0], sizes[0]), Arrays.copyOf(halves[1], sizes[1])};
  }

  private int distinct(int[] members) {
    int count = 0;
    for (int member : members) {
      for (int unknown : elements.get(member).unknowns) {
        count += 1 - scratch[unknown];
        scratch[unknown] = 1;
      }
    }
    for (int member : members) {
      for (int unknown : elements.get(member).unknowns) {
        scratch[unknown] = 0;
      }
    }
    return count;
  }

  private Subtree merge(List<Subtree> parts, boolean leaf) {
    int[] all = new int[parts.stream().mapToInt(part -> part.passedOn.length).sum()];
    int size = 0;
    for (Subtree part : parts) {
      for (int i = 0; i < part.passedOn.length; i++) {
        if (scratch[part.passedOn[i]] == 0) {
          all[size++] = part.passedOn[i];
        }
        scratch[part.passedOn[i]] += part.seen[i];
      }
    }
    int[] unknowns = new int[size];
    int pivots = 0;
    for (int i = 0; i < size; i++) {
      if (scratch[all[i]] == uses[all[i]]) {
        unknowns[pivots++] = all[i];
      }
    }
    int[] seen = new int[size - pivots];
    for (int i = 0, next = 0; i < size; i++) {
      if (scratch[all[i]] < uses[all[i]]) {
        seen[next] = scratch[all[i]];
        unknowns[pivots + next++] = all[i];
      }
    }
    for (int i = 0; i < size; i++) {
      scratch[unknowns[i]] = i;
    }
    int[] children = new int[parts.size()];
    int[][] places = new int[parts.size()][];
    for (int child = 0; child < children.length; child++) {
      int[] passedOn = parts.get(child).passedOn;
      children[child] = parts.get(child).front;
      places[child] = new int[passedOn.length];
      Arrays.setAll(places[child], i -> scratch[passedOn[i]]);
    }
    for (int unknown : unknowns) {
      scratch[unknown] = 0;
    }
    fronts.add(new Front(unknowns, pivots, children, places, leaf));
    return new Subtree(fronts.size() - 1, Arrays.copyOfRange(unknowns, pivots, size), seen);
  }
}

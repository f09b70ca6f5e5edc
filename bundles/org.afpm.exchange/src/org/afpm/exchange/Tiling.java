package org.afpm.exchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.afpm.geometry.Interval;

/**
 * Rectangles as a plane graph, as meshers want it: no two lines cross or overlap, and each closed
 * region has one inner point.
 *
 * @param <T> what fills a region; neighbours with equal fillings join
 */
final class Tiling<T> {
  /** Lines closer than this, in metres, are one. */
  private static final double SNAP = 1e-7;

  /** A rectangle, which covers the earlier ones. */
  record Tile<T>(Interval x, Interval y, T filling) {}

  record Node(double x, double y) {}

  record Edge(Node from, Node to) {}

  record Region<T>(Node inside, T filling) {}

  private final double[] x;
  private final double[] y;
  private final List<T> cells;

  /** The first tile is the whole domain. */
  Tiling(List<Tile<T>> tiles) {
    x = lines(tiles, Tile::x);
    y = lines(tiles, Tile::y);
    cells = new ArrayList<>(Collections.nCopies(x.length * y.length, null));
    for (Tile<T> tile : tiles) {
      for (int j = line(y, tile.y.from()); j < line(y, tile.y.to()); j++) {
        for (int i = line(x, tile.x.from()); i < line(x, tile.x.to()); i++) {
          cells.set(j * x.length + i, tile.filling);
        }
      }
    }
  }

  private double[] lines(List<Tile<T>> tiles, Function<Tile<T>, Interval> axis) {
    double[] all =
        tiles.stream()
            .map(axis)
            .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] - all[i - 1] > SNAP)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  private static int line(double[] lines, double position) {
    int found = Arrays.binarySearch(lines, position);
    return found >= 0 ? found : -found - 2;
  }

  /** The domain's left and right sides are cut at the same heights, so that they pair up. */
  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int j = 0; j < y.length; j++) {
      for (int i = 0, start = 0; i + 1 < x.length; i++) {
        if (!across(i, j)) {
          start = i + 1;
        } else if (upright(i + 1, j) || upright(i + 1, j - 1)) {
          edges.add(new Edge(new Node(x[start], y[j]), new Node(x[i + 1], y[j])));
          start = i + 1;
        }
      }
    }
    for (int i = 0; i < x.length; i++) {
      for (int j = 0, start = 0; j + 1 < y.length; j++) {
        if (!upright(i, j)) {
          start = j + 1;
        } else if (across(i, j + 1) || across(i - 1, j + 1) || i == 0 || i == x.length - 1) {
          edges.add(new Edge(new Node(x[i], y[start]), new Node(x[i], y[j + 1])));
          start = j + 1;
        }
      }
    }
    return edges;
  }

  /** Each region by the middle of its least slender cell. */
  List<Region<T>> regions() {
    List<Region<T>> regions = new ArrayList<>();
    BitSet seen = new BitSet();
    for (int first = 0; first < cells.size(); first++) {
      T filling = cells.get(first);
      if (filling != null && !seen.get(first)) {
        int best = first;
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
          int cell = open.pop();
          if (cell >= 0 && !seen.get(cell) && filling.equals(cells.get(cell))) {
            seen.set(cell);
            best = room(cell) > room(best) ? cell : best;
            open.addAll(List.of(cell - 1, cell + 1, cell - x.length, cell + x.length));
          }
        }
        int i = best % x.length;
        int j = best / x.length;
        regions.add(new Region<>(new Node((x[i] + x[i + 1]) / 2, (y[j] + y[j + 1]) / 2), filling));
      }
    }
    return regions;
  }

  private double room(int cell) {
    return Math.min(
        x[cell % x.length + 1] - x[cell % x.length], y[cell / x.length + 1] - y[cell / x.length]);
  }

  /** Whether a line runs from a grid point to its right. */
  private boolean across(int i, int j) {
    return !Objects.equals(cell(i, j), cell(i, j - 1));
  }

  private boolean upright(int i, int j) {
    return !Objects.equals(cell(i, j), cell(i - 1, j));
  }

  /** Null outside the domain; the last row and column are always so. */
  private T cell(int i, int j) {
    return i < 0 || j < 0 ? null : cells.get(j * x.length + i);
  }
}

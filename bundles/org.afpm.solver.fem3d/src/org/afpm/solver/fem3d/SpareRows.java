package org.afpm.solver.fem3d;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Rows of triangles that are no longer in use. A factor goes through several times its own size in
 * them, which as garbage would pass through the caches and swell the heap.
 */
final class SpareRows {
  /** By their index in a triangle. */
  private final List<Deque<float[]>> rows = new ArrayList<>();

  /** Completes a triangle that lacks some rows, and sets it to zero. */
  void fill(float[][] triangle) {
    take(triangle);
    for (int i = 0; i < triangle.length; i++) {
      if (triangle[i] == null) {
        triangle[i] = new float[i + 1];
      } else {
        Arrays.fill(triangle[i], 0);
      }
    }
  }

  private synchronized void take(float[][] triangle) {
    for (int i = 0; i < Math.min(triangle.length, rows.size()); i++) {
      if (triangle[i] == null) {
        triangle[i] = rows.get(i).pollLast();
      }
    }
  }

  /** Takes the first so many rows out of a triangle. */
  synchronized void keep(float[][] triangle, int count) {
    while (rows.size() < count) {
      rows.add(new ArrayDeque<>());
    }
    for (int i = 0; i < count; i++) {
      if (triangle[i] != null) {
        rows.get(i).addLast(triangle[i]);
        triangle[i] = null;
      }
    }
  }
}

package org.afpm.drawing;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Draws flat polygons so that the nearest shows, without a graphics card. It darkens the edges
 * between surfaces and the hollows, which is what makes a solid readable.
 */
final class DepthBuffer {
  /** An image of more pixels is fine enough to need no smoothing. */
  private static final int SMOOTHED_PIXELS = 1_000_000;

  private static final float FAR = -1e9f;

  /** The numbers of a shaded polygon's corner: column, row, nearness and value. */
  static final int SHADED = 4;

  /** So many surfaces are told apart. */
  private static final int SURFACES = 251;

  private final int samples;
  private final int width;
  private final int height;
  private final float[] nearness;

  /** The colour in the low three bytes, and in the high one the surface's number, or 0 for none. */
  private final int[] paint;

  private double[] crossings = new double[16];
  private int surface = 1;

  DepthBuffer(int columns, int rows) {
    samples = columns * rows > SMOOTHED_PIXELS ? 1 : 2;
    width = samples * columns;
    height = samples * rows;
    nearness = new float[width * height];
    paint = new int[width * height];
    Arrays.fill(nearness, FAR);
  }

  /** What is filled from now on has an edge against what was filled before. */
  void newSurface() {
    surface = surface % SURFACES + 1;
  }

  /** What is filled from now on has an edge against all that was filled under another number. */
  void surface(int number) {
    surface = Math.floorMod(number, SURFACES) + 1;
  }

  /**
   * Fills a convex polygon with colours for a value that runs from 0 to 1, and is given at each
   * corner.
   */
  void shade(double[] corners, int count, int[] colours) {
    double top = Double.MAX_VALUE;
    double bottom = -Double.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      top = Math.min(top, corners[SHADED * i + 1]);
      bottom = Math.max(bottom, corners[SHADED * i + 1]);
    }
    double[] left = new double[SHADED];
    double[] right = new double[SHADED];
    for (int row = Math.max(0, first(top)); row < Math.min(height, first(bottom)); row++) {
      ends(corners, count, (row + 0.5) / samples, left, right);
      int end = Math.min(width, first(right[0]));
      for (int column = Math.max(0, first(left[0])); column < end; column++) {
        double share = ((column + 0.5) / samples - left[0]) / (right[0] - left[0]);
        float here = (float) (left[2] + share * (right[2] - left[2]));
        int index = row * width + column;
        if (here > nearness[index]) {
          double value = Math.max(0, Math.min(1, left[3] + share * (right[3] - left[3])));
          nearness[index] = here;
          paint[index] = surface << 24 | colours[(int) (value * (colours.length - 1) + 0.5)];
        }
      }
    }
  }

  /** Where a row enters and leaves a convex polygon. */
  private void ends(double[] corners, int count, double y, double[] left, double[] right) {
    left[0] = width;
    right[0] = 0;
    for (int i = 0, j = SHADED * (count - 1); i < SHADED * count; j = i, i += SHADED) {
      if (corners[i + 1] > y != corners[j + 1] > y) {
        double share = (y - corners[i + 1]) / (corners[j + 1] - corners[i + 1]);
        double x = corners[i] + share * (corners[j] - corners[i]);
        boolean enters = x < left[0];
        boolean leaves = x > right[0];
        for (int k = 0; k < SHADED; k++) {
          double value = corners[i + k] + share * (corners[j + k] - corners[i + k]);
          left[k] = enters ? value : left[k];
          right[k] = leaves ? value : right[k];
        }
      }
    }
  }

  /**
   * Fills a polygon and its holes, each as column, row and nearness of one corner after another.
   */
  void fill(List<double[]> loops, int colour) {
    double[] outline = loops.get(0);
    double nx = 0;
    double ny = 0;
    double nz = 0;
    double top = Double.MAX_VALUE;
    double bottom = -Double.MAX_VALUE;
    // Newell's formula for the normal.
    for (int i = 0, j = outline.length - 3; i < outline.length; j = i, i += 3) {
      nx += (outline[j + 1] - outline[i + 1]) * (outline[j + 2] + outline[i + 2]);
      ny += (outline[j + 2] - outline[i + 2]) * (outline[j] + outline[i]);
      nz += (outline[j] - outline[i]) * (outline[j + 1] + outline[i + 1]);
      top = Math.min(top, outline[i + 1]);
      bottom = Math.max(bottom, outline[i + 1]);
    }
    if (Math.abs(nz) < 1e-9) {
      return;
    }
    int value = surface << 24 | colour;
    double step = -nx / nz / samples;
    for (int row = Math.max(0, first(top)); row < Math.min(height, first(bottom)); row++) {
      double y = (row + 0.5) / samples;
      // The small bias lets the later of two faces in one plane win everywhere.
      double start = outline[2] - (nx * (0.5 / samples - outline[0]) + ny * (y - outline[1])) / nz;
      int count = cross(loops, y);
      for (int k = 0; k + 1 < count; k += 2) {
        int end = Math.min(width, first(crossings[k + 1]));
        for (int column = Math.max(0, first(crossings[k])); column < end; column++) {
          float here = (float) (start + column * step);
          int index = row * width + column;
          if (here + 0.01f > nearness[index]) {
            nearness[index] = here;
            paint[index] = value;
          }
        }
      }
    }
  }

  /** The first sample whose centre lies past a position. */
  private int first(double position) {
    return (int) Math.ceil(position * samples - 0.5);
  }

  private int cross(List<double[]> loops, double y) {
    int count = 0;
    for (double[] loop : loops) {
      for (int i = 0, j = loop.length - 3; i < loop.length; j = i, i += 3) {
        if (loop[i + 1] > y != loop[j + 1] > y) {
          if (count == crossings.length) {
            crossings = Arrays.copyOf(crossings, 2 * count);
          }
          crossings[count++] =
              loop[i] + (y - loop[i + 1]) * (loop[j] - loop[i]) / (loop[j + 1] - loop[i + 1]);
        }
      }
    }
    Arrays.sort(crossings, 0, count);
    return count;
  }

  /** The picture, transparent where nothing was drawn, with hollows shaded over so many pixels. */
  BufferedImage image(double hollow) {
    int columns = width / samples;
    int rows = height / samples;
    float[] own = new float[columns * rows];
    float floor = Float.MAX_VALUE;
    for (int i = 0; i < own.length; i++) {
      own[i] = nearness[i / columns * samples * width + i % columns * samples];
      floor = own[i] != FAR && own[i] < floor ? own[i] : floor;
    }
    for (int i = 0; i < own.length; i++) {
      own[i] = own[i] == FAR ? floor : own[i];
    }
    int radius = (int) Math.max(1, hollow);
    float[] around = blur(blur(own, columns, rows, radius), rows, columns, radius);
    return image(
        i -> {
          // A point that lies behind its surroundings gets less light (Luft and others, 2006).
          float sunk = Math.max(0, around[i] - own[i]) / radius;
          float sheen = 1.04f - 0.09f * (i % columns) / columns;
          return sheen * (1 - 0.42f * sunk / (sunk + 0.9f));
        });
  }

  /** The same with the colours as they were filled, for those that stand for values. */
  BufferedImage plainImage() {
    return image(pixel -> 1);
  }

  private BufferedImage image(IntToDoubleFunction light) {
    int columns = width / samples;
    int rows = height / samples;
    int[] pixels = new int[columns * rows];
    Arrays.setAll(pixels, i -> resolve(i % columns, i / columns, (float) light.applyAsDouble(i)));
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, columns, rows, pixels);
    return image;
  }

  private int resolve(int column, int row, float light) {
    float red = 0;
    float green = 0;
    float blue = 0;
    int covered = 0;
    for (int y = row * samples; y < (row + 1) * samples; y++) {
      for (int x = column * samples; x < (column + 1) * samples; x++) {
        int value = paint[y * width + x];
        if (value != 0) {
          float weight = onEdge(x, y, value) ? 0.68f * light : light;
          red += weight * (value >> 16 & 255);
          green += weight * (value >> 8 & 255);
          blue += weight * (value & 255);
          covered++;
        }
      }
    }
    return covered == 0
        ? 0
        : 255 * covered / (samples * samples) << 24
            | Math.min(255, (int) (red / covered)) << 16
            | Math.min(255, (int) (green / covered)) << 8
            | Math.min(255, (int) (blue / covered));
  }

  private boolean onEdge(int x, int y, int value) {
    int i = y * width + x;
    return x > 0
        && y > 0
        && x < width - 1
        && y < height - 1
        && ((value ^ paint[i - 1])
                    | (value ^ paint[i + 1])
                    | (value ^ paint[i - width])
                    | (value ^ paint[i + width]))
                >>> 24
            != 0;
  }

  /** The running mean along each row, transposed, so that a second call does the columns. */
  private static float[] blur(float[] values, int columns, int rows, int radius) {
    float[] means = new float[values.length];
    for (int row = 0; row < rows; row++) {
      int start = row * columns;
      double sum = 0;
      for (int i = -radius; i <= radius; i++) {
        sum += values[start + Math.max(0, Math.min(columns - 1, i))];
      }
      for (int column = 0; column < columns; column++) {
        means[column * rows + row] = (float) (sum / (2 * radius + 1));
        sum +=
            values[start + Math.min(columns - 1, column + radius + 1)]
                - values[start + Math.max(0, column - radius)];
      }
    }
    return means;
  }
}

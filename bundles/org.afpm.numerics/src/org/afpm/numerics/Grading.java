package org.afpm.numerics;

import java.util.ArrayList;
import java.util.List;

/** Collects the rising nodes of a line whose elements grow away from its sharp places. */
public final class Grading {
  /** An element of less than this share of its size is not worth its unknowns. */
  private static final double NEWBORN = 0.01;

  private final List<Double> nodes = new ArrayList<>();
  private final double negligible;

  /** Starts at a place. A stretch no longer than the negligible length gets no element. */
  public Grading(double start, double negligible) {
    nodes.add(start);
    this.negligible = negligible;
  }

  /** Goes on to a place in equal elements. */
  public Grading evenTo(double end, int count) {
    double start = last();
    for (int i = 1; i <= count && end - start > negligible; i++) {
      nodes.add(i == count ? end : start + (end - start) * i / count);
    }
    return this;
  }

  /**
   * Goes on to a place. An element is about as long as the size at the nearer end plus the growth
   * times its distance from that end.
   */
  public Grading gradedTo(double end, double startSize, double endSize, double growth) {
    SizeLaw law = new SizeLaw(last(), end, startSize, endSize, growth);
    return gradedTo(
        end, startSize, endSize, growth, Math.max(1, (int) Math.ceil(law.elements() - 0.25)));
  }

  /** The same proportions in a given number of elements. */
  public Grading gradedTo(double end, double startSize, double endSize, double growth, int count) {
    if (end - last() > negligible) {
      SizeLaw law = new SizeLaw(last(), end, startSize, endSize, growth);
      for (int i = 1; i < count; i++) {
        nodes.add(law.place(law.elements() * i / count));
      }
      nodes.add(end);
    }
    return this;
  }

  /**
   * The same, with nodes that move continuously with all four arguments: a further element is born
   * without length at the coarser end, and grows. A solution then has no steps over a dimension.
   */
  public Grading smoothlyTo(double end, double startSize, double endSize, double growth) {
    if (end - last() > negligible) {
      SizeLaw law = new SizeLaw(last(), end, startSize, endSize, growth);
      int count = (int) Math.ceil(law.elements() - NEWBORN);
      for (int i = 1; i < count; i++) {
        nodes.add(law.place(startSize > endSize ? law.elements() - (count - i) : i));
      }
      nodes.add(end);
    }
    return this;
  }

  /** Counts elements as a logarithm of the distance from either end, up to where the two meet. */
  private record SizeLaw(
      double start, double end, double startSize, double endSize, double growth) {
    double elements() {
      return count(meeting(), startSize) + count(end - start - meeting(), endSize);
    }

    /** Where so many elements end. */
    double place(double elements) {
      return elements <= count(meeting(), startSize)
          ? start + distance(elements, startSize)
          : end - distance(elements() - elements, endSize);
    }

    private double meeting() {
      double length = end - start;
      return Math.max(0, Math.min(length, (length + (endSize - startSize) / growth) / 2));
    }

    private double count(double distance, double size) {
      return Math.log1p(growth * distance / size) / Math.log1p(growth);
    }

    private double distance(double elements, double size) {
      return size * Math.expm1(Math.log1p(growth) * elements) / growth;
    }
  }

  public double last() {
    return nodes.get(nodes.size() - 1);
  }

  public double[] nodes() {
    return nodes.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

package org.afpm.numerics;

import java.util.ArrayList;
import java.util.List;

/** Collects the rising nodes of a line whose elements grow away from its sharp places. */
public final class Grading {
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
    double start = last();
    double length = end - start;
    if (length <= negligible) {
      return this;
    }
    // The two size laws meet here; each counts elements as a logarithm of the distance.
    double meeting = Math.max(0, Math.min(length, (length + (endSize - startSize) / growth) / 2));
    double rate = Math.log1p(growth);
    double before = Math.log1p(growth * meeting / startSize) / rate;
    double total = before + Math.log1p(growth * (length - meeting) / endSize) / rate;
    int count = Math.max(1, (int) Math.ceil(total - 0.25));
    for (int i = 1; i < count; i++) {
      double step = total * i / count;
      nodes.add(
          step <= before
              ? start + startSize * Math.expm1(rate * step) / growth
              : end - endSize * Math.expm1(rate * (total - step)) / growth);
    }
    nodes.add(end);
    return this;
  }

  public double last() {
    return nodes.get(nodes.size() - 1);
  }

  public double[] nodes() {
    return nodes.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

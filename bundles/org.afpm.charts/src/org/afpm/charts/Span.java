package org.afpm.charts;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The part of a scale that is in view. */
public record Span(double from, double to) {
  public double length() {
    return to - from;
  }

  /** Whether rounding still leaves room for ticks. */
  boolean resolvable() {
    return Double.isFinite(length()) && length() > 1e-9 * Math.max(Math.abs(from), Math.abs(to));
  }

  /** The span that shows the values, with a margin as a share of their range. */
  static Span around(DoubleStream values, Scale scale, double margin) {
    if (!scale.categories().isEmpty()) {
      return new Span(-0.5, scale.categories().size() - 0.5);
    }
    boolean log = scale.logarithmic();
    DoubleSummaryStatistics all =
        values.filter(scale::shows).map(v -> log ? Math.log10(v) : v).summaryStatistics();
    Span span = all.getCount() == 0 ? new Span(0, 1) : new Span(all.getMin(), all.getMax());
    double room = margin * span.length();
    if (!span.resolvable()) {
      room = span.to == 0 || log ? 1 : 0.05 * Math.abs(span.to);
    }
    double from = span.from == 0 && span.to > 0 && !log && margin > 0.04 ? 0 : span.from - room;
    return log
        ? new Span(Math.pow(10, from), Math.pow(10, span.to + room))
        : new Span(from, span.to + room);
  }
}

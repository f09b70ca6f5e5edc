package org.afpm.measure;

import java.util.List;

/** One section of the performance page. It is listed in {@code META-INF/services}. */
public interface Benchmark {
  /** One measured value, with its target in words, such as "at most 5", or an empty one. */
  record Figure(String subject, double value, String unit, String target) {}

  /** The word that selects it on the command line. */
  String name();

  String title();

  /** Markdown: what is timed, and how. */
  String method();

  List<Figure> figures();
}

package org.afpm.solver.data;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Curves that belong in one chart, perhaps over a map. They share the axes of the map, or else of
 * the first curve. The map is drawn up to the first curve, which so serves as its envelope.
 */
public record Plot(String title, Optional<FieldMap> map, List<Series> curves) {
  /** Refuses a plot without a curve. */
  public Plot {
    Objects.requireNonNull(title, "title");
    Objects.requireNonNull(map, "map");
    curves = List.copyOf(curves);
    if (curves.isEmpty()) {
      throw new IllegalArgumentException(title + " has no curve");
    }
  }

  /** Curves alone. */
  public Plot(String title, List<Series> curves) {
    this(title, Optional.empty(), curves);
  }
}

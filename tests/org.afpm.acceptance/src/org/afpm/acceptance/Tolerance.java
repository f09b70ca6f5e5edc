package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.afpm.measure.Comparison;

/** Assertions on relative errors. */
public final class Tolerance {
  private Tolerance() {}

  /** Asserts that a value is within so many percent of the expected one. */
  public static void assertWithin(double percent, double expected, double actual) {
    assertEquals(expected, actual, Math.abs(expected) * percent / 100);
  }

  /** Asserts that some of the comparisons have an aim, and that none misses it. */
  public static void assertMet(List<Comparison> comparisons) {
    assertTrue(comparisons.stream().anyMatch(each -> each.aim().isPresent()));
    assertEquals(List.of(), comparisons.stream().filter(Comparison::missed).toList());
  }
}

package org.afpm.charts;

import java.util.List;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Axis;

/**
 * What an axis of a chart measures.
 *
 * @param label the quantity's name
 * @param unit empty or {@code 1} for plain numbers
 * @param logarithmic whether decades are equally long; values of 0 or less are then left out
 * @param categories the names of the positions 0, 1, 2 and so on; empty for a scale of numbers
 */
public record Scale(String label, String unit, boolean logarithmic, List<String> categories) {
  public Scale {
    categories = List.copyOf(categories);
  }

  public static Scale of(String label, String unit) {
    return new Scale(label, unit, false, List.of());
  }

  public static Scale of(Axis axis) {
    return of(axis.label(), axis.unit());
  }

  public static Scale named(String label, List<String> categories) {
    return new Scale(label, "", false, categories);
  }

  public Scale log() {
    return new Scale(label, unit, true, categories);
  }

  /** The label with its unit in brackets. */
  public String caption() {
    return plain() ? label : (label + " (" + unit + ")").strip();
  }

  /** A value with its unit, or its category. */
  public String format(double value) {
    long index = Math.round(value);
    if (index >= 0 && index < categories.size()) {
      return categories.get((int) index);
    }
    return Decimals.format(value, 5) + (plain() ? "" : " " + unit);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  private boolean plain() {
    return unit.isEmpty() || unit.equals("1");
  }
}

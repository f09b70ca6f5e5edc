package org.afpm.study;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a result follows the variables, by a least-squares plane through all solved rows.
 *
 * @param explained R²: the share of the result's variance that the plane accounts for
 */
public record Sensitivity(double explained, List<Effect> effects) {
  /**
   * One variable's part. A word other than the first of its variable counts as a variable from 0 to
   * 1.
   *
   * @param slope the result's change for one unit of the variable
   * @param elasticity its change in percent for one percent, at the means; none for a word or a
   *     mean of 0
   * @param standardized its change in standard deviations for one of the variable
   */
  public record Effect(
      StudyColumn variable, double slope, OptionalDouble elasticity, double standardized) {}

  public Sensitivity {
    effects = List.copyOf(effects);
  }
}

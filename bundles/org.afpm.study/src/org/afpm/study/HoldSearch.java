package org.afpm.study;

import java.util.function.Function;
import org.afpm.io.Decimals;
import org.afpm.solver.InvalidInputException;

/**
 * Adjusts one parameter until a figure has its target value. The secant runs through logarithms
 * where it can: losses and volumes are powers of what sets them, so two or three trials suffice.
 */
final class HoldSearch {
  private static final double TOLERANCE = 1e-6;
  private static final int MOST_TRIALS = 30;

  private record Point(double x, double y, Trial trial) {}

  private final Criteria.Hold hold;
  private final double target;
  private final Function<String, Trial> trials;
  private String obstacle = "";

  /** Takes the way from the parameter's value to its trial. */
  HoldSearch(Criteria.Hold hold, double target, Function<String, Trial> trials) {
    this.hold = hold;
    this.target = target;
    this.trials = trials;
  }

  Trial from(double start) {
    Point last = at(start);
    double next = firstStep(last);
    Point other = null;
    for (int i = 0; i < MOST_TRIALS && !met(last) && Double.isFinite(next); i++) {
      if (other != null && neighbours(last, other)) {
        return (Math.abs(last.y - target) <= Math.abs(other.y - target) ? last : other).trial;
      }
      try {
        Point point =
            at(whole() && Math.round(next) == last.x ? last.x + Math.signum(next - last.x) : next);
        next = secant(last, point);
        // Once the target lies between two points, the search stays between them.
        other = other != null && straddle(point, other) && !straddle(point, last) ? other : last;
        last = point;
        if (straddle(last, other) && !((next - last.x) * (next - other.x) < 0)) {
          next = (last.x + other.x) / 2;
        }
      } catch (InvalidInputException impossible) {
        obstacle = obstacle.isEmpty() ? " " + impossible.getMessage() : obstacle;
        next = (next + last.x) / 2;
      }
    }
    if (met(last)) {
      return last.trial;
    }
    throw new InvalidInputException(
        "No value of %s was found that holds %s at %s.%s"
            .formatted(hold.by().key(), hold.figure(), Decimals.format(target, 6), obstacle));
  }

  private boolean whole() {
    return hold.by().kind() == Input.Kind.WHOLE;
  }

  /** Whether two whole numbers in a row have the target between them. */
  private boolean neighbours(Point a, Point b) {
    return whole() && Math.abs(a.x - b.x) == 1 && straddle(a, b);
  }

  private boolean met(Point point) {
    return Math.abs(point.y - target) <= TOLERANCE * (target == 0 ? 1 : Math.abs(target));
  }

  private boolean straddle(Point a, Point b) {
    return (a.y - target) * (b.y - target) < 0;
  }

  private Point at(double wanted) {
    String text = Input.text(whole() ? Math.round(wanted) : wanted);
    Trial trial = trials.apply(text);
    double y =
        trial
            .figure(hold.figure())
            .orElseThrow(
                () -> new InvalidInputException("There is no " + hold.figure() + " to hold."))
            .value();
    return new Point(Double.parseDouble(text), y, trial);
  }

  /** Exact for copper loss over current, and for a figure in proportion to its parameter. */
  private double firstStep(Point start) {
    if (start.x == 0 || !(target / start.y > 0) || start.y == 0) {
      return start.x == 0 ? 1 : 1.1 * start.x;
    }
    boolean squared =
        hold.figure().startsWith("loss.") && hold.by().key().equals("operation.current");
    return start.x * Math.pow(target / start.y, squared ? 0.5 : 1);
  }

  private double secant(Point a, Point b) {
    if (a.x * b.x > 0 && a.y * target > 0 && b.y * target > 0) {
      double power = Math.log(b.y / a.y) / Math.log(b.x / a.x);
      double factor = Math.pow(target / b.y, 1 / power);
      if (factor > 0.01 && factor < 100) {
        return b.x * factor;
      }
    }
    return b.x + (target - b.y) * (b.x - a.x) / (b.y - a.y);
  }
}

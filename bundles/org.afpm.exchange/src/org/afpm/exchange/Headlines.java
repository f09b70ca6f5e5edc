package org.afpm.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;

/** The figures that an engineer looks for first. */
public final class Headlines {
  private static final List<String> KEYS =
      List.of(
          "torque.mean",
          "power.output",
          "efficiency",
          "temperature.hotSpot",
          "backEmf.rms",
          "torque.ripple",
          "mass.total",
          "airGapFluxDensity.fundamental",
          "backEmf.thd",
          "cogging.peakToPeak");

  private Headlines() {}

  /** Whether a figure may stand alone in large print. An efficiency that lacks a loss is none. */
  public static boolean showable(String key, Scalar scalar) {
    return !(key.equals("efficiency") && scalar.incomplete());
  }

  /** The same result with those figures at its top. */
  public static Result first(Result result) {
    Map<String, Scalar> scalars = new LinkedHashMap<>();
    KEYS.stream()
        .filter(result.scalars()::containsKey)
        .forEach(key -> scalars.put(key, result.scalars().get(key)));
    scalars.putAll(result.scalars());
    return new Result(scalars, result.series(), result.maps(), result.warnings(), result.checks());
  }
}

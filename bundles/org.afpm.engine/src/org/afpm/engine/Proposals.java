package org.afpm.engine;

import java.util.Map;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.model.Dimension;
import org.afpm.model.Parameter;
import org.afpm.model.Parameters;
import org.afpm.model.design.Design;

/** Fills in the parameters that a user's settings leave open. */
record Proposals(Map<String, String> settings) {
  /** Whether the settings give none of the keys. */
  boolean open(String... keys) {
    return Stream.of(keys).noneMatch(settings::containsKey);
  }

  /** Sets a rounded value within the parameter's range, unless the settings give one. */
  void propose(Design design, String key, double si) {
    if (open(key)) {
      Parameter parameter = Parameters.DESIGN.get(key);
      double plain =
          parameter.dimension().toPlain(Math.max(parameter.min(), Math.min(parameter.max(), si)));
      parameter.set(
          design,
          Decimals.format(
              plain, parameter.dimension() == Dimension.COUNT ? 6 : plain >= 100 ? 3 : 2));
    }
  }
}

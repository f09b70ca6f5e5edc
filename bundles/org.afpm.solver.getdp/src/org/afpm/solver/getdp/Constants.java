package org.afpm.solver.getdp;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Collects constants in GetDP's language. It takes only numbers, so no text of a design can become
 * code.
 */
final class Constants {
  private static final int NUMBERS_PER_LINE = 9;

  private final StringBuilder text = new StringBuilder();

  Constants(String heading) {
    text.append("// ").append(heading).append('\n');
  }

  Constants set(String name, double value) {
    text.append(name).append(" = ").append(digits(value)).append(";\n");
    return this;
  }

  Constants set(String name, boolean value) {
    return set(name, value ? 1 : 0);
  }

  Constants set(String name, DoubleStream values) {
    double[] all = values.toArray();
    text.append(name).append("() = {");
    for (int i = 0; i < all.length; i++) {
      text.append(i == 0 ? "" : i % NUMBERS_PER_LINE == 0 ? ",\n  " : ", ").append(digits(all[i]));
    }
    text.append("};\n");
    return this;
  }

  /** A function as pairs of argument and value. */
  Constants table(String name, DoubleStream arguments, DoubleUnaryOperator function) {
    return set(name, arguments.flatMap(at -> DoubleStream.of(at, function.applyAsDouble(at))));
  }

  private static String digits(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }

  String text() {
    return text.toString();
  }
}

package org.afpm.measure;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.afpm.io.Decimals;
import org.afpm.solver.InvalidInputException;

/** Valid designs of every kind, in and well outside usual proportions. */
public final class WildDesigns {
  private static final List<String> TOPOLOGIES =
      List.of("single-sided", "double-stator", "yasa", "torus-nn", "torus-ns", "coreless");

  private final Random random;
  private final StringBuilder settings = new StringBuilder();

  private WildDesigns(Random random) {
    this.random = random;
  }

  /** The settings of a valid design. Equal seeds give equal settings. */
  public static String settings(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    while (true) {
      String tried = new WildDesigns(random).draw();
      try {
        Designs.create(tried);
        return tried;
      } catch (InvalidInputException refused) {
        // Many draws cannot be built, and the next one is tried.
      }
    }
  }

  private String draw() {
    double outer = between(20, 1500);
    settings.append("topology=").append(TOPOLOGIES.get(random.nextInt(TOPOLOGIES.size())));
    number(1, "outerDiameter", outer);
    number(0.7, "innerDiameter", outer * (0.2 + 0.75 * random.nextDouble()));
    number(1, "poles", 2 * (int) between(1, 13));
    number(0.25, "stator.slots", 3 * random.nextInt(13));
    number(0.15, "stator.slots", 0);
    number(0.6, "airGap", outer * between(0.001, 0.04));
    number(0.6, "magnet.thickness", outer * between(0.004, 0.12));
    number(0.5, "magnet.arcRatio", Math.min(1, 0.3 + 0.8 * random.nextDouble()));
    number(0.15, "magnet.skew", 40 * random.nextDouble() - 20);
    number(0.2, "magnet.outerOverhang", outer * (0.06 * random.nextDouble() - 0.03));
    number(0.2, "magnet.innerOverhang", outer * (0.06 * random.nextDouble() - 0.03));
    number(0.3, "rotor.yokeThickness", random.nextInt(5) == 0 ? 0 : outer * between(0.004, 0.1));
    number(0.3, "stator.yokeThickness", outer * between(0.004, 0.1));
    number(0.3, "stator.slotWidth", outer * between(0.005, 0.1));
    number(0.3, "stator.tipHeight", random.nextBoolean() ? 0 : outer * between(0.002, 0.02));
    number(0.3, "winding.layers", 1 + random.nextInt(2));
    number(0.3, "operation.current", random.nextInt(8) == 0 ? 0 : between(0.1, 500));
    number(0.4, "operation.currentAngle", 360 * random.nextDouble() - 180);
    number(0.3, "operation.speed", random.nextInt(8) == 0 ? 0 : between(10, 30_000));
    word(0.3, "magnet.shape", "rectangular", "round");
    word(0.2, "magnet.arrangement", "halbach", "halbach-hat", "halbach-t");
    word(0.2, "rotor.mounting", "inset");
    word(0.3, "stator.laminated", "false");
    word(0.2, "stator.material", "linear:50", "linear:100000");
    word(0.15, "winding.conductor", "pcb", "rectangular");
    word(0.3, "cooling.kind", "natural", "forced-air", "liquid");
    word(0.4, "solver.leakage", "he", "gong", "none");
    word(0.3, "solver.slotting", "carter", "sc-slot", "sc-multi-slot", "none");
    word(0.1, "solver.saturation", "none");
    if (random.nextInt(20) == 0) {
      word(1, "eccentricity.kind", "static", "dynamic");
      number(1, "eccentricity.offset", outer * between(0.001, 0.03));
    }
    return settings.toString();
  }

  /** Even on a logarithmic scale. */
  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private void number(double chance, String key, double value) {
    word(chance, key, Decimals.format(value, 4));
  }

  private void word(double chance, String key, String... values) {
    if (random.nextDouble() < chance) {
      settings.append(' ').append(key).append('=').append(values[random.nextInt(values.length)]);
    }
  }
}

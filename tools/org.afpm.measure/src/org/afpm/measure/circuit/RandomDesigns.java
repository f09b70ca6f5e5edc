package org.afpm.measure.circuit;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.afpm.io.Decimals;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;

/** A seeded spread of machines of all topologies, far wider than sound designs are. */
public final class RandomDesigns {
  private static final List<String> TOPOLOGIES =
      List.of("single-sided", "double-stator", "yasa", "torus-nn", "torus-ns", "coreless");

  private static final List<String> ARRANGEMENTS =
      List.of("conventional", "halbach", "halbach-hat", "halbach-t");

  /** Slots and poles of windings with tooth coils, and of those with longer ones. */
  private static final int[][] TOOTH_COILS = {
    {9, 6}, {9, 8}, {12, 8}, {12, 10}, {12, 14}, {18, 16}, {18, 20}, {24, 20}, {12, 16}, {36, 30}
  };

  private static final int[][] DISTRIBUTED = {
    {12, 4}, {24, 8}, {48, 8}, {36, 12}, {18, 4}, {60, 20}
  };

  private final Random random;

  public RandomDesigns(long seed) {
    random = new Random(seed);
  }

  /** The next valid design with surface magnets; the given settings override the drawn ones. */
  public Design next(String settings) {
    return Designs.create(nextSettings(false, settings));
  }

  /** The same with an inset rotor of any arrangement. */
  public Design nextInset(String settings) {
    return Designs.create(nextSettings(true, settings));
  }

  /** The settings of the next valid design. */
  public String nextSettings(boolean inset, String settings) {
    return valid(() -> draw(inset) + " " + settings);
  }

  private static String valid(Supplier<String> settings) {
    while (true) {
      try {
        String drawn = settings.get();
        Designs.create(drawn);
        return drawn;
      } catch (InvalidInputException impossible) {
        // Some draws cannot be built, such as slots that meet at the inner radius.
      }
    }
  }

  private String draw(boolean inset) {
    String topology = TOPOLOGIES.get(random.nextInt(TOPOLOGIES.size()));
    boolean slotted =
        topology.equals("yasa") || !topology.equals("coreless") && random.nextInt(4) > 0;
    boolean toothCoils =
        topology.equals("yasa") || !topology.equals("torus-nn") && random.nextInt(3) > 0;
    int[][] choices = toothCoils ? TOOTH_COILS : DISTRIBUTED;
    int[] counts = choices[random.nextInt(choices.length)];
    double outer = between(60, 400);
    double inner = outer * between(0.45, 0.8);
    double pitch = Math.PI * (inner + outer) / 2 / counts[1];
    double scale = Math.min(pitch, outer - inner);
    double gap =
        scale
            * (slotted || topology.equals("coreless") ? between(0.015, 0.08) : between(0.06, 0.25));
    double height = scale * between(0.08, 0.35);
    return String.join(
        " ",
        "topology=" + topology,
        "poles=" + counts[1],
        pair("outerDiameter", outer),
        pair("innerDiameter", inner),
        pair("airGap", gap),
        pair("magnet.thickness", height),
        pair("rotor.yokeThickness", pitch * between(0.12, 0.4)),
        pair(
            "stator.yokeThickness",
            pitch * between(0.15, 0.4) * (topology.equals("torus-nn") ? 2 : 1)),
        pair("stator.thickness", scale * between(0.05, 0.45)),
        "stator.laminated=" + random.nextBoolean(),
        slotted ? slots(counts[0], Math.PI * inner / counts[0]) : "stator.slots=0",
        inset ? insetMagnets(height) : magnets(360.0 / counts[1]));
  }

  private String slots(int slots, double innerPitch) {
    double width = innerPitch * between(0.3, 0.7);
    return String.join(
        " ",
        "stator.slots=" + slots,
        pair("stator.slotWidth", width),
        pair("stator.slotDepth", width * between(1, 3.5)),
        random.nextBoolean()
            ? "stator.tipHeight=0"
            : pair("stator.tipHeight", width * between(0.1, 0.3))
                + " "
                + pair("stator.slotOpening", width * between(0.15, 0.7)));
  }

  private String magnets(double poleAngle) {
    String arc = pair("magnet.arcRatio", between(0.55, 1));
    return switch (random.nextInt(10)) {
      case 0 -> "magnet.shape=rectangular";
      case 1 -> "magnet.shape=round";
      case 2 -> arc + " " + pair("magnet.skew", poleAngle * between(0.1, 0.6));
      case 3 -> arc + " magnet.arrangement=halbach " + pair("magnet.sideAngle", between(20, 90));
      case 4 -> arc + " rotor.yokeThickness=0";
      default -> arc;
    };
  }

  private String insetMagnets(double height) {
    double arc = between(0.5, 0.92);
    return String.join(
        " ",
        "rotor.mounting=inset",
        "magnet.arrangement=" + ARRANGEMENTS.get(random.nextInt(ARRANGEMENTS.size())),
        pair("magnet.arcRatio", arc),
        pair("magnet.midArcRatio", arc * between(0.3, 0.8)),
        pair("magnet.sideAngle", between(10, 80)),
        pair("magnet.step", height * between(0.1, 0.6)));
  }

  private double between(double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  private static String pair(String key, double value) {
    return key + "=" + Decimals.format(value, 3);
  }
}

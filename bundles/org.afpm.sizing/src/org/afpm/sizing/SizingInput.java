package org.afpm.sizing;

import java.util.List;
import java.util.Locale;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.model.Dimension;
import org.afpm.solver.InvalidInputException;

/**
 * A figure that sizing or a drive cycle asks for. The command's options and the wizard's fields
 * derive from it.
 */
public enum SizingInput {
  TORQUE(
      "Torque",
      Dimension.TORQUE,
      "N·m",
      "",
      1e-4,
      1e8,
      "At the shaft, from standstill to the base speed."),
  SPEED(
      "Base speed", Dimension.SPEED, "rpm", "", 0.1, 5e5, "The greatest speed at the full torque."),
  TOP_SPEED(
      "Top speed",
      Dimension.SPEED,
      "rpm",
      "",
      0.1,
      1e6,
      "Reached by weakening the field; the base speed if it is left out."),
  TOP_TORQUE(
      "Torque at top speed",
      Dimension.TORQUE,
      "N·m",
      "",
      0,
      1e8,
      "If it is left out, that which gives half the power of the base speed."),
  DC_VOLTAGE("DC voltage", Dimension.VOLTAGE, "V", "400", 1, 1e5, "Of the inverter."),
  DIAMETER(
      "Greatest diameter",
      Dimension.LENGTH,
      "mm",
      "",
      10,
      2e4,
      "Of the active parts with the end turns; free if it is left out."),
  LENGTH(
      "Greatest length",
      Dimension.LENGTH,
      "mm",
      "",
      1,
      2e4,
      "Of the active parts along the shaft; free if it is left out."),
  RIM_SPEED(
      "Greatest rim speed",
      Dimension.VELOCITY,
      "m/s",
      "",
      1,
      1000,
      "Of the rotor at top speed. If it is left out, 100 m/s is the aim, and a faster design fails its check."),
  CONTINUOUS(
      "Continuous share",
      Dimension.RATIO,
      "%",
      "100",
      5,
      100,
      "The share of the full current that the machine must carry for ever."),
  EFFICIENCY(
      "Least efficiency",
      Dimension.RATIO,
      "%",
      "",
      1,
      99.9,
      "At the full torque and the base speed. If it is left out, the copper loss is kept under 7 % where there is room."),
  SWITCHING_FREQUENCY(
      "Switching frequency",
      Dimension.FREQUENCY,
      "kHz",
      "16",
      0.1,
      1000,
      "Of the inverter. The electrical frequency stays under a tenth of it."),
  MASS("Vehicle mass", Dimension.MASS, "kg", "", 0.1, 1e7, "With its load."),
  WHEEL_RADIUS("Wheel radius", Dimension.LENGTH, "mm", "", 10, 5000, "From the axle to the road."),
  MOTORS("Motors", Dimension.COUNT, "", "1", 1, 100, "The equal machines that share the work."),
  GEAR_RATIO(
      "Gear ratio", Dimension.RATIO, "", "1", 0.01, 1000, "The motor's speed over the wheel's."),
  ROLLING_RESISTANCE(
      "Rolling resistance",
      Dimension.RATIO,
      "",
      "0.012",
      0,
      0.5,
      "The coefficient: force over weight."),
  DRAG_COEFFICIENT(
      "Drag coefficient", Dimension.RATIO, "", "0.3", 0, 3, "Of the air, on the frontal area."),
  FRONTAL_AREA("Frontal area", Dimension.AREA, "m²", "2.2", 0, 100, "Seen from the front."),
  ROTATING_MASS(
      "Rotating mass",
      Dimension.RATIO,
      "%",
      "5",
      0,
      200,
      "The mass that stands for wheels and rotors, as a share of the vehicle's."),
  HEADWIND(
      "Headwind",
      Dimension.VELOCITY,
      "km/h",
      "0",
      0,
      200,
      "It adds to the vehicle's speed in the drag."),
  ROAD_SPEED(
      "Road speed",
      Dimension.VELOCITY,
      "km/h",
      "",
      0.1,
      1000,
      "Up to which the vehicle must climb the grade and accelerate."),
  GRADE("Grade", Dimension.RATIO, "%", "0", 0, 100, "The road's rise over its run."),
  ACCELERATION("Acceleration", Dimension.ACCELERATION, "m/s²", "0", 0, 50, "On that grade."),
  TOP_ROAD_SPEED(
      "Top road speed",
      Dimension.VELOCITY,
      "km/h",
      "",
      0.1,
      1000,
      "On a level road; the road speed if it is left out.");

  /** What a machine is asked for where no vehicle says it. */
  public static final List<SizingInput> SHAFT = between(TORQUE, TOP_TORQUE);

  public static final List<SizingInput> LIMITS = between(DC_VOLTAGE, SWITCHING_FREQUENCY);
  public static final List<SizingInput> VEHICLE = between(MASS, HEADWIND);

  /** What a vehicle is asked for. */
  public static final List<SizingInput> DUTY = between(ROAD_SPEED, TOP_ROAD_SPEED);

  private final String label;
  private final Dimension dimension;
  private final String unit;
  private final String standard;
  private final double min;
  private final double max;
  private final String help;

  SizingInput(
      String label,
      Dimension dimension,
      String unit,
      String standard,
      double min,
      double max,
      String help) {
    this.label = label;
    this.dimension = dimension;
    this.unit = unit;
    this.standard = standard;
    this.min = min;
    this.max = max;
    this.help = help;
  }

  private static List<SizingInput> between(SizingInput first, SizingInput last) {
    return List.of(values()).subList(first.ordinal(), last.ordinal() + 1);
  }

  /** The command's option. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String label() {
    return label;
  }

  /** That of a plain number. */
  public String unit() {
    return unit;
  }

  /** The default; empty if there is none. */
  public String standard() {
    return standard;
  }

  public String help() {
    return help;
  }

  /**
   * The SI value of a number with an optional unit, or bad input that calls this figure by the
   * given name.
   */
  double parse(String text, String name) {
    try {
      double value = dimension.parse(text.matches(Decimals.SYNTAX) ? text + unit : text);
      double plain = value / dimension.parse("1" + unit);
      if (plain < min * (1 - 1e-12) || plain > max * (1 + 1e-12)) {
        throw new InvalidInputException(
            "%s is %s, but must be from %s to %s."
                .formatted(name, withUnit(plain), Decimals.brief(min), withUnit(max)));
      }
      return value;
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          name + ": " + Spelling.quote(text) + " " + e.getMessage() + ".", e);
    }
  }

  private String withUnit(double plain) {
    return (Decimals.format(plain, 6) + " " + unit).strip();
  }
}

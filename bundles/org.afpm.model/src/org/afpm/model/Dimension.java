package org.afpm.model;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.afpm.io.Decimals;
import org.afpm.io.Spelling;
import org.afpm.solver.InvalidInputException;

/** A kind of quantity with the units that users may type. A plain number has the first. */
public enum Dimension {
  COUNT(unit("", 1)),
  RATIO(unit("", 1), unit("%", 0.01)),
  LENGTH(
      unit("mm", 1e-3),
      unit("m", 1),
      unit("cm", 0.01),
      unit("µm μm um", 1e-6),
      unit("in inch \"", 0.0254),
      unit("mil thou", 25.4e-6)),
  AREA(unit("m² m2", 1), unit("cm² cm2", 1e-4), unit("mm² mm2", 1e-6), unit("ft² ft2", 0.09290304)),
  ANGLE(unit("deg °", Math.PI / 180), unit("rad", 1), unit("mrad", 1e-3)),
  SPEED(unit("rpm 1/min r/min", Math.PI / 30), unit("krpm", 1e3 * Math.PI / 30), unit("rad/s", 1)),
  VELOCITY(unit("m/s", 1), unit("km/h", 1 / 3.6), unit("mph", 0.44704)),
  ACCELERATION(unit("m/s² m/s2", 1)),
  MASS(unit("kg", 1), unit("g", 1e-3), unit("t", 1e3), unit("lb", 0.45359237)),
  FORCE(unit("N", 1), unit("kN", 1e3), unit("lbf", 4.4482216152605)),
  TORQUE(
      unit("N·m Nm", 1),
      unit("kN·m kNm", 1e3),
      unit("mN·m mNm", 1e-3),
      unit("lbf·ft lbft", 1.3558179483314)),
  POWER(unit("W", 1), unit("kW", 1e3)),
  CURRENT(unit("A", 1), unit("mA", 1e-3), unit("kA", 1e3)),
  CURRENT_DENSITY(unit("A/mm² A/mm2", 1e6), unit("A/m² A/m2", 1)),
  VOLTAGE(unit("V", 1), unit("mV", 1e-3), unit("kV", 1e3)),
  RESISTANCE(unit("Ω Ω ohm", 1), unit("mΩ mΩ mohm", 1e-3)),
  FREQUENCY(unit("Hz", 1), unit("kHz", 1e3)),
  TIME(unit("s", 1), unit("min", 60), unit("h", 3600)),
  FLUX_DENSITY(unit("T", 1), unit("mT", 1e-3), unit("G", 1e-4), unit("kG kGs", 0.1)),
  TEMPERATURE(
      unit("°C C degC", 1),
      new Unit(List.of("K"), 1, -273.15),
      new Unit(List.of("°F", "F", "degF"), 5.0 / 9, -160.0 / 9)),
  HEAT_TRANSFER(unit("W/(m²·K) W/m²K W/m2K", 1)),
  THERMAL_CONDUCTIVITY(unit("W/(m·K) W/mK", 1));

  private static final Pattern QUANTITY =
      Pattern.compile("(" + Decimals.SYNTAX + ")[\\s\\u00a0\\u202f]*([^\\d.,\\s].*|1/min)?");

  /** SI is {@code factor·value + offset}. */
  private record Unit(List<String> spellings, double factor, double offset) {}

  private final List<Unit> units;

  Dimension(Unit... units) {
    this.units = List.of(units);
  }

  private static Unit unit(String spellings, double factor) {
    return new Unit(List.of(spellings.split(" ")), factor, 0);
  }

  /** The unit of a plain number; empty for counts and ratios. */
  public String unit() {
    return units.get(0).spellings.get(0);
  }

  /** One spelling of each unit that may follow a number. */
  public List<String> units() {
    return units.stream().map(unit -> unit.spellings.get(0)).filter(s -> !s.isEmpty()).toList();
  }

  public double toSi(double plain) {
    return plain * units.get(0).factor;
  }

  public double toPlain(double si) {
    return si / units.get(0).factor;
  }

  /** An SI value in the unit of plain numbers, with that unit, for a message. */
  public String describe(double si) {
    return (Decimals.format(toPlain(si), 5) + " " + unit()).strip();
  }

  /**
   * The SI value of a number with an optional unit.
   *
   * @throws NumberFormatException with the reason, worded to follow the value in a sentence
   */
  public double parse(String text) {
    Matcher parts = QUANTITY.matcher(text.strip());
    if (!parts.matches()) {
      throw new NumberFormatException("is not a number");
    }
    double number = Decimals.parse(parts.group(1));
    if (this == COUNT && number != Math.rint(number)) {
      throw new NumberFormatException("is not a whole number");
    }
    if (parts.group(2) == null) {
      return toSi(number);
    }
    for (Unit unit : units) {
      if (unit.spellings.contains(parts.group(2))) {
        return number * unit.factor + unit.offset;
      }
    }
    throw new NumberFormatException(
        units().isEmpty()
            ? "has a unit, but takes none"
            : "has an unknown unit; use " + String.join(", ", units()) + " or a plain number");
  }

  /** The same for what the user typed into a named place: an unreadable text is bad input. */
  public double read(String place, String text) {
    try {
      return parse(text);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          place + ": " + Spelling.quote(text) + " " + e.getMessage() + ".", e);
    }
  }
}

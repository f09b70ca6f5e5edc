package org.afpm.analyses;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.geometry.Interval;
import org.afpm.io.table.Column;
import org.afpm.io.table.NumberTable;
import org.afpm.physics.map.DriveCycle;
import org.afpm.sizing.SizingInput;
import org.afpm.sizing.SizingInputs;
import org.afpm.sizing.Vehicle;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Samples;

/**
 * Reads a drive cycle: the time with a machine's speed and torque, or with a vehicle's speed and
 * perhaps the road's grade. Between two rows all change in a straight line.
 */
final class CycleReader {
  static final int MOST_ROWS = 200_000;

  private static final double RPM = Math.PI / 30;

  /**
   * What a column holds, the words that name it, and the SI value of each unit in lower case
   * without punctuation.
   */
  private enum Role {
    TIME(
        "time|zeit|temps|^t$|^sec|^duration",
        Map.of(
            "s", 1.0, "sec", 1.0, "secs", 1.0, "second", 1.0, "seconds", 1.0, "ms", 1e-3, "min",
            60.0, "h", 3600.0)),
    SHAFT_SPEED(
        "rpm|drehzahl|^n$",
        Map.of(
            "rpm", RPM, "1/min", RPM, "r/min", RPM, "u/min", RPM, "min-1", RPM, "krpm", 1e3 * RPM,
            "rad/s", 1.0)),
    ROAD_SPEED(
        "speed|velocity|geschwindigkeit|vitesse|^v$",
        Map.of(
            "km/h", 1 / 3.6, "kph", 1 / 3.6, "kmh", 1 / 3.6, "mph", 0.44704, "mi/h", 0.44704, "m/s",
            1.0, "mps", 1.0)),
    TORQUE(
        "torque|moment|couple",
        Map.of(
            "nm", 1.0, "knm", 1e3, "mnm", 1e-3, "lbft", 1.3558179483314, "lbfft", 1.3558179483314)),
    GRADE("grade|slope|gradient|steigung", Map.of("%", 0.01));

    private final Pattern names;
    private final Map<String, Double> units;

    Role(String names, Map<String, Double> units) {
      this.names = Pattern.compile(names);
      this.units = units;
    }
  }

  private final Path file;
  private final NumberTable table;
  private final Map<Role, Column> columns = new EnumMap<>(Role.class);

  private CycleReader(Path file, NumberTable table) {
    this.file = file;
    this.table = table;
    for (Column column : table.columns()) {
      role(column)
          .ifPresent(
              role -> {
                Column other = columns.put(role, column);
                if (other != null) {
                  throw refusal(
                      other.describe()
                          + " and "
                          + column.describe()
                          + " hold the same quantity. Remove one.");
                }
              });
    }
  }

  /** Takes the vehicle, which only a cycle of road speeds may and must have. */
  static DriveCycle read(Path file, NumberTable table, SizingInputs vehicle) {
    return new CycleReader(file, table).cycle(vehicle);
  }

  /** The unit tells best what a column is; a speed's name cannot tell a road from a shaft. */
  private static Optional<Role> role(Column column) {
    String name = column.name().toLowerCase(Locale.ROOT);
    Optional<Role> named =
        Stream.of(Role.values()).filter(role -> role.names.matcher(name).find()).findFirst();
    boolean speed = named.orElse(Role.ROAD_SPEED) == Role.ROAD_SPEED;
    return Stream.of(Role.TIME, Role.SHAFT_SPEED, Role.ROAD_SPEED, Role.TORQUE)
        .filter(role -> speed && role.units.containsKey(unit(column)))
        .findFirst()
        .or(() -> named);
  }

  /** A heading such as "speed_kmh" or "rpm" ends in its unit without marking it. */
  private static String unit(Column column) {
    String text =
        column.unit().isEmpty() ? column.name().replaceFirst(".*[_ ]", "") : column.unit();
    return text.toLowerCase(Locale.ROOT).replaceAll("[·.* ]|-(?!1)", "");
  }

  private DriveCycle cycle(SizingInputs inputs) {
    boolean atShaft = columns.containsKey(Role.TORQUE);
    Role speed = atShaft ? Role.SHAFT_SPEED : Role.ROAD_SPEED;
    if (!columns.containsKey(Role.TIME) || !columns.containsKey(speed)) {
      throw refusal(
          "a cycle needs the headings \"time (s)\", \"speed (rpm)\" and \"torque (N·m)\", or \"time (s)\" and \"speed (km/h)\". It has "
              + table.columns().stream().map(Column::describe).collect(Collectors.joining(", "))
              + ".");
    }
    Samples time = values(Role.TIME);
    for (int row = 1; row < time.size(); row++) {
      // A shaft's torque may jump; a vehicle's speed may not.
      if (atShaft ? time.get(row) < time.get(row - 1) : time.get(row) <= time.get(row - 1)) {
        throw new InvalidInputException(table.place(row) + ": the time must rise from row to row.");
      }
    }
    if (time.max() == time.min()) {
      throw refusal("a cycle needs at least two times.");
    }
    return atShaft ? atShaft(time, inputs) : onRoad(time, inputs);
  }

  private DriveCycle atShaft(Samples time, SizingInputs inputs) {
    inputs
        .firstGiven(SizingInput.VEHICLE)
        .ifPresent(
            input -> {
              throw refusal(
                  "it gives the machine's own torque, so "
                      + inputs.name(input)
                      + " does not apply.");
            });
    Samples speed = values(Role.SHAFT_SPEED);
    Samples torque = values(Role.TORQUE);
    List<DriveCycle.Step> steps = new ArrayList<>();
    for (int row = 1; row < time.size(); row++) {
      for (Interval share : parts(time, row)) {
        steps.add(
            new DriveCycle.Step(
                span(time, row, share),
                between(speed, row).at(share.middle()),
                between(torque, row).at(share.middle())));
      }
    }
    return new DriveCycle(steps, OptionalDouble.empty(), 1);
  }

  private DriveCycle onRoad(Samples time, SizingInputs inputs) {
    Samples velocity = values(Role.ROAD_SPEED);
    if (inputs.firstGiven(List.of(SizingInput.MASS)).isEmpty()) {
      throw refusal(
          "it gives a vehicle's speed, so "
              + inputs.name(SizingInput.MASS)
              + " and "
              + inputs.name(SizingInput.WHEEL_RADIUS)
              + " are needed.");
    }
    Vehicle vehicle = Vehicle.of(inputs);
    Samples grade = columns.containsKey(Role.GRADE) ? values(Role.GRADE) : time.times(0);
    List<DriveCycle.Step> steps = new ArrayList<>();
    double distance = 0;
    for (int row = 1; row < time.size(); row++) {
      double acceleration = between(velocity, row).length() / between(time, row).length();
      for (Interval share : parts(time, row)) {
        double own = between(velocity, row).at(share.middle());
        // At rest the brakes hold the vehicle.
        double torque =
            own == 0 && acceleration == 0
                ? 0
                : vehicle.torque(own, acceleration, between(grade, row).at(share.middle()));
        steps.add(new DriveCycle.Step(span(time, row, share), vehicle.speed(own), torque));
        distance += Math.abs(own) * span(time, row, share).length();
      }
    }
    return new DriveCycle(steps, OptionalDouble.of(distance), vehicle.motors());
  }

  /**
   * A cycle that gives only its corners is cut into about a thousand steps, since losses are not
   * linear.
   */
  private static List<Interval> parts(Samples time, int row) {
    int count =
        (int)
            Math.ceil(
                1000 * between(time, row).length() / (time.get(time.size() - 1) - time.get(0))
                    - 1e-9);
    return IntStream.range(0, count).mapToObj(i -> new Interval(0, 1).part(i, count)).toList();
  }

  private static Interval span(Samples time, int row, Interval share) {
    return new Interval(between(time, row).at(share.from()), between(time, row).at(share.to()));
  }

  private static Interval between(Samples values, int row) {
    return new Interval(values.get(row - 1), values.get(row));
  }

  /** Without a unit a time is in seconds and a torque in N·m; the others would be guesses. */
  private Samples values(Role role) {
    Column column = columns.get(role);
    boolean plain =
        column.unit().isEmpty()
            && (role == Role.TIME || role == Role.TORQUE)
            && role.names.matcher(unit(column)).find();
    Double factor = role.units.getOrDefault(unit(column), plain ? Double.valueOf(1) : null);
    if (factor == null) {
      throw refusal(
          column.describe()
              + " needs one of these units in its heading: "
              + String.join(", ", new TreeSet<>(role.units.keySet()))
              + ".");
    }
    return table.complete(column).times(factor);
  }

  private InvalidInputException refusal(String reason) {
    return new InvalidInputException(file + ": " + reason);
  }
}

package org.afpm.physics.map;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.afpm.io.table.CsvText;
import org.afpm.physics.rating.Loss;
import org.afpm.solver.machine.Current;
import org.apache.commons.math3.complex.Complex;

/**
 * An efficiency map as CSV for a drive simulation. Torque and power are negative in a generator.
 */
public final class MapTables {
  private static final int DIGITS = 7;

  private record Column(String heading, ToDoubleFunction<DrivePoint> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("efficiency (%)", point -> point.power().efficiency()),
          new Column("current.d (A peak)", point -> point.current().d()),
          new Column("current.q (A peak)", point -> point.current().q()),
          new Column("current (A rms)", point -> point.current().rms()),
          new Column("voltage.line (V rms)", DrivePoint::lineVoltage),
          new Column("power.electrical (W)", point -> point.power().electrical()),
          new Column("power.shaft (W)", point -> point.power().mechanical()),
          new Column("loss.total (W)", point -> point.losses().total()),
          loss("loss.copper", Loss.COPPER),
          loss("loss.copperAc", Loss.CURRENT_DISPLACEMENT, Loss.WINDING_EDDY),
          loss("loss.core", Loss.TEETH, Loss.STATOR_YOKE, Loss.ROTOR_IRON),
          loss("loss.magnet", Loss.MAGNET),
          loss("loss.windage", Loss.WINDAGE),
          loss("loss.bearing", Loss.BEARING));

  /** Only a delta has it. It comes last, so that the other columns keep their places. */
  private static final Column CIRCULATING = loss("loss.circulating", Loss.CIRCULATING);

  private MapTables() {}

  /**
   * A row for each point of the grid, by speed and then torque. Beyond the envelope the cells are
   * empty.
   */
  public static String points(EfficiencyMap map) {
    CsvText csv = heading().text(CIRCULATING.heading).endRow();
    for (int column = 0; column < map.speeds().size(); column++) {
      for (int row = 0; row < map.torques().size(); row++) {
        Optional<DrivePoint> point = map.points().get(row * map.speeds().size() + column);
        add(csv, map.speeds().get(column), map.quadrant().sign() * map.torques().get(row), point);
        add(csv, CIRCULATING, point);
        csv.endRow();
      }
    }
    return csv.take();
  }

  /** A row for each speed of the envelope. */
  public static String envelope(EfficiencyMap map) {
    CsvText csv = heading().text("torque.continuous (N·m)").text(CIRCULATING.heading).endRow();
    for (int i = 0; i < map.envelope().size(); i++) {
      DrivePoint point = map.envelope().get(i);
      add(csv, point.speed(), point.torque(), Optional.of(point));
      csv.number(map.quadrant().sign() * map.continuous().get(i), DIGITS);
      add(csv, CIRCULATING, Optional.of(point));
      csv.endRow();
    }
    return csv.take();
  }

  /** A row for each point of an even grid of currents, with q currents of both signs. */
  public static String fluxLinkages(DriveModel model) {
    CsvText csv =
        new CsvText()
            .textRow(
                List.of(
                    "current.d (A peak)",
                    "current.q (A peak)",
                    "fluxLinkage.d (Wb)",
                    "fluxLinkage.q (Wb)",
                    "torque (N·m)"));
    int last = MapResults.CURRENT_STEPS - 1;
    for (int d = -last; d <= 0; d++) {
      for (int q = -last; q <= last; q++) {
        Current current =
            new Current(model.grid().peak() * d / last, model.grid().peak() * q / last);
        Complex linkage = model.linkage(current);
        DoubleStream.of(
                current.d(),
                current.q(),
                linkage.getReal(),
                linkage.getImaginary(),
                model.torque(current))
            .forEach(value -> csv.number(value, DIGITS));
        csv.endRow();
      }
    }
    return csv.take();
  }

  private static CsvText heading() {
    CsvText csv = new CsvText().text("speed (rpm)").text("torque (N·m)");
    COLUMNS.forEach(column -> csv.text(column.heading));
    return csv;
  }

  private static void add(CsvText csv, double speed, double torque, Optional<DrivePoint> point) {
    csv.number(speed / MapResults.RPM, DIGITS).number(torque, DIGITS);
    COLUMNS.forEach(column -> add(csv, column, point));
  }

  private static void add(CsvText csv, Column column, Optional<DrivePoint> point) {
    csv.number(point.map(column.value::applyAsDouble).orElse(Double.NaN), DIGITS);
  }

  private static Column loss(String key, Loss... kinds) {
    return new Column(
        key + " (W)",
        point ->
            Stream.of(kinds).anyMatch(point.losses().parts()::containsKey)
                ? point.losses().of(kinds)
                : Double.NaN);
  }
}

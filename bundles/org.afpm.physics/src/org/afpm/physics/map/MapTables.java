package org.afpm.physics.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.io.Decimals;
import org.afpm.physics.rating.Loss;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Table;
import org.afpm.solver.machine.Current;

/**
 * An efficiency map as tables for a drive simulation. Torque and power are negative in a generator.
 */
public final class MapTables {
  private static final int DIGITS = 7;

  private record Column(String name, String unit, ToDoubleFunction<DrivePoint> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("efficiency", "%", point -> point.power().efficiency()),
          new Column("current.d", "A peak", point -> point.current().d()),
          new Column("current.q", "A peak", point -> point.current().q()),
          new Column("current", "A rms", point -> point.current().rms()),
          new Column("voltage.line", "V rms", DrivePoint::lineVoltage),
          new Column("power.electrical", "W", point -> point.power().electrical()),
          new Column("power.shaft", "W", point -> point.power().mechanical()),
          new Column("loss.total", "W", point -> point.losses().total()),
          loss("loss.copper", Loss.COPPER),
          loss("loss.copperAc", Loss.CURRENT_DISPLACEMENT, Loss.WINDING_EDDY),
          loss("loss.core", Loss.TEETH, Loss.STATOR_YOKE, Loss.ROTOR_IRON),
          loss("loss.magnet", Loss.MAGNET),
          loss("loss.windage", Loss.WINDAGE),
          loss("loss.bearing", Loss.BEARING));

  /** Only a delta has it. It comes late, so that the other columns keep their places. */
  private static final Column CIRCULATING = loss("loss.circulating", Loss.CIRCULATING);

  private MapTables() {}

  /**
   * A row for each point of the grid, by speed and then torque. Beyond the envelope the cells are
   * empty.
   */
  public static Table points(EfficiencyMap map) {
    int torques = map.torques().size();
    int speeds = map.speeds().size();
    List<Optional<DrivePoint>> rows =
        IntStream.range(0, speeds * torques)
            .mapToObj(i -> map.points().get(i % torques * speeds + i / torques))
            .toList();
    return table(
        map,
        "Map",
        rows,
        i -> map.speeds().get(i / torques),
        i -> map.quadrant().sign() * map.torques().get(i % torques),
        List.of());
  }

  /** A row for each speed of the envelope. */
  public static Table envelope(EfficiencyMap map) {
    List<DrivePoint> points = map.envelope();
    Table.Column lasting =
        column(
            "torque.continuous",
            "N·m",
            points.size(),
            i -> map.quadrant().sign() * map.continuous().get(i));
    return table(
        map,
        "Envelope",
        points.stream().map(Optional::of).toList(),
        i -> points.get(i).speed(),
        i -> points.get(i).torque(),
        List.of(lasting));
  }

  /** A row for each point of an even grid of currents, with q currents of both signs. */
  public static Table fluxLinkages(DriveModel model) {
    int last = MapResults.CURRENT_STEPS - 1;
    List<Current> currents = new ArrayList<>();
    for (int d = -last; d <= 0; d++) {
      for (int q = -last; q <= last; q++) {
        currents.add(new Current(model.grid().peak() * d / last, model.grid().peak() * q / last));
      }
    }
    int rows = currents.size();
    return new Table(
        "Flux linkages",
        List.of(
            column("current.d", "A peak", rows, i -> currents.get(i).d()),
            column("current.q", "A peak", rows, i -> currents.get(i).q()),
            column("fluxLinkage.d", "Wb", rows, i -> model.linkage(currents.get(i)).getReal()),
            column("fluxLinkage.q", "Wb", rows, i -> model.linkage(currents.get(i)).getImaginary()),
            column("torque", "N·m", rows, i -> model.torque(currents.get(i)))));
  }

  private static Table table(
      EfficiencyMap map,
      String label,
      List<Optional<DrivePoint>> rows,
      IntToDoubleFunction speed,
      IntToDoubleFunction torque,
      List<Table.Column> further) {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(column("speed", "rpm", rows.size(), i -> speed.applyAsDouble(i) / MapResults.RPM));
    columns.add(column("torque", "N·m", rows.size(), torque));
    COLUMNS.forEach(each -> columns.add(column(each, rows)));
    columns.addAll(further);
    columns.add(column(CIRCULATING, rows));
    columns.add(
        column("incomplete", "", rows.size(), i -> map.model().caveats().complete() ? 0 : 1));
    return new Table(label, columns);
  }

  private static Table.Column column(Column column, List<Optional<DrivePoint>> rows) {
    return column(
        column.name,
        column.unit,
        rows.size(),
        i -> rows.get(i).map(column.value::applyAsDouble).orElse(Double.NaN));
  }

  private static Table.Column column(
      String name, String unit, int rows, IntToDoubleFunction value) {
    return new Table.Column(
        name, unit, Samples.of(rows, i -> Decimals.rounded(value.applyAsDouble(i), DIGITS)));
  }

  private static Column loss(String key, Loss... kinds) {
    return new Column(
        key,
        "W",
        point ->
            Stream.of(kinds).anyMatch(point.losses().parts()::containsKey)
                ? point.losses().of(kinds)
                : Double.NaN);
  }
}

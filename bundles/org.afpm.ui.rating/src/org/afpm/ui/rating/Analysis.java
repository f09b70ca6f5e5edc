package org.afpm.ui.rating;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.afpm.charts.Chart;
import org.afpm.charts.ResultCharts;
import org.afpm.physics.Simulation;
import org.afpm.physics.map.CurveTable;
import org.afpm.physics.map.DriveCycle;
import org.afpm.physics.map.DriveModel;
import org.afpm.physics.map.EfficiencyMap;
import org.afpm.physics.map.MapResults;
import org.afpm.physics.map.MapTables;
import org.afpm.physics.map.Quadrant;
import org.afpm.sizing.MapChart;
import org.afpm.sizing.SkewCurves;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.afpm.ui.DesignSession;

/**
 * A longer computation on a design that an editor of its own shows.
 *
 * @param name for the editor's tab
 * @param prepare reads the design on the UI thread, and returns the work for another
 */
record Analysis(String name, Function<DesignSession, Function<Progress, Findings>> prepare) {
  /** A result, its charts with the main one first, and its CSV tables by their names. */
  record Findings(Result result, Map<String, Chart> charts, Map<String, Supplier<String>> tables) {}

  static Analysis map(Quadrant quadrant) {
    return new Analysis(
        quadrant == Quadrant.MOTOR ? "Efficiency map" : "Generator map",
        session -> {
          Simulation simulation = session.engine().prepare(session.solvable());
          return progress -> {
            EfficiencyMap map =
                EfficiencyMap.solve(
                    simulation,
                    quadrant,
                    EfficiencyMap.USUAL_STEPS,
                    DriveModel.USUAL_CURRENTS,
                    progress);
            Result result = MapResults.of(map);
            Map<String, Chart> charts =
                new LinkedHashMap<>(Map.of("map:" + MapResults.EFFICIENCY, MapChart.of(result)));
            ResultCharts.of(result).forEach(charts::putIfAbsent);
            Map<String, Supplier<String>> tables = new LinkedHashMap<>();
            tables.put("Map", () -> MapTables.points(map));
            tables.put("Envelope", () -> MapTables.envelope(map));
            tables.put("Flux linkages", () -> MapTables.fluxLinkages(map.model()));
            return new Findings(result, charts, tables);
          };
        });
  }

  static Analysis cycle(DriveCycle cycle) {
    return new Analysis(
        "Drive cycle",
        session -> {
          Simulation simulation = session.engine().prepare(session.solvable());
          return progress -> {
            Result result = cycle.drive(simulation, progress);
            return new Findings(result, ResultCharts.of(result), Map.of());
          };
        });
  }

  static Analysis skew() {
    return new Analysis(
        "Skew curves",
        session -> {
          SkewCurves curves =
              new SkewCurves(
                  session.engine(),
                  session.solvable(),
                  session.design().getSolver().getId(),
                  OptionalDouble.empty(),
                  SkewCurves.USUAL_STEPS);
          return progress -> {
            Result result = curves.run(progress).result();
            return new Findings(
                result,
                ResultCharts.of(result),
                Map.of("Curves", () -> CurveTable.csv("magnet.skew", result.series())));
          };
        });
  }
}

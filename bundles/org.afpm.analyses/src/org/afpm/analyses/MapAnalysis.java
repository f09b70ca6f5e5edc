package org.afpm.analyses;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.afpm.engine.ShortCommand;
import org.afpm.engine.TaskContext;
import org.afpm.io.BuiltIn;
import org.afpm.physics.map.DriveModel;
import org.afpm.physics.map.EfficiencyMap;
import org.afpm.physics.map.MapResults;
import org.afpm.physics.map.MapTables;
import org.afpm.physics.map.Quadrant;
import org.afpm.solver.Analysis;
import org.afpm.solver.Context;
import org.afpm.solver.Option;
import org.afpm.solver.Options;
import org.afpm.solver.Progress;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Plot;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Series;
import org.osgi.service.component.annotations.Component;

/** The envelope and the efficiency map. */
@Component(service = Analysis.class)
public final class MapAnalysis extends BuiltIn implements ShortCommand.Owner {
  private static final Option.Flag GENERATOR =
      new Option.Flag(
          "generator", "As a generator", "Map braking torque instead of driving torque.");
  private static final Option.Whole STEPS =
      new Option.Whole(
          "steps", "Steps", "The speeds, and as many torques.", EfficiencyMap.USUAL_STEPS, 2, 400);
  private static final Option.Whole CURRENTS =
      new Option.Whole(
          "currents",
          "Currents",
          "The q currents that are solved, each at one more d current.",
          DriveModel.USUAL_CURRENTS,
          3,
          15);

  public MapAnalysis() {
    super("map", "Efficiency map", "1.0.0");
  }

  @Override
  public String help() {
    return "Solves a grid of currents, and then finds for each speed and torque the least current within drive.maxCurrent and drive.dcVoltage, up to drive.maxSpeed.";
  }

  @Override
  public List<Option> options() {
    return List.of(GENERATOR, STEPS, CURRENTS);
  }

  @Override
  public List<Figure> figures() {
    return List.of(
        new Figure("torque.peak", "Peak torque", "N·m"),
        new Figure("power.peak", "Peak power at the shaft", "W"),
        new Figure("speed.base", "Base speed", "rpm"),
        new Figure("speed.top", "Top speed", "rpm"),
        new Figure("torque.atTopSpeed", "Torque at top speed", "N·m"),
        new Figure("efficiency.peak", "Peak efficiency", "%"),
        new Figure("backEmf.line.atTopSpeed", "Peak line back-EMF at top speed", "V"));
  }

  @Override
  public Findings run(Context context, Progress progress) {
    Options options = context.options();
    Quadrant quadrant = options.get(GENERATOR) ? Quadrant.GENERATOR : Quadrant.MOTOR;
    EfficiencyMap map =
        EfficiencyMap.solve(
            TaskContext.of(context).simulation(),
            quadrant,
            options.get(STEPS),
            options.get(CURRENTS),
            progress);
    Result result = MapResults.of(map);
    return Findings.of(result)
        .withTable("map", MapTables.points(map))
        .withTable("envelope", MapTables.envelope(map))
        .withTable("flux", MapTables.fluxLinkages(map.model()))
        .withPlots(List.of(plot(result)));
  }

  /** As it is usually drawn: contours under the peak and the continuous torque. */
  private static Plot plot(Result map) {
    FieldMap efficiency = map.maps().get(MapResults.EFFICIENCY);
    Series lasting = map.series().get(MapResults.CONTINUOUS);
    return new Plot(
        efficiency.label(),
        Optional.of(efficiency),
        List.of(
            map.series().get(MapResults.ENVELOPE),
            Series.dashed(lasting.label(), lasting.x(), lasting.y())));
  }

  @Override
  public ShortCommand command() {
    return new ShortCommand(
        "Map flux linkage, the torque-speed envelope and efficiency.",
        List.of("FILE"),
        List.of(
            new ShortCommand.Output(
                "--out",
                "map",
                "Write efficiency, currents, voltage and losses for each speed and torque."),
            new ShortCommand.Output(
                "--envelope",
                "envelope",
                "Write the peak and the continuous torque for each speed."),
            new ShortCommand.Output(
                "--flux", "flux", "Write flux linkages and torque for each d and q current.")),
        List.of("{file}: map with {solver} in {seconds} s"),
        Set.of(ShortCommand.Extra.PLOT, ShortCommand.Extra.REPORT_FLAG),
        List.of("afpm map hub.afpm --set drive.maxSpeed=6000 --plot map.svg --out map.csv"));
  }
}

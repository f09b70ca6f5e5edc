package org.afpm.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afpm.charts.Chart;
import org.afpm.charts.Pictures;
import org.afpm.charts.Theme;
import org.afpm.engine.ResultJson;
import org.afpm.io.Decimals;
import org.afpm.io.UserFiles;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.physics.map.DriveModel;
import org.afpm.physics.map.EfficiencyMap;
import org.afpm.physics.map.MapResults;
import org.afpm.physics.map.MapTables;
import org.afpm.physics.map.Quadrant;
import org.afpm.sizing.MapChart;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Samples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The envelope and the efficiency map. */
@Command(
    name = "map",
    header = "Map flux linkage, the torque-speed envelope and efficiency.",
    description =
        "Solves a grid of currents, and then finds for each speed and torque the least current within drive.maxCurrent and drive.dcVoltage, up to drive.maxSpeed. The JSON also has the curves and the maps.",
    footer = {
      "",
      "Example:",
      "  afpm map hub.afpm --set drive.maxSpeed=6000 --plot map.svg --out map.csv"
    })
final class MapCommand implements Runnable {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 600;

  @ParentCommand private Afpm afpm;

  @Mixin private DesignFlags source;

  @Option(names = "--generator", description = "Map braking torque instead of driving torque.")
  private boolean generator;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The speeds, and as many torques: 2 to 400. Default: ${DEFAULT-VALUE}.")
  private int steps = EfficiencyMap.USUAL_STEPS;

  @Option(
      names = "--currents",
      paramLabel = "N",
      description =
          "The q currents that are solved, each at N + 1 d currents: 3 to 15. Default: ${DEFAULT-VALUE}.")
  private int currents = DriveModel.USUAL_CURRENTS;

  @Option(
      names = "--out",
      paramLabel = "F.csv",
      description = "Write efficiency, currents, voltage and losses for each speed and torque.")
  private Optional<Path> out = Optional.empty();

  @Option(
      names = "--envelope",
      paramLabel = "F.csv",
      description = "Write the peak and the continuous torque for each speed.")
  private Optional<Path> envelope = Optional.empty();

  @Option(
      names = "--flux",
      paramLabel = "F.csv",
      description = "Write flux linkages and torque for each d and q current.")
  private Optional<Path> flux = Optional.empty();

  @Option(
      names = "--plot",
      paramLabel = "F.svg|F.png",
      description = "Draw the efficiency's contours.")
  private Optional<Path> plot = Optional.empty();

  @Mixin private Output output;

  @Override
  public void run() {
    Path file = source.file();
    InputOptions.within("--steps", steps, 2, 400);
    InputOptions.within("--currents", currents, 3, 15);
    InputOptions.checkOutputs(List.of(file), List.of(out, envelope, flux, plot));
    plot.filter(path -> !endsWith(path, ".svg") && !endsWith(path, ".png"))
        .ifPresent(
            path -> {
              throw new InvalidInputException(
                  "--plot is " + path + ", but must end in .svg or .png.");
            });
    Simulation simulation = source.prepare(afpm);
    long start = System.nanoTime();
    Quadrant quadrant = generator ? Quadrant.GENERATOR : Quadrant.MOTOR;
    EfficiencyMap map =
        Settings.naming(
            file,
            () ->
                afpm.console()
                    .withProgress(
                        "map",
                        progress ->
                            EfficiencyMap.solve(simulation, quadrant, steps, currents, progress)));
    Run run = simulation.finished(start, MapResults.of(map));
    out.ifPresent(path -> UserFiles.write(path, MapTables.points(map)));
    envelope.ifPresent(path -> UserFiles.write(path, MapTables.envelope(map)));
    flux.ifPresent(path -> UserFiles.write(path, MapTables.fluxLinkages(map.model())));
    plot.ifPresent(path -> draw(path, MapChart.of(run.result())));
    if (output.json()) {
      afpm.console().json(withMaps(run));
    } else {
      output.print(
          afpm.console(),
          "%s: map with %s in %s s"
              .formatted(file, run.solver(), Decimals.format(run.seconds(), 2)),
          run);
    }
  }

  private static boolean endsWith(Path path, String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static void draw(Path path, Chart chart) {
    if (endsWith(path, ".svg")) {
      UserFiles.write(path, Pictures.svg(chart, WIDTH, HEIGHT, Theme.LIGHT));
    } else {
      UserFiles.write(path, Pictures.png(chart, WIDTH, HEIGHT, 2, Theme.LIGHT));
    }
  }

  /** A map's values run row after row, with x changing fastest and null beyond the envelope. */
  private static JsonObject withMaps(Run run) {
    JsonObject maps = new JsonObject();
    run.result()
        .maps()
        .forEach(
            (key, map) -> {
              JsonObject json = values(map.unit(), map.values());
              json.add("x", values(map.x().unit(), map.x().values()));
              json.add("y", values(map.y().unit(), map.y().values()));
              maps.add(key, json);
            });
    JsonObject json = ResultJson.of(run);
    json.add("maps", maps);
    return json;
  }

  private static JsonObject values(String unit, Samples values) {
    JsonObject json = new JsonObject();
    json.addProperty("unit", unit);
    json.add("values", ResultJson.array(values));
    return json;
  }
}

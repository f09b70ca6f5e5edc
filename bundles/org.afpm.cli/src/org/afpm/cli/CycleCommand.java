package org.afpm.cli;

import java.nio.file.Path;
import org.afpm.physics.Simulation;
import org.afpm.physics.map.DriveCycle;
import org.afpm.sizing.CycleReader;
import org.afpm.sizing.SizingInput;
import org.afpm.solver.data.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The energy over a drive cycle. */
@Command(
    name = "cycle",
    header = "Add up the energy over a drive cycle.",
    description =
        "The table has the headings \"time (s)\", \"speed (rpm)\" and \"torque (N·m)\"; or, for a vehicle that the options describe, \"time (s)\", \"speed (km/h)\" and perhaps \"grade (%%)\". Braking feeds back as far as the drive's limits allow.",
    modelTransformer = CycleCommand.VehicleInputs.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  afpm cycle hub.afpm city.csv --mass 900 --wheel-radius 290 --motors 4"
    })
final class CycleCommand implements Runnable {
  /** Adds the vehicle as options. */
  static final class VehicleInputs implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      return InputOptions.add(command, SizingInput.VEHICLE);
    }
  }

  @ParentCommand private Afpm afpm;
  @Spec private CommandSpec spec;

  @Mixin private DesignFlags source;

  @Parameters(index = "1", paramLabel = "CYCLE", description = "The table, such as a CSV file.")
  private Path cycleFile;

  @Mixin private TableFlags table;
  @Mixin private Output output;

  @Override
  public void run() {
    Path file = source.file();
    DriveCycle cycle = CycleReader.read(cycleFile, table.options(), InputOptions.read(spec));
    Simulation simulation = source.prepare(afpm);
    long start = System.nanoTime();
    Result result =
        Settings.naming(
            file,
            () ->
                afpm.console()
                    .withProgress("cycle", progress -> cycle.drive(simulation, progress)));
    output.print(afpm.console(), file + " over " + cycleFile, simulation.finished(start, result));
  }
}

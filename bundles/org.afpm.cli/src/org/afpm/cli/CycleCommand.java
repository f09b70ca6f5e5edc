package org.afpm.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.afpm.analysis.Simulation;
import org.afpm.analysis.map.DriveCycle;
import org.afpm.model.design.Design;
import org.afpm.sizing.CycleReader;
import org.afpm.sizing.SizingInput;
import org.afpm.solver.data.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

  @Parameters(index = "0", paramLabel = "FILE", description = "The design file.")
  private Path file;

  @Parameters(index = "1", paramLabel = "CYCLE", description = "The table, such as a CSV file.")
  private Path cycleFile;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      description = "The solver, in place of the design's.")
  private Optional<String> solver = Optional.empty();

  @Mixin private Settings settings;
  @Mixin private TableFlags table;
  @Mixin private Output output;

  @Override
  public void run() {
    DriveCycle cycle = CycleReader.read(cycleFile, table.options(), InputOptions.read(spec));
    Design design = settings.applyTo(file, afpm);
    Simulation simulation =
        Settings.naming(
            file,
            () -> afpm.engine(file).prepare(design, solver.orElse(design.getSolver().getId())));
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

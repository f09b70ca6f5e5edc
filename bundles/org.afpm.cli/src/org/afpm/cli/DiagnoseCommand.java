package org.afpm.cli;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.afpm.diagnosis.Diagnosis;
import org.afpm.diagnosis.EmfModel;
import org.afpm.diagnosis.Probe;
import org.afpm.diagnosis.Recording;
import org.afpm.diagnosis.RecordingReader;
import org.afpm.engine.ResultJson;
import org.afpm.io.Decimals;
import org.afpm.io.UserFiles;
import org.afpm.io.WriteLock;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.machine.Machine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** An eccentric rotor's fault from its back-EMF. */
@Command(
    name = "diagnose",
    header = "Find a rotor's offset or tilt from measured back-EMF traces.",
    description = {
      "Reads no-load voltages of coils, phases or lines as an oscilloscope saves them, over at least one revolution. The start angle and the speed are found from the traces.",
      "",
      "The verdict is healthy, static, dynamic, undetermined (the winding's symmetry could hide a fault; it says what to measure) or unexplained. Single coils show most. Coil 1 is the first past the first tooth; 'afpm winding' lists the layout."
    },
    footer = {
      "",
      "Examples:",
      "  afpm diagnose hub.afpm scope.csv --probes coil1,coil3,coil8,skip",
      "  afpm diagnose hub.afpm trial.csv --simulate \\",
      "      --set eccentricity.kind=static --set eccentricity.offset=1"
    })
final class DiagnoseCommand implements Runnable {
  private static final double SIMULATED_REVOLUTIONS = 3;
  private static final double SIMULATED_NOISE = 0.01;

  @ParentCommand private Afpm afpm;

  @Parameters(index = "0", paramLabel = "DESIGN", description = "The design file of the machine.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "MEASURED.csv",
      description = "A time column, then one column for each trace.")
  private Path measured;

  @Option(
      names = "--probes",
      paramLabel = "NAME",
      split = ",",
      description =
          "What each voltage column measures: coil1, coil2 and so on; A, B, C; AB, BC, CA; or skip. Default: from the headings.")
  private List<String> probes = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description =
          "By how much sound coils, probes and magnets differ among themselves: 0 to 20. Default: ${DEFAULT-VALUE}.")
  private double tolerance = 100 * Diagnosis.USUAL_TOLERANCE;

  @Option(
      names = "--simulate",
      description =
          "First write MEASURED.csv, which must not exist: the design's own traces, with its eccentricity and 1 %% of noise. Default probes: all coils.")
  private boolean simulate;

  @Mixin private Settings settings;
  @Mixin private TableFlags table;
  @Mixin private Output output;

  @Override
  public void run() {
    if (!(tolerance >= 0 && tolerance <= 100 * Diagnosis.MOST_TOLERANCE)) {
      throw new InvalidInputException(
          "--tolerance is " + Decimals.brief(tolerance) + ", but must be from 0 to 20.");
    }
    Design design = settings.applyTo(file, afpm);
    Simulation simulation =
        Settings.naming(file, () -> afpm.engine().prepare(design, EmfModel.SOLVER));
    long start = System.nanoTime();
    EmfModel model = Settings.naming(file, () -> new EmfModel(simulation, Progress.NONE));
    if (simulate) {
      WriteLock.during(measured, () -> write(model));
    }
    Recording recording =
        RecordingReader.read(measured, table.options(), probes, simulation.machine());
    Diagnosis diagnosis =
        afpm.console()
            .withProgress(
                "diagnose", progress -> Diagnosis.of(model, recording, tolerance / 100, progress));
    Run run =
        new Run(
            EmfModel.SOLVER,
            simulation.solver().contribution().version(),
            (System.nanoTime() - start) / 1e9,
            diagnosis.result());
    if (output.json()) {
      JsonObject json = ResultJson.of(run);
      json.addProperty("verdict", diagnosis.verdict().word());
      diagnosis
          .fault()
          .ifPresent(fault -> json.addProperty("fault", fault.tilt() ? "tilt" : "offset"));
      json.addProperty("summary", diagnosis.summary());
      afpm.console().json(json);
    } else {
      afpm.console().out().println("Verdict: " + diagnosis.verdict().word());
      output.print(afpm.console(), diagnosis.summary(), run);
    }
  }

  private void write(EmfModel model) {
    Machine machine = model.machine();
    if (Files.exists(measured, LinkOption.NOFOLLOW_LINKS)) {
      throw new InvalidInputException(
          measured + " exists, and --simulate replaces no file. Give a new name.");
    }
    if (machine.operation().speed() == 0) {
      throw new InvalidInputException(
          "operation.speed is 0, but --simulate needs a speed above 0.");
    }
    List<Probe> chosen =
        probes.isEmpty()
            ? Probe.coils(machine)
            : probes.stream().map(name -> RecordingReader.probe(name, machine)).toList();
    UserFiles.write(
        measured,
        model
            .record(
                chosen,
                machine.operation().speed(),
                0,
                SIMULATED_REVOLUTIONS,
                SIMULATED_NOISE,
                new Random(1))
            .csv());
  }
}

package org.afpm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.afpm.engine.ResultJson;
import org.afpm.io.Spelling;
import org.afpm.io.UserFiles;
import org.afpm.io.Verdict;
import org.afpm.model.Dimension;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.map.CurveTable;
import org.afpm.sizing.SkewCurves;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Cogging, ripple and THD against skew. */
@Command(
    name = "skew",
    header = "Show cogging, ripple, THD and torque against the magnets' skew.",
    description = "Runs the design at equal steps of magnet.skew from 0. The file is not changed.",
    footer = {"", "Example:", "  afpm skew hub.afpm --to 12 --steps 7 --out skew.csv"})
final class SkewCommand implements Runnable {
  @ParentCommand private Afpm afpm;

  @Mixin private DesignFlags source;

  @Option(
      names = "--to",
      paramLabel = "DEG",
      description = "The greatest skew. Default: one and a half slot pitches, within a pole pitch.")
  private Optional<String> to = Optional.empty();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The number of angles: 2 to 200. Default: ${DEFAULT-VALUE}.")
  private int steps = SkewCurves.USUAL_STEPS;

  @Option(names = "--out", paramLabel = "F.csv", description = "Write the curves.")
  private Optional<Path> out = Optional.empty();

  @Mixin private Output output;

  @Override
  public void run() {
    Path file = source.file();
    InputOptions.within("--steps", steps, 2, 200);
    InputOptions.checkOutputs(List.of(file), List.of(out));
    OptionalDouble last = to.stream().mapToDouble(SkewCommand::angle).findFirst();
    Design design = source.read(afpm);
    SkewCurves curves =
        Settings.naming(
            file,
            () -> new SkewCurves(afpm.engine(file), design, source.solver(design), last, steps));
    Run run = afpm.console().withProgress("skew", curves::run);
    Map<String, Series> series = run.result().series();
    out.ifPresent(path -> UserFiles.write(path, CurveTable.csv("magnet.skew", series)));
    if (output.json()) {
      afpm.console().json(ResultJson.of(run));
      return;
    }
    Output.printChecks(afpm.console(), run.result());
    Table table = new Table("r".repeat(series.size() + 1));
    table.row(
        Stream.concat(
                Stream.of("Skew (deg)"),
                series.entrySet().stream()
                    .map(each -> each.getKey() + " (" + each.getValue().y().unit() + ")"))
            .toList());
    Samples angles = series.values().iterator().next().x().values();
    for (int i = 0; i < angles.size(); i++) {
      int row = i;
      table.row(
          Stream.concat(
                  Stream.of(angles), series.values().stream().map(curve -> curve.y().values()))
              .map(values -> Output.number(values.get(row)))
              .toList());
    }
    table.print(afpm.console().out());
    Output.printWarnings(afpm.console(), Verdict.otherWarnings(run.result()));
  }

  private static double angle(String text) {
    try {
      double angle = Dimension.ANGLE.parse(text);
      if (angle <= 0 || angle > Math.PI / 2 + 1e-12) {
        throw new InvalidInputException(
            "--to is "
                + Dimension.ANGLE.describe(angle)
                + ", but must be above 0 and at most 90 deg.");
      }
      return angle;
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "--to: " + Spelling.quote(text) + " " + e.getMessage() + ".", e);
    }
  }
}

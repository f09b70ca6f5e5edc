package org.afpm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.afpm.engine.Engine;
import org.afpm.solver.InvalidInputException;
import org.afpm.study.ResultFiles;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudyRunner;
import org.afpm.study.StudySummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** Works with the stored results of sweeps and searches. */
@Command(
    name = "study",
    header = "Work with the results of a sweep or an optimisation.",
    synopsisSubcommandLabel = "COMMAND")
final class StudyCommand implements Runnable {
  @ParentCommand private Afpm afpm;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    throw new ParameterException(spec.commandLine(), "A command is missing: show, pick or jars.");
  }

  @Command(name = "show", header = "Summarise the rows so far, even while the study runs.")
  void show(
      @Parameters(paramLabel = "F.csv", description = "The results.") Path file,
      @Mixin Output output) {
    ResultFiles files = new ResultFiles(file);
    StudyPlan plan = files.plan(afpm.engine(file));
    StudySummary summary = new StudySummary(plan);
    files.read(plan, summary::add);
    StudyRunner.Finished stored =
        new StudyRunner.Finished(
            summary, 0, Optional.empty(), files.verifiedRows(plan, summary.front()));
    new StudyReport(stored, files, files.outdated(plan))
        .print(afpm.console(), output.json(), OptionalDouble.empty());
  }

  @Command(
      name = "pick",
      header = "Write the design of one row.",
      description = "It is the design as it was solved, even if the base design has changed since.")
  void pick(
      @Parameters(index = "0", paramLabel = "F.csv", description = "The results.") Path file,
      @Parameters(index = "1", paramLabel = "ROW", description = "The number in the column 'row'.")
          long number,
      @Option(
              names = "--out",
              required = true,
              paramLabel = "FILE",
              description = "The design file to write.")
          Path out,
      @Option(names = "--force", description = "Replace the file if it exists.") boolean force) {
    NewDesignFile place = NewDesignFile.of(out, force);
    place.check();
    ResultFiles files = new ResultFiles(file);
    Engine engine = afpm.engine(file);
    StudyPlan plan = files.plan(engine);
    List<StudyRow> found = new ArrayList<>();
    files.read(
        plan,
        row -> {
          if (row.number() == number) {
            found.add(row);
          }
        });
    if (found.isEmpty()) {
      throw new InvalidInputException(file + " has no row " + number + ".");
    }
    place.write(plan.design(found.get(0)), engine);
    Optional.of(found.get(0).reason())
        .filter(reason -> !reason.isEmpty())
        .ifPresent(afpm.console()::note);
  }

  @Command(name = "jars", header = "Print the jars that spark-submit needs, for its --jars.")
  void jars() {
    afpm.console().out().println(SparkSubmission.jars(afpm.engine()));
  }
}

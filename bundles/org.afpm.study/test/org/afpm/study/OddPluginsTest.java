package org.afpm.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.afpm.engine.AnalysisRun;
import org.afpm.engine.Contributions;
import org.afpm.engine.Engine;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.measure.Designs;
import org.afpm.solver.Analysis;
import org.afpm.solver.Context;
import org.afpm.solver.Contribution;
import org.afpm.solver.Evaluation;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that do what the API allows, or what it should catch, and still mislead nobody. */
class OddPluginsTest {
  private static final Option.File NOTES =
      new Option.File("notes", "Notes", "Any file.", Option.File.Content.TABLE, false);
  private static final Figure MEAN = new Figure("mean", "Mean", "N·m");
  private static final Subject SUBJECT =
      new Subject(Designs.ENGINE, Designs.example("he", ""), "mec", "he.afpm", false);

  private record Odd(Function<Context, Findings> work) implements Analysis {
    @Override
    public String id() {
      return "torque";
    }

    @Override
    public String name() {
      return "Odd";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public List<Option> options() {
      return List.of(NOTES);
    }

    @Override
    public List<Figure> figures() {
      return List.of(MEAN);
    }

    @Override
    public Findings run(Context context, Progress progress) {
      return work.apply(context);
    }
  }

  private record Unlicensed() implements Evaluation {
    @Override
    public String id() {
      return "unlicensed";
    }

    @Override
    public String name() {
      return "Unlicensed";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public Result evaluate(Request request, Progress progress) {
      throw new UncheckedIOException(new IOException("no licence file"));
    }
  }

  private static Task<Analysis> giving(Scalar mean) {
    return Task.of(
        new Odd(context -> Findings.of(Result.builder().scalar(MEAN.key(), mean).build())),
        Map.of());
  }

  @Test
  void anAnalysisNeverReplacesAFigureOfTheRun() {
    Result run = Result.builder().scalar("torque.mean", MEAN.of(42)).build();
    Result joined = new Analyses(List.of(giving(MEAN.of(7)))).addedTo(run, SUBJECT, Progress.NONE);
    assertEquals(42, joined.value("torque.mean"));
    assertTrue(joined.warnings().get(0).contains("left out"));
  }

  @Test
  void anotherUnitAndANullAreRefusedUnderThePlugInsName() {
    for (Task<Analysis> task :
        List.of(
            giving(new Scalar("Mean", 5000, "mN·m")),
            Task.<Analysis>of(
                new Odd(context -> Findings.of(Result.EMPTY).withSummary(null)), Map.of()))) {
      assertTrue(
          assertThrows(SolverException.class, () -> SUBJECT.analyse(task, Progress.NONE))
              .getMessage()
              .startsWith("torque "));
    }
  }

  @Test
  void everySolverAndFileThatTookPartIsRecorded(@TempDir Path folder) throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.csv"), "a,b");
    Odd odd =
        new Odd(
            context ->
                Findings.of(context.with(Map.of("solver.id", "subdomain")).solve(Progress.NONE)));
    AnalysisRun run =
        SUBJECT.analyse(Task.of(odd, Map.of(NOTES.key(), notes.toString())), Progress.NONE);
    assertTrue(run.used().stream().anyMatch(each -> each.id().equals("subdomain")));
    assertEquals(Set.of(NOTES.key()), run.digests().keySet());
  }

  @Test
  void anEvaluationThatCannotReadItsFileLeavesTheRunWhole() {
    List<Contribution> all = new ArrayList<>(Designs.ENGINE.contributions().all());
    all.add(new Unlicensed());
    Result result =
        new Engine(new Contributions(all), Designs.ENGINE.materials())
            .prepare(SUBJECT.design(), "mec")
            .run(false, Progress.NONE)
            .result();
    assertTrue(result.value("torque.mean") > 0);
    assertTrue(
        result
            .check("unlicensed")
            .orElseThrow()
            .message()
            .matches("unlicensed failed: .*no licence file"));
  }
}

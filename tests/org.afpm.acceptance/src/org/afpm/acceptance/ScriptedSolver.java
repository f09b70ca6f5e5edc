package org.afpm.acceptance;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.afpm.engine.Contributions;
import org.afpm.engine.Engine;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.solver.FieldSolver;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.SolveRequest;
import org.afpm.solver.data.Result;
import org.afpm.solver.field.FieldSolution;
import org.afpm.study.ResultFiles;
import org.afpm.study.StudyPlan;
import org.afpm.study.StudyRow;
import org.afpm.study.StudyRunner;
import org.afpm.study.ThreadWorkers;
import org.afpm.study.Workers;

/** A plug-in's solver that does what a test says for each value of its option {@code own.n}. */
public record ScriptedSolver(int standard, IntFunction<Result> script) implements FieldSolver {
  @Override
  public String id() {
    return "own";
  }

  @Override
  public String name() {
    return "Scripted";
  }

  @Override
  public String version() {
    return "1";
  }

  @Override
  public List<Option> options() {
    return List.of(option());
  }

  @Override
  public FieldSolution solve(SolveRequest request, Progress progress) {
    return FieldSolution.builder().extras(script.apply(request.options().get(option()))).build();
  }

  /** A result whose figure "n" is the option's value. */
  public static Result echo(int n) {
    return Result.builder().scalar("n", "The option", n, "1").build();
  }

  public Engine engine() {
    return new Engine(new Contributions(List.of(this)), Designs.ENGINE.materials());
  }

  /** He's machine with this solver and no other contribution. */
  public Design design() {
    return engine()
        .with(
            Designs.example("he", ""),
            Designs.settings(
                "solver.id=own solver.leakage=none solver.saturation=none solver.coreLoss=none"));
  }

  public StudyRunner.Finished run(Study study, Path out, int threads, List<StudyRow> rows) {
    try (Workers workers = new ThreadWorkers(threads)) {
      return StudyRunner.run(
          StudyPlan.of(study, design(), engine()),
          new ResultFiles(out),
          false,
          workers,
          rows::add,
          Progress.NONE);
    }
  }

  private Option.Whole option() {
    return new Option.Whole("n", "Depth of the script", "", standard, 0, 1000);
  }
}

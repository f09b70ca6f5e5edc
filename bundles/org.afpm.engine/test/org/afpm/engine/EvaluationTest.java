package org.afpm.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.physics.Simulation;
import org.afpm.project.StoredRun;
import org.afpm.solver.Evaluation;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.junit.jupiter.api.Test;

/** An evaluation adds to any solver's run, and can spoil none. */
class EvaluationTest {
  private static final Option.Real LIMIT =
      new Option.Real("limit", "Limit", "", "N·m", 100, 0, 1000);
  private static final Option.Text NOTE = new Option.Text("note", "Note", "", "none");

  private record Scripted(Function<Evaluation.Request, Result> script) implements Evaluation {
    @Override
    public String id() {
      return "own";
    }

    @Override
    public String name() {
      return "Own";
    }

    @Override
    public String version() {
      return "1";
    }

    @Override
    public List<Option> options() {
      return List.of(LIMIT, NOTE);
    }

    @Override
    public Result evaluate(Request request, Progress progress) {
      return script.apply(request);
    }
  }

  private static Engine engine(Function<Evaluation.Request, Result> script) {
    return new Engine(
        new Contributions(
            Stream.concat(
                    Designs.ENGINE.contributions().all().stream(), Stream.of(new Scripted(script)))
                .toList()),
        Designs.ENGINE.materials());
  }

  private static Result run(Engine engine, String settings) {
    return engine
        .prepare(engine.with(Designs.example("he", ""), Designs.settings(settings)))
        .run(false, Progress.NONE)
        .result();
  }

  private static Result margin(Evaluation.Request request) {
    double margin = request.options().get(LIMIT) - request.run().value("torque.mean");
    return Result.builder()
        .scalar("own.margin", "Margin", margin, "N·m")
        .check(
            new Check(
                "own",
                "Margin",
                margin > 0 ? Check.Status.PASS : Check.Status.FAIL,
                request.options().get(NOTE)))
        .build();
  }

  @Test
  void itAddsFiguresAndChecksUnderAnySolverWithTheDesignsOptions() {
    for (String solver : List.of("mec", "fourier")) {
      Result result =
          run(
              engine(EvaluationTest::margin),
              "solver.id=" + solver + " own.limit=10 own.note=too strong");
      assertEquals(10 - result.value("torque.mean"), result.value("own.margin"));
      assertEquals(
          new Check("own", "Margin", Check.Status.FAIL, "too strong"),
          result.check("own").orElseThrow());
    }
  }

  @Test
  void itCannotReplaceAFigureOrOverruleACheck() {
    Result plain = run(Designs.ENGINE, "solver.id=mec");
    Result result =
        run(
            engine(
                request ->
                    Result.builder()
                        .scalar("torque.mean", "Torque", 1, "N·m")
                        .check(new Check("range", "Range", Check.Status.PASS, "Fine."))
                        .build()),
            "solver.id=mec");
    assertEquals(plain.scalars(), result.scalars());
    assertEquals(plain.checks(), result.checks());
    assertTrue(
        result.warnings().contains("The run has torque.mean already, so that of own is left out."));
  }

  @Test
  void itsFailureLeavesTheRunWholeAndUndecided() {
    Result result =
        run(
            engine(
                request -> {
                  throw new ArithmeticException("no root");
                }),
            "solver.id=mec");
    assertEquals(run(Designs.ENGINE, "solver.id=mec").scalars(), result.scalars());
    assertEquals(
        new Check(
            "own",
            "Own",
            Check.Status.UNKNOWN,
            "own failed: java.lang.ArithmeticException: no root"),
        result.check("own").orElseThrow());
  }

  @Test
  void aSavedDesignHoldsItsOptionsAndARunWithoutItIsStale() {
    Engine engine = engine(EvaluationTest::margin);
    Design design = Designs.example("he", "solver.id=mec");
    assertEquals(Optional.of("100"), OptionValues.text(engine.pinned(design), "own.limit"));
    Simulation without = Designs.ENGINE.prepare(design);
    StoredRun stored = StoredRun.of("he.afpm", design, without, without.run(true, Progress.NONE));
    assertEquals(Optional.empty(), stored.outdated(Designs.ENGINE.contributions()));
    assertEquals(
        Optional.of("Solved without own, which is now installed."),
        stored.outdated(engine.contributions()));
  }
}

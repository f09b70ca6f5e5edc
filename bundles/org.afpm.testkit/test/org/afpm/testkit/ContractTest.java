package org.afpm.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.afpm.engine.Subject;
import org.afpm.engine.Task;
import org.afpm.exchange.Export;
import org.afpm.library.MachineDesign;
import org.afpm.measure.Designs;
import org.afpm.solver.Analysis;
import org.afpm.solver.Context;
import org.afpm.solver.Contribution;
import org.afpm.solver.Evaluation;
import org.afpm.solver.Exporter;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Figure;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Result;
import org.afpm.solver.material.MaterialData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kit finds what is wrong with a contribution of each of the newer kinds. */
class ContractTest {
  private static final List<MachineDesign> DESIGNS =
      List.of(MachineDesign.open(Designs.examplePath("he")));

  private interface Own extends Contribution {
    @Override
    default String id() {
      return "own";
    }

    @Override
    default String name() {
      return "Own";
    }

    @Override
    default String version() {
      return "1";
    }
  }

  private record Evaluating(Function<Result, Result> script) implements Own, Evaluation {
    @Override
    public Result evaluate(Request request, Progress progress) {
      return script.apply(request.run());
    }
  }

  private record Analysing(String unit, boolean solves) implements Own, Analysis {
    @Override
    public List<Figure> figures() {
      return List.of(new Figure("poles", "Poles", "1"));
    }

    @Override
    public Findings run(Context context, Progress progress) {
      if (solves) {
        context.solve(progress);
      }
      return Findings.of(
          Result.builder().scalar("poles", "Poles", context.machine().poles(), unit).build());
    }
  }

  private record Exporting(String name, Supplier<String> text) implements Own, Exporter {
    @Override
    public List<String> extensions() {
      return List.of();
    }

    @Override
    public Output export(Context context, String extension, Progress progress) {
      return Output.ofTexts(Map.of(name, text.get()), List.of());
    }
  }

  private record Importing() implements Own, MaterialImporter {
    @Override
    public boolean recognises(Request request) {
      return request.text().charAt(0) == '#';
    }

    @Override
    public List<MaterialData> read(Request request) {
      return List.of();
    }
  }

  private static void assertBroken(Contribution contribution, String words) {
    String message =
        assertThrows(AssertionError.class, () -> Contract.verify(contribution, DESIGNS))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  private static Result figure(String key, double value) {
    return Result.builder().scalar(key, "Figure", value, "1").build();
  }

  @Test
  void evaluations() {
    Contract.verify(new Evaluating(run -> figure("own.count", run.scalars().size())), DESIGNS);
    assertBroken(new Evaluating(run -> figure("torque.mean", 1)), "which the run has already");
    assertBroken(
        new Evaluating(run -> figure("own.torque", run.value("torque.mean"))), "not every run has");
  }

  @Test
  void analyses() {
    Contract.verify(new Analysing("1", true), DESIGNS);
    assertBroken(new Analysing("mm", true), "declares poles in 1, but gives it in mm");
    assertBroken(new Analysing("1", false), "never calls Progress.checkCancelled");
  }

  @Test
  void exporters() {
    Contract.verify(new Exporting("a.txt", () -> "text"), DESIGNS);
    AtomicInteger calls = new AtomicInteger();
    assertBroken(
        new Exporting("a.txt", () -> "call " + calls.incrementAndGet()), "must keep no state");
    assertBroken(new Exporting("../a.txt", () -> "text"), "names a file '../a.txt'");
  }

  @Test
  void importersAndPanels() {
    assertBroken(new Importing(), "without an InvalidInputException");
    assertBroken(new Own() {}, "no plugin.xml names it");
  }

  @Test
  void anExportersNamesStayInTheFolder(@TempDir Path folder) {
    Subject subject =
        new Subject(Designs.ENGINE, Designs.example("he", ""), "mec", "he.afpm", false);
    Export export =
        Export.write(
            subject,
            Task.of(new Exporting("../a.txt", () -> "text"), Map.of()),
            folder.resolve("out"),
            Progress.NONE);
    assertEquals(List.of(folder.resolve("out/--a.txt")), export.files());
  }
}

package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.afpm.engine.Subject;
import org.afpm.exchange.Differences;
import org.afpm.exchange.Report;
import org.afpm.io.Verdict;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyGoal;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Scalar;
import org.afpm.study.Studies;
import org.afpm.study.StudyRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The verdict reaches the report, comparisons and studies. */
class VerdictShownTest {
  private static final String TOO_FAST = "The rim <is> too fast.";

  /** It fails a check from n = 3 on, where its efficiency also lacks a loss. */
  private final ScriptedSolver solver = new ScriptedSolver(3, VerdictShownTest::result);

  @TempDir Path folder;

  private static Result result(int n) {
    Scalar efficiency = new Scalar("Efficiency", 90 + n, "%");
    Result.Builder result =
        Result.builder()
            .check(
                new Check(
                    "rim",
                    "Rim speed",
                    n < 3 ? Check.Status.PASS : Check.Status.FAIL,
                    n < 3 ? "The rim holds." : TOO_FAST))
            .scalar("efficiency", n < 3 ? efficiency : efficiency.asIncomplete())
            .scalar("wobble", new Scalar("Wobble", 1.25, "N·m").within(0.031));
    return (n < 3 ? result : result.warning(TOO_FAST)).build();
  }

  @Test
  void theWordsFollowTheWorstCheck() {
    Check open = new Check("a", "Voltage", Check.Status.UNKNOWN, "Not known.");
    assertEquals("not judged", Verdict.of(Result.EMPTY));
    assertEquals("passes its check", Verdict.of(result(1)));
    assertEquals(
        "undecided in 1 of 2 checks (Voltage)",
        Verdict.of(Result.builder().add(result(1)).check(open).build()));
    assertEquals(
        "fails 1 of 2 checks (Rim speed)",
        Verdict.of(Result.builder().check(open).add(result(3)).build()));
  }

  @Test
  void theReportOpensWithTheChecksAndHasNoTileForAnIncompleteEfficiency() throws IOException {
    Path file = folder.resolve("he.html");
    Report.write(
        new Subject(solver.engine(), solver.design(), "own", "he.afpm", true),
        List.of(),
        file,
        Progress.NONE);
    String page = Files.readString(file);
    int failure = page.indexOf("The rim &lt;is&gt; too fast.");
    assertTrue(page.indexOf("Verdict: fails") > 0 && page.indexOf("Verdict: fails") < failure);
    assertTrue(failure < page.indexOf("class=\"tiles\""));
    assertEquals(failure, page.lastIndexOf("The rim &lt;is&gt; too fast."));
    assertFalse(page.contains("<b>93 %</b>"));
    assertTrue(page.contains("Efficiency, incomplete") && page.contains("1.25 ± 0.031 N·m"));
  }

  @Test
  void aComparisonGivesNoChangeFromACompleteFigureToAnIncompleteOne() {
    Differences.Figure efficiency =
        Differences.of(solver.design(), result(3), solver.design(), result(1)).figures().get(0);
    assertEquals("Efficiency (%)", efficiency.caption());
    assertTrue(efficiency.changed() && efficiency.change().isEmpty());
  }

  @Test
  void aStudySaysThatItsBestDesignFailsAndReliesOnAnIncompleteFigure() throws IOException {
    Study study = StudyBench.study("", "own.n=1:4");
    study.getObjectives().add(Studies.objective("efficiency/wobble", StudyGoal.MAXIMIZE));
    Path out = folder.resolve("r.csv");
    List<StudyRow> rows = new ArrayList<>();
    List<String> cautions = solver.run(study, out, 2, rows).summary().cautions();
    assertEquals(
        rows.get(1).value(StudyRow.FAILED_CHECKS) + 1, rows.get(2).value(StudyRow.FAILED_CHECKS));
    assertEquals("fail", rows.get(3).verdictWord());
    assertTrue(cautions.get(0).startsWith("The best design, row 4, fails checks"), cautions.get(0));
    assertTrue(
        cautions.get(1).contains("efficiency/wobble, which is incomplete in 2 of"),
        cautions.get(1));
    assertTrue(Files.readAllLines(out).get(0).endsWith("],status,reason,warnings,row"));

    List<StudyRow> stored = new ArrayList<>();
    assertEquals(cautions, solver.run(study, out, 2, stored).summary().cautions());
    assertEquals(rows, stored);
  }

  @Test
  void aStudyCanRequireThatNoFurtherCheckFails() {
    List<StudyRow> rows = new ArrayList<>();
    solver.run(StudyBench.study("", "own.n=1"), folder.resolve("one.csv"), 1, rows);
    Study study = StudyBench.study("", "own.n=1:4");
    study.getObjectives().add(Studies.objective("efficiency", StudyGoal.MAXIMIZE));
    study
        .getConstraints()
        .add(
            Studies.constraint(
                StudyRow.FAILED_CHECKS,
                "",
                Double.toString(rows.get(0).value(StudyRow.FAILED_CHECKS))));
    assertEquals(
        2, solver.run(study, folder.resolve("r.csv"), 2, rows).summary().front().get(0).number());
  }
}

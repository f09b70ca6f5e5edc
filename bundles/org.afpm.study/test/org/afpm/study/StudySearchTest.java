package org.afpm.study;

import static org.afpm.acceptance.StudyBench.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.afpm.acceptance.StudyBench;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyGoal;
import org.afpm.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudySearchTest {
  private final StudyBench bench = new StudyBench();
  @TempDir Path folder;

  private static Study front(String parameters) {
    Study study =
        study("method=nsga-ii population=20 " + parameters, "airGap=0.5:2 magnet.arcRatio=0.3:1.2");
    study.getObjectives().add(Studies.objective("gap", StudyGoal.MINIMIZE));
    study.getObjectives().add(Studies.objective("front", StudyGoal.MINIMIZE));
    return study;
  }

  @Test
  void findsTheMinimumOverNumbersWholeNumbersAndWords() {
    Study study =
        study(
            "method=differential-evolution population=24 generations=60",
            "f.a=-2:2 f.b=-2:2 f.n=0:20 f.word=plain,raised");
    study.getObjectives().add(Studies.objective("valley", StudyGoal.MINIMIZE));
    StudyRow best = bench.run(study, folder.resolve("best.csv")).summary().front().get(0);
    assertEquals(
        List.of("7", "raised"), List.of(best.settings().get("f.n"), best.settings().get("f.word")));
    assertEquals(1, best.value("f.a"), 0.03);
    assertEquals(1, best.value("f.b"), 0.06);
  }

  @Test
  void aMaximumStopsAtItsConstraint() {
    Study study = study("method=differential-evolution population=10 generations=25", "f.a=0:4");
    study.getObjectives().add(Studies.objective("plane", StudyGoal.MAXIMIZE));
    study.getConstraints().add(Studies.constraint("late", "", "3"));
    double best =
        bench.run(study, folder.resolve("best.csv")).summary().front().get(0).value("f.a");
    assertTrue(best <= 3 && best > 2.995, "a is " + best);
  }

  @Test
  void findsAKnownFrontAndVerifiesItsEnds() throws IOException {
    ResultFiles files = new ResultFiles(folder.resolve("front.csv"));
    StudyRunner.Finished finished =
        bench.run(front("generations=25 verifySolver=exact verifyCount=5"), files.rows());
    List<StudyRow> front = finished.summary().front();
    assertTrue(finished.summary().count(StudyRow.Status.IMPOSSIBLE) > 0);
    assertEquals(
        1,
        front.stream()
            .mapToDouble(row -> row.value("gap") * row.value("front"))
            .average()
            .orElseThrow(),
        0.01);
    assertEquals(0.5, front.get(0).value("gap"), 0.02);
    assertEquals(2, front.get(front.size() - 1).value("gap"), 0.05);
    assertEquals(front.size() + 1, Files.readAllLines(files.front()).size());
    List<StudyRow> verified = finished.verified();
    assertEquals(5, verified.size());
    assertEquals(front.get(0).value("front") + 0.01, verified.get(0).value("front"), 1e-12);
    assertEquals(front.get(front.size() - 1).number(), verified.get(4).number());
    assertEquals(verified, files.verifiedRows(finished.summary().plan(), front));
  }

  @Test
  void aSeedRepeatsItsSearchWhileOtherSearchesRun() throws IOException {
    List<CompletableFuture<Void>> searches =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    CompletableFuture.runAsync(
                        () ->
                            new StudyBench()
                                .run(
                                    front("generations=6 seed=" + i / 3),
                                    folder.resolve(i + ".csv"),
                                    1 + i,
                                    row -> Thread.yield(),
                                    Progress.NONE),
                        work -> new Thread(work).start()))
            .toList();
    searches.forEach(CompletableFuture::join);
    assertEquals(-1, Files.mismatch(folder.resolve("0.csv"), folder.resolve("1.csv")));
    assertEquals(-1, Files.mismatch(folder.resolve("0.csv"), folder.resolve("2.csv")));
    assertNotEquals(-1, Files.mismatch(folder.resolve("0.csv"), folder.resolve("3.csv")));
  }

  @Test
  void aSearchResumesWithinAGenerationAndGoesOnWhenGivenMore() throws IOException {
    Path broken = folder.resolve("broken.csv");
    AtomicInteger seen = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            bench.run(
                front("generations=4"),
                broken,
                2,
                row -> seen.incrementAndGet(),
                Progress.cancelledWhen(() -> seen.get() == 47)));
    assertEquals(47, bench.run(front("generations=6"), broken).resumed());
    bench.run(front("generations=6"), folder.resolve("whole.csv"));
    assertEquals(Files.readString(folder.resolve("whole.csv")), Files.readString(broken));
  }

  @Test
  void solvesNoDesignTwice() {
    Study study = study("method=differential-evolution population=10 generations=10", "f.n=5:9");
    study.getObjectives().add(Studies.objective("valley", StudyGoal.MINIMIZE));
    assertEquals(
        List.of("5", "6", "7", "8", "9"),
        StudyBench.column(bench.rows(study, folder.resolve("few.csv")), "f.n").stream()
            .sorted()
            .toList());
  }
}

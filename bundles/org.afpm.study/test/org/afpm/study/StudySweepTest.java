package org.afpm.study;

import static org.afpm.acceptance.StudyBench.column;
import static org.afpm.acceptance.StudyBench.study;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.afpm.acceptance.StudyBench;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyGoal;
import org.afpm.solver.InvalidInputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudySweepTest {
  private final StudyBench bench = new StudyBench();
  @TempDir Path folder;

  private List<StudyRow> rows(Study study) {
    return bench.rows(study, folder.resolve("rows.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      airGap=0.5:2:4                | 0.5 1 1.5 2
      airGap=0,5:1,5:3              | 0.5 1 1.5
      airGap=2:1:3                  | 2 1.5 1
      airGap=0.02in:1mm:2           | 0.508 1
      airGap=0.7:0.7:1              | 0.7
      airGap=0,5;1,5                | 0.5 1.5
      airGap=+-0.1                  | 0.4 0.5 0.6
      airGap=±10%                   | 0.45 0.5 0.55
      operation.magnetTemperature=±9F | 15 20 25
      f.a=-0.3:0.6:4                | -0.3 0 0.3 0.6
      winding.turns=10:20:4         | 10 13 17 20
      winding.turns=10:12           | 10 11 12
      magnet.remanence=auto,1.1     | auto 1.1
      stator.laminated=TRUE,false   | true false
      rotor.material=linear:100,M270-35A | linear:100 M270-35A
      """)
  void readsValuesAsPeopleTypeThem(String variable, String expected) {
    assertEquals(
        List.of(expected.split(" ")), column(rows(study("", variable)), variable.split("=")[0]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      airgap=1:2:3           | Did you mean airGap?
      airGap=1:2             | FROM:TO:COUNT
      airGap=1:2:0           | from 1 to
      airGap=1:2:2.5         | whole number
      airGap=1:1:3           | same value
      airGap=1:2kg:3         | unknown unit
      airGap=0,5,0,7         | semicolons
      airGap=1,,2            | empty value
      winding.turns=1:3:5    | only 3 whole numbers
      winding.turns=1.5:3:2  | not a whole number
      name=a,b               | no parameter that a study can vary
      topology=yasa,torus    | is not one of
      magnet.material=N99    | no library has
      operation.currentAngle=+-5% | above 0
      splitRatio=0.5:0.6:2 innerDiameter=90,100 | only one
      airGap=1:2:100000 f.a=0:1:100000          | at most 10000000
      """)
  void refusesWhatItCannotRead(String variables, String words) {
    String message =
        assertThrows(InvalidInputException.class, () -> bench.plan(study("", variables)))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aGridTakesEveryCombinationWithTheLastVariableFastest() {
    List<StudyRow> rows = rows(study("", "f.a=0,1 f.b=1:3:3"));
    assertEquals(
        List.of(8.0, 6.0, 4.0, 11.0, 9.0, 7.0),
        rows.stream().map(row -> row.value("plane")).toList());
  }

  @Test
  void theSplitRatioFollowsAVariedOuterDiameter() {
    Study study = study("", "splitRatio=0.6 outerDiameter=200,250");
    assertEquals(
        List.of("120", "150"),
        rows(study).stream()
            .map(row -> bench.plan(study).design(row).getInnerDiameter().text())
            .toList());
  }

  @Test
  void aDesignThatFailsBecomesARowWithItsReason() {
    List<StudyRow> rows = rows(study("", "f.a=11,-7,-8,1"));
    assertEquals(
        List.of("impossible", "failed", "failed", "ok"),
        rows.stream().map(row -> row.status().word()).toList());
    assertEquals("No convergence, at \"a\".", rows.get(1).reason());
    assertTrue(rows.get(2).reason().contains("a fault of the plug-in"));
    assertTrue(rows.subList(0, 3).stream().allMatch(row -> row.readings().isEmpty()));
    assertEquals(9, rows.get(3).value("plane"));
  }

  @Property(tries = 12, seed = "8")
  void aLatinHypercubeHasOneSampleInEachStratum(
      @ForAll @IntRange(min = 1, max = 70) int samples, @ForAll @IntRange(max = 1000) int seed)
      throws IOException {
    Path own = Files.createTempDirectory("study");
    List<StudyRow> rows =
        bench.rows(
            study("method=latin-hypercube samples=" + samples + " seed=" + seed, "f.a=0:1 f.b=0:1"),
            own.resolve("l.csv"));
    Files.delete(own.resolve("l.csv"));
    Files.delete(own.resolve("l.csv.resume"));
    Files.delete(own);
    for (String key : List.of("f.a", "f.b")) {
      assertArrayEquals(
          IntStream.range(0, samples).toArray(),
          rows.stream().mapToInt(row -> (int) (row.value(key) * samples)).sorted().toArray());
    }
  }

  @Test
  void sensitivitiesRecoverAPlane() {
    StudySummary summary =
        bench
            .run(
                study("method=latin-hypercube samples=400", "f.a=0:2 f.b=1:3 f.word=plain,raised"),
                folder.resolve("s.csv"))
            .summary();
    Sensitivity fit = summary.sensitivity("plane").orElseThrow();
    assertArrayEquals(
        new double[] {3, -2, 5},
        fit.effects().stream().mapToDouble(Sensitivity.Effect::slope).toArray(),
        1e-9);
    assertEquals(1, fit.explained(), 1e-9);
    assertEquals(3 * 1 / 11.5, fit.effects().get(0).elasticity().orElseThrow(), 1e-3);
    // The variables are independent, so the squares of their standardized effects share out the
    // variance.
    assertEquals(
        1,
        fit.effects().stream().mapToDouble(each -> each.standardized() * each.standardized()).sum(),
        0.1);
    assertEquals(Optional.empty(), summary.sensitivity("gap"));
  }

  @Test
  @Tag("slow")
  void aToleranceStudyGivesTheScatterAndYieldOfANormalDistribution() {
    Study study = study("method=monte-carlo samples=2000", "f.a=±0.4 f.b=±0.45");
    // The plane's deviation is hypot(3·0.4, 2·0.45)/3 = 0.5, so the limit lies one deviation under
    // 9.
    study.getConstraints().add(Studies.constraint("plane", "8.5", ""));
    StudySummary summary = bench.run(study, folder.resolve("t.csv")).summary();
    assertEquals(9, summary.spread("plane").mean(), 0.035);
    assertEquals(0.5, summary.spread("plane").deviation(), 0.025);
    StudySummary.Yield rate = summary.yieldRate().orElseThrow();
    assertEquals(0.8413, rate.share(), 0.025);
    assertEquals(2 * 1.96 * Math.sqrt(0.8413 * 0.1587 / 2000), rate.high() - rate.low(), 0.003);
  }

  @Test
  void holdsTheMagnetVolumeWithoutSolving() {
    Study study = study("", "magnet.arcRatio=0.45,0.6");
    study.getHolds().add(Studies.hold("magnetVolume", "", "magnet.thickness"));
    List<StudyRow> rows = rows(study);
    assertEquals(List.of("14", "10.5"), column(rows, "magnet.thickness"));
    assertEquals(Math.PI * (100 - 25) * 0.9 * 0.7, rows.get(0).value("magnetVolume"), 1e-9);
    assertEquals(3, bench.solver.solves.get(), "one for each row, and one to check the figures");
  }

  @Test
  void holdsTwoFiguresThatDependOnEachOther() {
    Study study = study("", "f.word=plain,raised");
    study.getHolds().add(Studies.hold("plane", "20", "f.a"));
    study.getHolds().add(Studies.hold("f.a*f.b", "4", "f.b"));
    StudyRow row = rows(study).get(0);
    assertWithin(1e-3, 4, row.value("f.a"));
    assertWithin(1e-3, 1, row.value("f.b"));
  }

  @Test
  void aWholeNumberHoldsAsNearlyAsItCan() {
    Study study = study("", "f.a=0");
    study.getHolds().add(Studies.hold("count", "100", "f.n"));
    assertEquals(List.of("35"), column(rows(study), "f.n"));
  }

  @Test
  void aHoldOutOfReachGivesItsReason() {
    Study study = study("", "f.a=0");
    study.getHolds().add(Studies.hold("plane", "100", "f.b"));
    String reason = rows(study).get(0).reason();
    assertTrue(
        reason.startsWith("No value of f.b was found that holds plane at 100. f.b is"), reason);
  }

  @Test
  void aMisspeltResultIsRefusedBeforeAnythingIsWritten() {
    Study study = study("", "f.a=0,1");
    study.getConstraints().add(Studies.constraint("gap/plain", "1", ""));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> rows(study))
            .getMessage()
            .contains("Did you mean plane?"));
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void aFigureMayBeAQuotientOfResultsAndParameters() {
    Study study = study("", "f.a=0,1");
    study.getObjectives().add(Studies.objective("plane / outerDiameter", StudyGoal.MAXIMIZE));
    StudySummary summary = bench.run(study, folder.resolve("q.csv")).summary();
    assertEquals(9.0 / 200, summary.front().get(0).value("plane/outerDiameter"));
    assertEquals("N·m/mm", summary.spread("plane/outerDiameter").column().unit());
  }
}

package org.afpm.study;

import static org.afpm.acceptance.Shell.afpm;
import static org.afpm.acceptance.Tolerance.assertWithin;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.afpm.acceptance.Shell;
import org.afpm.measure.Designs;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyGoal;
import org.afpm.physics.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyCommandTest {
  private static final String HE = Designs.examplePath("he").toString();

  @TempDir Path folder;

  /** Takes the arguments in one string, in which HE stands for the design and @ for the folder. */
  private Shell run(String line) {
    return afpm(
        Stream.of(line.split(" "))
            .map(word -> word.equals("HE") ? HE : word.replace("@", folder + File.separator))
            .toArray(String[]::new));
  }

  private List<NamedCsvRecord> rows(String name) throws IOException {
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
      return reader.stream().toList();
    }
  }

  private static void assertRowIsRun(NamedCsvRecord row, Shell run) {
    JsonObject scalars = run.json().getAsJsonObject().getAsJsonObject("scalars");
    assertTrue(scalars.has("torque.mean"));
    for (String key : scalars.keySet()) {
      String header =
          row.getHeader().stream()
              .filter(each -> each.split(" ")[0].equals(key))
              .findFirst()
              .orElseThrow();
      assertEquals(run.scalar(key), Double.parseDouble(row.getField(header)), 0, key);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mec", "slice-fem"})
  void aRowEqualsASingleRunForAnyThreadCount(String solver) throws IOException {
    String options =
        " HE --solver " + solver + " --set solver.slices=2 --set slice-fem.positions=3 --json";
    for (int threads : new int[] {1, 5}) {
      run("sweep"
              + options
              + " --vary airGap=0.6:0.9:2 --threads "
              + threads
              + " --out @"
              + threads
              + ".csv")
          .json();
    }
    assertEquals(
        Files.readString(folder.resolve("1.csv")), Files.readString(folder.resolve("5.csv")));
    assertRowIsRun(rows("1.csv").get(1), run("run" + options + " --set airGap=0.9"));
  }

  @Test
  void aPickedDesignGivesItsRowAgain() throws IOException {
    run("sweep HE --solver mec --vary stator.material=M270-35A,linear:500 splitRatio=0.6:0.7 --samples 4 --hold loss.copper=150:operation.current --out @r.csv --json")
        .json();
    assertEquals(0, run("study pick @r.csv 3 --out @three.afpm").status());
    Shell again = run("run @three.afpm --json");
    assertRowIsRun(rows("r.csv").get(2), again);
    assertWithin(1e-4, 150, again.scalar("loss.copper"));
    run("study pick @r.csv 3 --out @three.afpm").refusal("--force");
    run("study pick @r.csv 5 --out @five.afpm").refusal("no row 5");
  }

  @Test
  void aSavedStudyRunsAsItsCommandDoes() throws IOException {
    String search =
        "optimize HE --solver mec --vary magnet.thickness=3:9 --maximize torque.mean --minimize mass.magnets --require torque.mean>=40 --population 6 --generations 2";
    JsonObject direct = run(search + " --out @direct.csv --json").json().getAsJsonObject();
    assertEquals(0, run(search + " --save @s.afpmstudy").status());
    Shell saved = run("optimize @s.afpmstudy");
    assertTrue(
        saved.out().contains("Pareto front of " + direct.getAsJsonArray("front").size()),
        saved.out());
    assertEquals(
        Files.readString(folder.resolve("direct.csv")), Files.readString(folder.resolve("s.csv")));
    assertEquals(
        direct.get("front"), run("study show @s.csv --json").json().getAsJsonObject().get("front"));
    run("sweep @s.afpmstudy").refusal("afpm optimize");
    run(search + " --seed 2 --save @s.afpmstudy").refusal("exists");
  }

  @Test
  void badInputIsRefusedAndWritesNothing() {
    run("sweep HE --out @r.csv").refusal("--vary");
    run("sweep HE --vary airGap --out @r.csv").refusal("KEY=FROM:TO:COUNT");
    run("sweep HE --vary airGap=1:2:2").refusal("--out");
    run("sweep HE --vary airGap=1:2:2 --vary airGap=1,3 --out @r.csv").refusal("airGap", "twice");
    run("sweep HE --vary airGap=1:2:2 --out @none/r.csv").refusal("no folder");
    run("sweep HE --vary airGap=1:2:2 --out @r.afpm").refusal("CSV");
    run("sweep HE --vary airGap=1:2:2 --out @r.csv --solver mek").refusal("mek", "mec");
    run("sweep HE --vary airGap=1:2:2 --out @r.csv --threads 0").refusal("--threads");
    run("sweep HE --vary airGap=1:2 --out @r.csv --samples 0").refusal("samples", "from 1");
    run("sweep HE --vary airGap=1:2:2 --out @r.csv --require torque.mean").refusal("FIGURE<=VALUE");
    run("sweep HE --vary airGap=1:2:2 --out @r.csv --spark lokal").refusal("local[N]");
    run("optimize HE --vary airGap=1:2 --out @r.csv").refusal("--maximize");
    run("optimize HE --vary airGap=1:2 --out @r.csv --solver mec --maximize torque.maen")
        .refusal("Did you mean torque.mean?");
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  @Test
  void aSweepInWhichNothingCanBeSolvedFails() throws IOException {
    assertEquals(1, run("sweep HE --vary magnet.arcRatio=1.1,1.2 --out @r.csv").status());
    assertTrue(rows("r.csv").get(1).getField("reason").startsWith("magnet.arcRatio is 1.2"));
  }

  @Test
  void filesOfTheFirstFormatVersionStillOpen() {
    Path fixtures = Designs.ROOT.resolve("bundles/org.afpm.study/test/fixtures/study");
    Study study = Studies.FORMAT.read(fixtures.resolve("version-1.afpmstudy"));
    assertEquals("0.5:1", study.getVariables().get(0).getValues());
    assertEquals("operation.current", study.getHolds().get(0).getBy());
    assertEquals("40", study.getConstraints().get(0).getMin());
    assertEquals(StudyGoal.MINIMIZE, study.getObjectives().get(0).getGoal());
    JsonObject shown =
        afpm("study", "show", fixtures.resolve("version-1.csv").toString(), "--json")
            .json()
            .getAsJsonObject();
    assertEquals(3, shown.get("rows").getAsInt());
    assertEquals("latin-hypercube", shown.get("method").getAsString());
  }

  @Test
  void resultsOfTheFirstReleaseAreStaleAndAreKeptButNotResumed() throws IOException {
    Path fixtures = Designs.ROOT.resolve("bundles/org.afpm.study/test/fixtures/study");
    Files.copy(fixtures.resolve("version-1.csv"), folder.resolve("r.csv"));
    Files.copy(fixtures.resolve("version-1.csv.resume"), folder.resolve("r.csv.resume"));
    String shown = run("study show @r.csv").out();
    assertTrue(
        shown.contains("Not judged") && shown.contains("stale: they were solved with afpm 1.0.0"),
        shown);

    Shell again = run("sweep " + fixtures.resolve("version-1.afpmstudy") + " --out @r.csv --json");
    assertEquals(0, again.json().getAsJsonObject().get("resumed").getAsInt());
    assertTrue(again.err().contains("r.old1.csv. The rows are stale"), again.err());
    assertEquals(
        -1, Files.mismatch(fixtures.resolve("version-1.csv"), folder.resolve("r.old1.csv")));
  }

  @Test
  void otherPhysicsAloneMakesResultsStale() throws IOException {
    String sweep = "sweep HE --solver mec --vary airGap=1,2 --out @r.csv --json";
    assertFalse(run(sweep).json().getAsJsonObject().get("stale").getAsBoolean());
    Path record = folder.resolve("r.csv.resume");
    Files.writeString(
        record, Files.readString(record).replace("physics " + Simulation.PHYSICS, "physics 0"));
    assertTrue(
        run("study show @r.csv --json").json().getAsJsonObject().get("stale").getAsBoolean());
    assertEquals(0, run(sweep).json().getAsJsonObject().get("resumed").getAsInt());
  }

  @Test
  void aStudyOfTheSecondFormatVersionHasItsTimeLimit() {
    Path fixtures = Designs.ROOT.resolve("bundles/org.afpm.study/test/fixtures/study");
    assertEquals(
        "auto", Studies.FORMAT.read(fixtures.resolve("version-1.afpmstudy")).getTimeLimit().text());
    assertEquals(
        300,
        Studies.PARAMETERS
            .get("timeLimit")
            .si(Studies.FORMAT.read(fixtures.resolve("version-2.afpmstudy"))));
    run("sweep HE --vary airGap=1,2 --out @r.csv --time-limit 0").refusal("timeLimit", "from 0.1");
  }

  /** A later release must draw the same designs, or it could not resume. */
  @Test
  void aSeedKeepsItsSamples() throws IOException {
    Path fixtures = Designs.ROOT.resolve("bundles/org.afpm.study/test/fixtures/study");
    Files.copy(fixtures.resolve("version-1.csv"), folder.resolve("then.csv"));
    run("sweep HE --solver mec --vary airGap=0.5:1 --samples 3 --out @now.csv --json").json();
    assertEquals(
        rows("then.csv").stream().map(row -> row.getField(0)).toList(),
        rows("now.csv").stream().map(row -> row.getField(0)).toList());
  }
}

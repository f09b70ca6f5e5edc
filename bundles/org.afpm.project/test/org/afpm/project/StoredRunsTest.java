package org.afpm.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.afpm.engine.OptionValues;
import org.afpm.io.Verdict;
import org.afpm.measure.Designs;
import org.afpm.model.design.Design;
import org.afpm.physics.Run;
import org.afpm.physics.Simulation;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredRunsTest {
  private static StoredRun run(String settings) {
    Design design = Designs.example("he", "solver.id=mec " + settings);
    Simulation simulation = Designs.ENGINE.prepare(design);
    return StoredRun.of("he.afpm", design, simulation, simulation.run(false, Progress.NONE));
  }

  private static StoredRun at(StoredRun run, long second) {
    return new StoredRun(
        Instant.ofEpochSecond(second),
        run.source(),
        run.release(),
        run.physics(),
        run.contributions(),
        run.input(),
        run.run(),
        Optional.empty());
  }

  private static String sample() throws IOException {
    return sample(1);
  }

  private static String sample(int version) throws IOException {
    try (InputStream in =
        StoredRunsTest.class.getResourceAsStream("version" + version + ".afpmrun")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static StoredRun read(String text) {
    return RunFormat.read(text.getBytes(StandardCharsets.UTF_8), "a.afpmrun");
  }

  @Test
  void aRunComesBackToTheLastBit(@TempDir Path folder) {
    StoredRun run = run("");
    assertEquals(run, RunFormat.read(new RunStore(folder).add(run)));
    assertEquals(Optional.empty(), run.outdated(Designs.ENGINE.contributions()));
  }

  @Property(tries = 100, seed = "4")
  void anyNumberAndTextComeBack(@ForAll double value, @ForAll String text) throws IOException {
    Assume.that(StandardCharsets.UTF_8.newEncoder().canEncode(text));
    Axis axis = new Axis(text, text, Samples.of(value / 3));
    Result result =
        Result.builder()
            .scalar(text, text, value / 7, text)
            .series(text, Series.bars(text, axis, axis))
            .map(
                text,
                new FieldMap(
                    text, text, axis, axis, Samples.of(Double.NaN), Optional.of(Samples.of(value))))
            .warning(text)
            .build();
    StoredRun run =
        new StoredRun(
            Instant.EPOCH,
            text,
            "1",
            1,
            Map.of(),
            text,
            new Run(text, text, 0, result),
            Optional.empty());
    assertEquals(run, RunFormat.read(RunFormat.toBytes(run), "a"));
  }

  @Test
  void theSampleOfVersionOneReadsAlsoWithTheLineEndsOfWindows() throws IOException {
    StoredRun run = read(sample());
    assertEquals(42.5, run.run().result().value("torque.mean"));
    assertEquals(Samples.of(0, 180, 360), run.run().result().series().get("torque").x().values());
    assertEquals(1.25, run.run().result().maps().get("gapField").at(1, 0));
    assertEquals("He 24/20 single-sided", run.design().getName());
    assertEquals(run, read("\uFEFF" + sample().replace("\n", "\r\n")));
  }

  @Test
  void aRunOfVersionOneIsStaleAndNotJudged() throws IOException {
    StoredRun run = read(sample());
    assertTrue(
        run.outdated(Designs.ENGINE.contributions()).orElseThrow().contains("release 1.0.0"));
    assertEquals("not judged", Verdict.of(run.run().result()));
  }

  @Test
  void theSampleOfVersionTwoHasChecksUncertaintiesAndOptions() throws IOException {
    StoredRun run = read(sample(2));
    Result result = run.run().result();
    assertEquals(2, run.physics());
    assertEquals("fails 1 of 3 checks (Hot spot)", Verdict.of(result));
    assertEquals(0.04, result.scalars().get("cogging.peakToPeak").uncertainty().orElseThrow());
    assertTrue(result.scalars().get("efficiency").incomplete());
    assertEquals(Optional.of("1"), OptionValues.text(run.design(), "slice-fem.refinement"));
  }

  @Test
  void damageIsNamed() throws IOException {
    String whole = sample();
    Map<String, String> reasons =
        Map.of(
            "",
            "not JSON",
            whole.substring(0, whole.length() / 2),
            "cut short",
            whole + whole,
            "not JSON",
            "{}",
            "not a stored run",
            whole.replace("\"formatVersion\": 1", "\"formatVersion\": 3"),
            "later release",
            whole.replace("\"seconds\"", "\"s\""),
            "seconds is missing",
            whole.replace("42.5", "[1, 2]"),
            "wrong type",
            whole.replace("0 180 360", "0 180"),
            "different lengths",
            whole.replace("airGap=\\\"0.5", "airGap=\\\"0.6"),
            "input was changed");
    reasons.forEach(
        (text, reason) -> {
          String message = assertThrows(InvalidInputException.class, () -> read(text)).getMessage();
          assertTrue(message.startsWith("a.afpmrun") && message.contains(reason), message);
        });
  }

  @Test
  void anotherVersionOfAnyContributionMakesARunStale() {
    StoredRun run = run("solver.leakage=he");
    Map<String, String> versions = new HashMap<>(run.contributions());
    assertNotNull(versions.put("leakage/he", "0.1"));
    StoredRun old =
        new StoredRun(
            run.time(),
            run.source(),
            run.release(),
            run.physics(),
            versions,
            run.input(),
            run.run(),
            Optional.empty());
    assertTrue(
        old.outdated(Designs.ENGINE.contributions())
            .orElseThrow()
            .startsWith("Solved with he 0.1"));
  }

  @Test
  void theHistoryListsChangesNewestFirstAndSurvivesADamagedFile(@TempDir Path folder)
      throws IOException {
    RunStore store = new RunStore(folder);
    StoredRun first = at(run(""), 1000);
    assertNotEquals(store.add(first), store.add(first));
    Path newest = store.add(at(run("airGap=0.8 name=other"), 2000));
    Files.writeString(store.folder().resolve("cut.afpmrun"), "{");

    List<RunIndex.Entry> entries = new RunIndex().list(RunStore.of(newest));
    assertEquals(4, entries.size());
    assertEquals(
        List.of("airGap 0.5 → 0.8"),
        assertInstanceOf(RunIndex.Summary.class, entries.get(0)).changes());
    assertInstanceOf(RunIndex.Unreadable.class, entries.get(3));
  }
}

package org.afpm.study;

import static org.afpm.acceptance.StudyBench.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.afpm.acceptance.StudyBench;
import org.afpm.model.study.Study;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyResumeTest {
  private final StudyBench bench = new StudyBench();

  /** It starts with rows that have no results, and the result "late" comes only half way. */
  private final Study sweep = study("", "f.a=11,-7,-1,0,3,4 f.word=plain,=1+1");

  @TempDir Path folder;

  @Test
  void resumesFromACutAtAnyPlaceWithoutRepeatingOrLosingARow() throws IOException {
    Path out = folder.resolve("rows.csv");
    List<StudyRow> rows = bench.rows(sweep, out);
    byte[] whole = Files.readAllBytes(out);
    for (int cut = 0;
        cut <= whole.length;
        cut += cut + 97 > whole.length && cut < whole.length ? whole.length - cut : 97) {
      Files.write(out, Arrays.copyOf(whole, cut));
      long kept =
          Math.max(
              0,
              new String(whole, 0, cut, StandardCharsets.ISO_8859_1)
                      .chars()
                      .filter(c -> c == '\n')
                      .count()
                  - 1);
      bench.solver.solves.set(0);
      assertEquals(kept, bench.run(sweep, out).resumed());
      assertArrayEquals(whole, Files.readAllBytes(out), "cut at " + cut);
      assertEquals(12 - Math.max(2, kept), bench.solver.solves.get());
    }
    assertEquals(
        StudyBench.column(rows, "f.word"), StudyBench.column(bench.rows(sweep, out), "f.word"));
  }

  @Test
  void aCancelledSweepKeepsItsRowsAndEndsAsAnUnbrokenOneDoes() throws IOException {
    Path broken = folder.resolve("broken.csv");
    AtomicInteger seen = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            bench.run(
                sweep,
                broken,
                3,
                row -> seen.incrementAndGet(),
                Progress.cancelledWhen(() -> seen.get() == 6)));
    assertEquals(7, Files.readAllLines(broken).size());
    List<Double> shares = new ArrayList<>();
    bench.run(sweep, broken, 1, row -> {}, Progress.of(shares::add, () -> false));
    assertEquals(List.of(1 / 6.0, 1.0), List.of(shares.get(0), shares.get(5)));
    bench.run(sweep, folder.resolve("whole.csv"));
    assertEquals(Files.readString(folder.resolve("whole.csv")), Files.readString(broken));
  }

  @Test
  void aLateResultGetsItsColumnAndTextStaysText() throws IOException {
    Path out = folder.resolve("rows.csv");
    bench.run(sweep, out);
    List<String> lines = Files.readAllLines(out);
    assertTrue(
        lines.get(0).startsWith("f.a [mm],f.word,")
            && lines.get(0).endsWith(",late [V],status,reason,warnings,row"),
        lines.get(0));
    assertTrue(lines.get(6).startsWith("-1,'=1+1,"), lines.get(6));
    assertEquals(Set.of("rows.csv", "rows.csv.resume"), Set.of(folder.toFile().list()));
  }

  @Test
  void otherContentIsSetAsideAndCanStillBeResumed() throws IOException {
    Path out = folder.resolve("rows.csv");
    Files.writeString(out, "measured,by hand");
    assertEquals(
        "measured,by hand", Files.readString(bench.run(sweep, out).setAside().orElseThrow()));
    bench.engine.set(bench.base, "airGap", "0.6");
    StudyRunner.Finished changed = bench.run(sweep, out);
    assertEquals(0, changed.resumed());
    bench.engine.set(bench.base, "airGap", "0.5");
    bench.engine.set(bench.base, "name", "Renamed");
    assertEquals(12, bench.run(sweep, changed.setAside().orElseThrow()).resumed());
  }

  @Test
  void aFileThatASpreadsheetSortedIsRefusedAndKept() throws IOException {
    Path out = folder.resolve("rows.csv");
    bench.run(sweep, out);
    List<String> lines = Files.readAllLines(out);
    Collections.swap(lines, 5, 6);
    Files.write(out, lines);
    assertTrue(
        assertThrows(InvalidInputException.class, () -> bench.run(sweep, out))
            .getMessage()
            .contains("line 6"));
    assertEquals(lines, Files.readAllLines(out));
  }

  @Test
  void twoStudiesCannotWriteOneFile() {
    Path out = folder.resolve("rows.csv");
    List<String> refusals = new ArrayList<>();
    bench.run(
        study("", "f.a=1"),
        out,
        1,
        row ->
            refusals.add(
                assertThrows(InvalidInputException.class, () -> bench.run(sweep, out))
                    .getMessage()),
        Progress.NONE);
    assertEquals(List.of(out + " is being written by a study that is still running."), refusals);
  }

  @Test
  void moreDrawsContinueAToleranceStudy() {
    Path out = folder.resolve("rows.csv");
    bench.run(study("method=monte-carlo samples=5", "f.a=±1"), out);
    assertEquals(5, bench.run(study("method=monte-carlo samples=9", "f.a=±1"), out).resumed());
    assertEquals(
        0, bench.run(study("method=monte-carlo samples=9 seed=2", "f.a=±1"), out).resumed());
  }
}

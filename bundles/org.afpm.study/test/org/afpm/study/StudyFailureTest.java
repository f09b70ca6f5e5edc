package org.afpm.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.afpm.acceptance.ScriptedSolver;
import org.afpm.acceptance.StudyBench;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyGoal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a row fails, it becomes a row with its reason, and the study goes on. */
class StudyFailureTest {
  private final Semaphore never = new Semaphore(0);
  private final List<StudyRow> rows = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void releaseHungThreads() {
    never.release(1000);
  }

  private static ScriptedSolver doing(IntConsumer mishap) {
    return new ScriptedSolver(
        0,
        n -> {
          mishap.accept(n);
          return ScriptedSolver.echo(n);
        });
  }

  private StudyRunner.Finished run(ScriptedSolver solver, Study study, int threads) {
    rows.clear();
    return solver.run(study, folder.resolve("rows.csv"), threads, rows);
  }

  private List<String> statuses() {
    return rows.stream().map(row -> row.status().word()).toList();
  }

  private void fail(String way) {
    switch (way) {
      case "memory" -> throw new OutOfMemoryError("Java heap space");
      case "cancel" -> throw new CancellationException();
      case "error" -> throw new InternalError("a fault of the plug-in");
      case "file" -> throw new UncheckedIOException("Its table is missing.", new IOException());
      case "interrupt" -> {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      default -> never.acquireUninterruptibly();
    }
  }

  /** Two rows fail, which is as many as there are threads. The base design is one of them. */
  @ParameterizedTest
  @CsvSource({
    "memory,Out of memory",
    "cancel,not asked to",
    "error,a fault of the plug-in",
    "interrupt,not asked to",
    "hang,time limit of 2 s"
  })
  @Tag("slow")
  void rowsFailWithTheirReasonAndAreNotTriedAgain(String way, String reason) {
    AtomicInteger mishaps = new AtomicInteger();
    ScriptedSolver solver =
        doing(
            n -> {
              if (n < 2) {
                mishaps.incrementAndGet();
                fail(way);
              }
            });
    Study study = StudyBench.study(way.equals("hang") ? "timeLimit=2" : "", "own.n=0:4");
    study.getObjectives().add(Studies.objective("n", StudyGoal.MAXIMIZE));
    run(solver, study, 2);
    assertEquals(List.of("failed", "failed", "ok", "ok", "ok"), statuses());
    assertTrue(rows.get(1).reason().contains(reason), rows.get(1).reason());

    study.getObjectives().clear();
    run(solver, study, 1);
    mishaps.set(0);
    Studies.PARAMETERS.get("timeLimit").set(study, "1 h");
    assertEquals(5, run(solver, study, 2).resumed());
    assertEquals(0, mishaps.get());
  }

  @Test
  void aRowThatLostItsMemoryToAnotherIsSolvedAgainAlone() {
    AtomicInteger running = new AtomicInteger();
    CountDownLatch together = new CountDownLatch(2);
    ScriptedSolver solver =
        doing(
            n -> {
              running.incrementAndGet();
              try {
                boolean first = together.getCount() > 0;
                together.countDown();
                together.await();
                if (first || n == 0 && running.get() > 1 || n == 1) {
                  fail("memory");
                }
              } catch (InterruptedException e) {
                throw new AssertionError(e);
              } finally {
                running.decrementAndGet();
              }
            });
    run(solver, StudyBench.study("", "own.n=0:3"), 2);
    assertEquals(List.of("ok", "failed", "ok", "ok"), statuses());
  }

  @Test
  void aFileThatOneDesignLacksFailsItsRow() {
    run(
        doing(
            n -> {
              if (n == 2) {
                fail("file");
              }
            }),
        StudyBench.study("", "own.n=1:3"),
        2);
    assertEquals(List.of("ok", "failed", "ok"), statuses());
    assertEquals("Its table is missing.", rows.get(1).reason());
  }

  @Test
  void aFullDiskStopsTheStudyAndSpoilsNoRow() {
    AtomicBoolean full = new AtomicBoolean();
    Study study = StudyBench.study("", "own.n=1:4");
    ScriptedSolver filling =
        doing(
            n -> {
              if (full.get() || n == 3) {
                full.set(true);
                fail("file");
              }
            });
    assertThrows(UncheckedIOException.class, () -> run(filling, study, 1));
    assertEquals(2, run(doing(n -> {}), study, 1).resumed());
    assertEquals(List.of("ok", "ok", "ok", "ok"), statuses());
  }
}

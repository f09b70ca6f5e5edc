package org.afpm.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only separate processes and installed plug-ins can show. */
@EnabledOnOs(OS.LINUX)
class NothingLostProcessTest {
  /** It prints, takes all memory at n = 2, spins for ever at 4, and cancels itself at 5. */
  private static final String SOURCE =
      """
      package own;
      import java.util.*;
      import org.afpm.solver.*;
      import org.afpm.solver.data.*;
      import org.afpm.solver.field.*;
      public class Own implements FieldSolver {
        static final Option.Whole N = new Option.Whole("n", "N", "", %d, 0, 99);
        public Own() { System.out.println("Licensed to nobody"); }
        public String id() { return "own"; }
        public String name() { return "Own"; }
        public String version() { return "1"; }
        public List<Option> options() { return List.of(N); }
        public FieldSolution solve(SolveRequest request, Progress progress) {
          int n = request.options().get(N);
          System.out.println("iteration 1");
          for (List<long[]> all = new ArrayList<>(); n == 2; ) all.add(new long[10_000]);
          while (n == 4) Thread.onSpinWait();
          if (n == 5) throw new java.util.concurrent.CancellationException();
          return FieldSolution.builder().extras(Result.builder()
              .check(new Check("rim", "Rim speed", Check.Status.FAIL, "The rim is too fast."))
              .warning("The rim is too fast.")
              .scalar("n", new Scalar("The option", n, "mm").within(0.25).asIncomplete())
              .build()).build();
        }
      }
      """;

  @TempDir Path plugins;
  @TempDir Path work;

  private Installation withDefault(int standard) throws IOException {
    PluginJars.build(work, plugins, "own", SOURCE.formatted(standard), "[1,2)");
    return new Installation(
        Installation.BUILT,
        Map.of("AFPM_PLUGINS", plugins.toString(), "AFPM_JAVA_OPTS", "-Xmx300m"));
  }

  private String design() throws IOException {
    return Files.copy(Path.of(Installation.HE), work.resolve("he.afpm")).toString();
  }

  @Test
  void twoCommandsThatSetOneDesignKeepBothEdits() throws Exception {
    String design = design();
    List<String> edits = List.of("airGap=0.77", "name=Mine", "notes=Theirs");
    List<Process> processes = new ArrayList<>();
    for (String edit : edits) {
      processes.add(
          new ProcessBuilder(Installation.BUILT.resolve("afpm").toString(), "set", design, edit)
              .start());
    }
    for (Process process : processes) {
      assertEquals(0, process.waitFor());
    }
    String saved = Files.readString(Path.of(design));
    edits.forEach(edit -> assertTrue(saved.contains(edit.replace("=", "=\"") + "\""), edit));
    assertEquals(List.of("he.afpm"), List.of(work.toFile().list()));
  }

  @Test
  void aPluginThatPrintsAndChangesItsDefaultSpoilsNothing() throws Exception {
    String design = design();
    withDefault(7).afpm("set", design, "solver.id=own").succeeded();
    Installation.Ended run = withDefault(8).afpm("run", design, "--no-load", "--json");
    assertEquals(7, run.scalar("n"));
    assertEquals(1, run.out().lines().count());
    assertTrue(run.err().contains("Licensed to nobody") && run.err().contains("iteration 1"));
  }

  @Test
  void theTableBeginsWithTheVerdictAndSaysAFailureOnce() throws Exception {
    Installation product = withDefault(7);
    String table =
        product.afpm("run", Installation.HE, "--solver", "own", "--no-load").succeeded().out();
    assertTrue(table.lines().toList().get(2).startsWith("Verdict: fails"), table);
    assertEquals(1, table.lines().filter(line -> line.contains("too fast")).count(), table);
    assertTrue(
        table.matches(
            "(?s).*FAIL +Rim speed +The rim is too fast.*The option, incomplete +7 +± 0.25 mm.*"),
        table);

    String all =
        product.afpm("run", Installation.HE, "--solver", "all", "--no-load").succeeded().out();
    assertTrue(
        all.matches("(?s).*Verdict of own: fails.*too fast.*7 ± 0.25\\*.*\\* incomplete.*"), all);
    assertEquals(1, all.lines().filter(line -> line.contains("too fast")).count(), all);
  }

  @Test
  void aStudyOutlastsRowsThatTakeAllMemorySpinOrCancel() throws Exception {
    Path out = work.resolve("r.csv");
    String summary =
        withDefault(7)
            .afpm(
                "sweep",
                Installation.HE,
                "--solver",
                "own",
                "--no-load",
                "--set",
                "solver.leakage=none",
                "--vary",
                "own.n=1:6",
                "--maximize",
                "n",
                "--time-limit",
                "15",
                "--threads",
                "2",
                "--out",
                out.toString())
            .succeeded()
            .out();
    assertTrue(
        summary.matches(
            "(?s).*Verdicts: 3 fail.*The best design, row 6, fails checks.*relies on n, which is incomplete.*6\\* +FAIL.*"),
        summary);
    List<String> rows = Files.readAllLines(out);
    List<String> endings =
        List.of(",ok,", "Out of memory", ",ok,", "time limit of 15 s", "not asked to", ",ok,");
    assertEquals(1 + endings.size(), rows.size());
    for (int row = 1; row < rows.size(); row++) {
      assertTrue(rows.get(row).contains(endings.get(row - 1)), rows.get(row));
    }
  }
}

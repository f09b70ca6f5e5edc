package org.afpm.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies in processes that are killed, on threads and on Spark, with an in-house solver. */
@EnabledOnOs(OS.LINUX)
class StudyProcessTest {
  private static final int ROWS = 60;

  /**
   * While the file "trap" exists, the first process to reach design 30 notes its id there and
   * hangs.
   */
  private static final String SOURCE =
      """
      package own;
      import java.nio.file.*;
      import java.util.List;
      import org.afpm.solver.*;
      import org.afpm.solver.data.Result;
      import org.afpm.solver.field.FieldSolution;
      public class Own implements FieldSolver {
        static final Option.Whole N = new Option.Whole("n", "N", "", 1, 1, 1000);
        public String id() { return "own"; }
        public String name() { return "Own"; }
        public String version() { return "1"; }
        public Speed speed() { return Speed.INSTANT; }
        public List<Option> options() { return List.of(N); }
        public FieldSolution solve(SolveRequest request, Progress progress) {
          int n = request.options().get(N);
          Path folder = Path.of("%s");
          String pid = Long.toString(ProcessHandle.current().pid());
          try {
            Files.writeString(folder.resolve("solved"), pid + "\\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            if (n == 30 && Files.deleteIfExists(folder.resolve("trap"))) {
              Files.move(Files.writeString(folder.resolve("draft"), pid), folder.resolve("trapped"));
              Thread.sleep(300_000);
            }
          } catch (java.io.IOException | InterruptedException e) {
            throw new IllegalStateException(e);
          }
          return FieldSolution.builder().extras(Result.builder().scalar("own.root", "", Math.sqrt(n), "1").build()).build();
        }
      }
      """;

  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="own">
        <implementation class="own.Own"/>
        <service><provide interface="org.afpm.solver.FieldSolver"/></service>
      </scr:component>
      """;

  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: own
      Service-Component: own.xml
      Import-Package: org.afpm.solver,org.afpm.solver.data,
       org.afpm.solver.field,org.afpm.solver.machine
      """;

  private static String addOn;

  @TempDir Path folder;
  private Installation product;

  @BeforeAll
  static void makeTheAddOn() throws Exception {
    addOn =
        new Installation(Installation.BUILT, Map.of())
            .run(
                "sh",
                Installation.ROOT.resolve("releng/spark.sh").toString(),
                Installation.BUILT.toString())
            .succeeded()
            .out()
            .strip();
  }

  @BeforeEach
  void installThePlugin() throws IOException {
    Path source = Files.writeString(folder.resolve("Own.java"), SOURCE.formatted(folder));
    try (DirectoryStream<Path> api =
        Files.newDirectoryStream(Installation.BUILT.resolve("plugins"), "org.afpm.solver_*")) {
      assertEquals(
          0,
          ToolProvider.getSystemJavaCompiler()
              .run(null, null, null, "-cp", api.iterator().next().toString(), source.toString()));
    }
    Path plugins = Files.createDirectory(folder.resolve("plug ins"));
    try (JarOutputStream jar =
        new JarOutputStream(
            Files.newOutputStream(plugins.resolve("own.jar")),
            new Manifest(new ByteArrayInputStream(MANIFEST.getBytes(StandardCharsets.UTF_8))))) {
      jar.putNextEntry(new JarEntry("own/Own.class"));
      Files.copy(folder.resolve("Own.class"), jar);
      jar.putNextEntry(new JarEntry("own.xml"));
      jar.write(COMPONENT.getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new JarEntry("META-INF/services/org.afpm.solver.FieldSolver"));
      jar.write("own.Own\n".getBytes(StandardCharsets.UTF_8));
    }
    // Every virtual machine here is short-lived, Spark's executors too.
    product =
        new Installation(
            Installation.BUILT,
            Map.of(
                "AFPM_PLUGINS",
                plugins.toString(),
                "AFPM_SPARK",
                addOn,
                "SPARK_HOME",
                "",
                "JAVA_TOOL_OPTIONS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"));
  }

  private Installation.Ended sweep(String out, String... more)
      throws IOException, InterruptedException {
    return product.afpm(
        Stream.concat(
                Stream.of(
                    "sweep",
                    Installation.HE,
                    "--solver",
                    "own",
                    "--vary",
                    "own.n=1:" + ROWS,
                    "--out",
                    folder.resolve(out).toString()),
                Stream.of(more))
            .toArray(String[]::new));
  }

  /** Sweeps until a process is caught in the trap, and kills that one without warning. */
  private Installation.Ended sweepAndKill(String out, String... more) throws Exception {
    Files.createFile(folder.resolve("trap"));
    FutureTask<Installation.Ended> sweep = new FutureTask<>(() -> sweep(out, more));
    new Thread(sweep).start();
    while (!sweep.isDone() && !(Files.exists(folder.resolve("trapped")) && lines(out) > 1)) {
      Thread.sleep(50);
    }
    if (sweep.isDone()) {
      throw new AssertionError("It ended before the trap: " + sweep.get());
    }
    long pid = Long.parseLong(Files.readString(folder.resolve("trapped")));
    ProcessHandle.current()
        .descendants()
        .filter(each -> each.pid() == pid)
        .findFirst()
        .orElseThrow()
        .destroyForcibly();
    return sweep.get();
  }

  private int lines(String name) throws IOException {
    return Files.exists(folder.resolve(name)) ? Files.readAllLines(folder.resolve(name)).size() : 0;
  }

  private void assertSameAsUnbroken(String out) throws Exception {
    sweep("unbroken.csv").succeeded();
    assertEquals(ROWS + 1, lines(out));
    assertEquals(
        Files.readString(folder.resolve("unbroken.csv")), Files.readString(folder.resolve(out)));
  }

  @Test
  void aKilledExecutorLosesAndDoublesNoRow() throws Exception {
    sweepAndKill("spark.csv", "--spark", "local-cluster[2,1,1024]").succeeded();
    assertTrue(
        Files.readAllLines(folder.resolve("solved")).stream().distinct().count() >= 2,
        "Another executor took over");
    assertSameAsUnbroken("spark.csv");
  }

  @Test
  void aKilledSweepResumesOnLocalSpark() throws Exception {
    assertEquals(128 + 9, sweepAndKill("killed.csv").status());
    int kept = lines("killed.csv") - 1;
    Files.delete(folder.resolve("solved"));
    String json = sweep("killed.csv", "--spark", "local[2]", "--json").succeeded().out();
    assertEquals(kept, JsonParser.parseString(json).getAsJsonObject().get("resumed").getAsInt());
    assertEquals(ROWS - kept, lines("solved"));
    assertSameAsUnbroken("killed.csv");
  }

  @Test
  void withoutTheAddOnTheProductSaysWhatToDo() throws Exception {
    product =
        new Installation(
            Installation.BUILT,
            Map.of("AFPM_PLUGINS", folder.resolve("plug ins").toString(), "AFPM_SPARK", ""));
    Installation.Ended refused = sweep("none.csv", "--spark", "local[2]");
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("releng/spark.sh"), refused.err());
    try (Stream<Path> jars = Files.list(Installation.BUILT.resolve("plugins"))) {
      assertEquals(
          List.of(), jars.filter(jar -> jar.getFileName().toString().contains("spark")).toList());
    }
  }

  /** The optimiser's bundle finds the libraries that it needs in OSGi too. */
  @ParameterizedTest
  @ValueSource(strings = {"--require=mass.total<=99", "--minimize=mass.total"})
  void theProductOptimises(String more) throws Exception {
    String table =
        product
            .afpm(
                "optimize",
                Installation.HE,
                "--solver",
                "own",
                "--vary",
                "own.n=1:4",
                "--maximize",
                "own.root",
                more,
                "--population",
                "8",
                "--generations",
                "4",
                "--out",
                folder.resolve("best.csv").toString())
            .succeeded()
            .out();
    assertTrue(Files.readAllLines(folder.resolve("best.front.csv")).get(1).startsWith("4,"), table);
  }
}

package org.afpm.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that are built outside the tree with plain Maven, from the start to their removal. */
@EnabledOnOs(OS.LINUX)
class PluginProjectTest {
  @TempDir Path folder;

  private Installation product() {
    return Installation.withPlugins(folder.resolve("plug ins"));
  }

  /** Keeps this build's API out of the user's own Maven cache, from which all else is read. */
  private void build(Path project) throws Exception {
    Path cache = Installation.ROOT.resolve("target/plug-in-cache");
    product().run("rm", "-rf", cache.resolve("org/afpm").toString()).succeeded();
    product()
        .run(
            System.getProperty("maven.home") + "/bin/mvn",
            "--batch-mode",
            "--quiet",
            "-Dmaven.repo.local=" + cache,
            "-Dmaven.repo.local.tail=" + System.getProperty("maven.cache"),
            "--file",
            project.toString(),
            "package")
        .succeeded();
  }

  @Test
  void starterBuildsRunsWithItsOptionAndLeavesItsSettingsBehind() throws Exception {
    Path project = folder.resolve("My Solver");
    product().afpm("plugin", "new", project.toString()).succeeded();
    build(project);
    product()
        .afpm("plugin", "add", project.resolve("target/my-solver-1.0.0.jar").toString())
        .succeeded();
    String design = Files.copy(Path.of(Installation.HE), folder.resolve("motor.afpm")).toString();
    product().afpm("set", design, "my-solver.gapFactor=2").succeeded();
    double flatTop =
        product()
            .afpm("run", design, "--solver", "my-solver", "--json")
            .scalar("my-solver.flatTop");
    assertEquals(1.2 / (1 + 1.05 / 7), flatTop, 1e-9);
    assertTrue(
        product()
            .afpm("run", design, "--solver", "all", "--no-load")
            .succeeded()
            .out()
            .contains("my-solver"));
    product().afpm("plugin", "remove", "my-solver").succeeded();
    assertEquals(2, product().afpm("run", design, "--solver", "my-solver").status());
    product().afpm("set", design, "airGap=1").succeeded();
    assertTrue(Files.readString(Path.of(design)).contains("my-solver.gapFactor"));
  }

  @Test
  void examplesWorkWhenDroppedIntoTheFolder() throws Exception {
    Path project = folder.resolve("plugins");
    product()
        .run(
            "cp",
            "-r",
            Installation.ROOT.resolve("examples/plugins").toString(),
            project.toString())
        .succeeded();
    product()
        .afpm("plugin", "repository", project.resolve("afpm-repository").toString())
        .succeeded();
    build(project);
    Files.copy(
        project.resolve("target/example-plugins-1.0.0.jar"),
        Files.createDirectory(folder.resolve("plug ins")).resolve("examples.jar"));
    String metu = Installation.ROOT.resolve("examples/metu.afpm").toString();
    assertEquals(
        9.09,
        product().afpm("run", metu, "--solver", "charges", "--json").scalar("backEmf.fundamental"),
        0.45);
    Path table = folder.resolve("sweep.csv");
    product()
        .afpm(
            "sweep",
            metu,
            "--solver",
            "charges",
            "--vary",
            "charges.images=1:3:3",
            "--out",
            table.toString())
        .succeeded();
    assertEquals(4, Files.readAllLines(table).size());
    Path report = folder.resolve("report.html");
    product()
        .afpm(
            "report", Installation.HE, "--set", "solver.coreLoss=igse", "--out", report.toString())
        .succeeded();
    assertTrue(Files.readString(report).contains("igse"));
    useTheAnalysis();
    useTheEvaluationAsAConstraint("mec");
    useTheEvaluationAsAConstraint("fourier");
    Path sheet = folder.resolve("he.md");
    product()
        .afpm(
            "export",
            Installation.HE,
            "--solver",
            "mec",
            "--option",
            "title=Hub & spoke",
            "--out",
            sheet.toString())
        .succeeded();
    assertTrue(
        Files.readString(sheet).matches("(?s)# Hub & spoke\n.*\\| Hoop stress of the disc \\|.*"));
  }

  private void useTheAnalysis() throws Exception {
    Path gaps = Files.writeString(folder.resolve("gaps.csv"), "machine;gap (mm)\n1;0,9\n2;0,5\n");
    assertEquals(
        product()
            .afpm("run", Installation.HE, "--solver", "mec", "--set", "airGap=0.9", "--json")
            .scalar("torque.mean"),
        product()
            .afpm(
                "analyse",
                "scatter",
                Installation.HE,
                "--solver",
                "mec",
                "--option",
                "gaps=" + gaps,
                "--json")
            .scalar("torque.least"));
  }

  /** The stress goes with the square of the speed: 2.2 MPa at 1500 rpm, and 35 at 6000. */
  private void useTheEvaluationAsAConstraint(String solver) throws Exception {
    Path table = folder.resolve(solver + ".csv");
    product()
        .afpm(
            "sweep",
            Installation.HE,
            "--solver",
            solver,
            "--vary",
            "operation.speed=1500,6000",
            "--require",
            "burst.stress<=10",
            "--out",
            table.toString())
        .succeeded();
    List<String> rows = Files.readAllLines(table);
    assertTrue(rows.get(1).contains(",ok,"), rows.get(1));
    assertTrue(
        rows.get(2).contains(",infeasible,") && rows.get(2).contains("burst.stress is"),
        rows.get(2));
  }

  /** One build takes all their classes, since the projects differ in nothing else. */
  @Test
  void theStarterOfEachKindKeepsItsContractAndIsInstalled() throws Exception {
    Path all = folder.resolve("all");
    List<String> kinds =
        List.of(
            "view",
            "leakage",
            "slotting",
            "saturation",
            "loss",
            "importer",
            "evaluation",
            "analysis",
            "exporter");
    for (String kind : kinds) {
      Path project = kind.equals("view") ? all : folder.resolve(kind);
      product()
          .afpm("plugin", "new", project.toString(), "--kind", kind, "--id", "my-" + kind)
          .succeeded();
      if (project != all) {
        product().run("cp", "-r", project.resolve("src").toString(), all.toString()).succeeded();
      }
    }
    build(all);
    String added =
        product()
            .afpm("plugin", "add", all.resolve("target/my-view-1.0.0.jar").toString())
            .succeeded()
            .out();
    kinds.forEach(
        kind -> assertTrue(added.contains(kind.equals("view") ? "(window)" : "my-" + kind), added));

    Path page = folder.resolve("page");
    product().afpm("plugin", "new", page.toString(), "--kind", "page").succeeded();
    assertTrue(
        Files.readString(page.resolve("src/main/resources/plugin.xml"))
            .contains("<page name=\"page\" class=\"com.example.solver.TorquePanel\"/>"));
    assertEquals(
        2,
        product()
            .afpm("plugin", "new", folder.resolve("x").toString(), "--kind", "theme")
            .status());
  }

  /**
   * The jar was built against release 1.0: its starter as the solver {@code skew}, and its example
   * of a loss model as {@code csv}. An analysis and an exporter have since taken those ids.
   */
  @Test
  void aJarOfTheFirstReleaseWorksUnchangedBesideBuiltInsOfItsIds() throws Exception {
    Path jar = Installation.ROOT.resolve("tests/org.afpm.endtoend/test/fixtures/api-1.0.jar");
    product().afpm("plugin", "add", jar.toString()).succeeded();
    assertEquals(
        1.2 / (1 + 1.05 / 7),
        product()
            .afpm("run", Installation.HE, "--solver", "skew", "--set", "skew.gapFactor=2", "--json")
            .scalar("skew.flatTop"),
        1e-9);
    assertEquals(
        39.8,
        product()
            .afpm(
                "run", Installation.HE, "--solver", "mec", "--set", "solver.coreLoss=csv", "--json")
            .scalar("coreLoss.teeth"),
        0.2);
    assertTrue(
        product()
            .afpm("skew", Installation.HE, "--solver", "mec", "--steps", "2")
            .succeeded()
            .out()
            .contains("Skew (deg)"));
  }
}

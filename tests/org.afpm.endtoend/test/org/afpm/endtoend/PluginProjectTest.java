package org.afpm.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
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
  }
}

package org.afpm.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.afpm.engine.Contributions;
import org.afpm.engine.PluginFolder;
import org.afpm.project.RunFormat;
import org.afpm.project.RunStore;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.Samples;
import org.afpm.ui.DesignSession;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * The example plug-ins, built with plain Maven against the built product, in the running window.
 */
@ExtendWith(CleanWorkbench.class)
class ExamplePluginsTest {
  private static final Path ROOT = Path.of(System.getProperty("afpm.root"));
  private static final Path PRODUCT =
      ROOT.resolve("releng/org.afpm.product/target/products/afpm/linux/gtk/x86_64/afpm");

  @BeforeAll
  static void buildAndAdd(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(Files.exists(PRODUCT) && Platform.OS_LINUX.equals(Platform.getOS()));
    Path project = folder.resolve("plugins");
    Path cache = ROOT.resolve("target/plug-in-cache");
    run(folder, "cp", "-r", ROOT.resolve("examples/plugins").toString(), project.toString());
    run(
        folder,
        PRODUCT.toString(),
        "plugin",
        "repository",
        project.resolve("afpm-repository").toString());
    run(folder, "rm", "-rf", cache.resolve("org/afpm").toString());
    run(
        folder,
        System.getProperty("maven.home") + "/bin/mvn",
        "--batch-mode",
        "--quiet",
        "-DskipTests",
        "-Dmaven.repo.local=" + cache,
        "-Dmaven.repo.local.tail=" + System.getProperty("maven.cache"),
        "--file",
        project.toString(),
        "package");
    PluginFolder.standard().add(project.resolve("target/example-plugins-1.0.0.jar"));
    assertEquals(List.of(), Contributions.installed().problems());
    // Eclipse reads views only at its start, so ExampleViewAtStart gets a copy.
    Path later =
        Files.createDirectories(PluginFolder.standard().path().resolveSibling("plug-ins-at-start"));
    Files.copy(
        PluginFolder.standard().jars().get(0),
        later.resolve("examples.jar"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  @AfterAll
  static void remove() {
    PluginFolder.standard()
        .jars()
        .forEach(jar -> PluginFolder.standard().remove(jar.getFileName().toString()));
    assertEquals(List.of(), Contributions.installed().plugins());
  }

  private static void run(Path folder, String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    int status =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    assertEquals(0, status, Files.readString(log));
  }

  private static DesignSession open() {
    DesignSession session = Ui.openExample("he");
    session.set("Quick", Map.of("solver.id", "mec"));
    return session;
  }

  @Test
  void theEvaluationHasFieldsAndJudgesTheLiveRun() {
    DesignSession session = open();
    assertEquals(
        Check.Status.PASS, Ui.solved(session).run().result().check("burst").orElseThrow().status());
    Ui.type("burst.strength", "1");
    assertEquals(
        Check.Status.FAIL, Ui.solved(session).run().result().check("burst").orElseThrow().status());
  }

  @Test
  void itsPageIsInTheEditor() {
    open();
    CTabFolder tabs =
        Ui.find(
            Ui.window(),
            CTabFolder.class,
            each ->
                each.getItemCount() > 0 && each.getItem(0).getText().strip().equals("Geometry"));
    CTabItem last = tabs.getItem(tabs.getItemCount() - 1);
    assertEquals("Disc", last.getText().strip());
    tabs.setSelection(last);
    tabs.notifyListeners(SWT.Selection, new Event());
    Ui.label(tabs, "and 180 are allowed");
  }

  @Test
  void theAnalysisHasAFormAndIsStored() {
    DesignSession session = open();
    Shell form = Ui.analyse("scatter", "Scatter of the air gap");
    Ui.text(form, "tolerance").setText("0.25");
    Ui.click(form, "Run");
    assertEquals(Samples.of(0.25, 0.5, 0.75), Ui.chart("Torque over the gap").traces().get(0).x());
    assertEquals(
        "0.25",
        RunFormat.read(RunStore.of(session.file()).files().get(0))
            .analysis()
            .orElseThrow()
            .options()
            .get("tolerance"));
  }

  @Test
  void theExporterIsInTheDialogWithItsOption() throws IOException {
    Path design = open().file();
    Ui.window()
        .getDisplay()
        .timerExec(
            300,
            () -> {
              Shell dialog = Ui.dialog("Export");
              Ui.find(dialog, Button.class, button -> button.getText().equals("sheet"))
                  .setSelection(true);
              Ui.click(dialog, "sheet");
              Ui.text(dialog, "title").setText("Hub");
              Ui.click(dialog, "OK");
            });
    Ui.execute("org.afpm.ui.results.export");
    Ui.click(Ui.dialog("Export Finished"), "Close");
    assertTrue(Files.readString(design.resolveSibling("he.md")).startsWith("# Hub\n"));
  }
}

package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.afpm.materials.LibraryFile;
import org.afpm.measure.Designs;
import org.afpm.model.ModelFormat;
import org.afpm.project.RunFormat;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever stops a save, each file is whole, old or new. */
@Tag("slow")
class InterruptedSaveTest {
  private static final int KILLS = 6;

  @TempDir Path folder;

  private List<String> java(Class<?> main, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Dafpm.root=" + Designs.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  private void assertWhole() {
    Set<String> states = Set.of(Saver.notes(0), Saver.notes(1));
    assertTrue(states.contains(ModelFormat.DESIGN.read(folder.resolve("motor.afpm")).getNotes()));
    assertTrue(
        states.contains(
            new LibraryFile(folder.resolve("steels.afpmlib"))
                .read()
                .find("35JN230")
                .orElseThrow()
                .getNotes()));
    assertTrue(
        states.contains(RunFormat.read(folder.resolve("motor.afpmrun")).design().getNotes()));
  }

  /**
   * A reader sees what a kill at that moment would leave, so reading all along tries many more
   * moments.
   */
  @Test
  void killedAtRandomMoments() throws Exception {
    Random random = new Random(1);
    for (int kill = 0; kill < KILLS; kill++) {
      Process saver =
          new ProcessBuilder(java(Saver.class, folder.toString(), "100000"))
              .redirectErrorStream(true)
              .start();
      try {
        assertEquals("saving", saver.inputReader().readLine());
        for (long end = System.nanoTime() + random.nextInt(400_000_000);
            System.nanoTime() < end; ) {
          assertWhole();
        }
        assertTrue(saver.isAlive());
      } finally {
        saver.destroyForcibly().waitFor();
      }
      assertWhole();
    }
  }

  /** A limit on the size of files makes a write fail part-way, as a full disk does. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void fullDiskGivesAMessageAndKeepsTheOldFile() throws Exception {
    Path file = Files.copy(Designs.examplePath("he"), folder.resolve("motor.afpm"));
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 2 && exec \"$@\"", "sh"));
    command.addAll(java(org.afpm.cli.Main.class, "set", file.toString(), "airGap=1"));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String message = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(1, process.waitFor(), message);
    assertTrue(message.startsWith("afpm: " + file + " was not saved: "), message);
    assertEquals(-1, Files.mismatch(Designs.examplePath("he"), file));
    assertEquals(List.of("motor.afpm"), List.of(folder.toFile().list()));
  }

  @Test
  void readOnlyFolderGivesAMessageAndKeepsTheOldFile() throws IOException {
    Path file = Files.copy(Designs.examplePath("he"), folder.resolve("motor.afpm"));
    Assumptions.assumeTrue(
        folder.toFile().setWritable(false) && !Files.isWritable(folder),
        "The superuser writes anywhere");
    Shell run = Shell.afpm("set", file.toString(), "airGap=1");
    assertTrue(folder.toFile().setWritable(true));
    assertTrue(run.status() != 0 && run.err().contains("was not saved"), run.err());
    assertEquals(-1, Files.mismatch(Designs.examplePath("he"), file));
  }
}

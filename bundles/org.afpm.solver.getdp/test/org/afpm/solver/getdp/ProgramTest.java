package org.afpm.solver.getdp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Finding, running and ending programs, with shell scripts that stand in for them. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ProgramTest {
  @TempDir Path temporary;

  private Program script(String body) throws IOException {
    Path folder = Files.createDirectories(temporary.resolve("a b;$(touch x)'"));
    Path file = Files.writeString(folder.resolve("getdp"), "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
    return Program.find(Program.GETDP, Map.of("PATH", "/absent:" + folder)).orElseThrow();
  }

  private String failure(String body) throws IOException {
    Program program = script(body);
    try (Folder folder = Folder.create()) {
      return assertThrows(
              SolverException.class, () -> program.run(folder, List.of(), Progress.NONE))
          .getMessage();
    }
  }

  @Test
  void adviceNamesWhatIsMissingAndHowToInstallIt() throws IOException {
    String path = script("").executable().getParent().toString();
    String advice = Program.advice(Map.of("PATH", path), Program.GMSH, Program.GETDP).orElseThrow();
    assertTrue(
        advice.startsWith("Gmsh was not found on the PATH. On Debian")
            && advice.contains("apt install gmsh getdp"),
        advice);
    assertEquals(Optional.empty(), Program.advice(Map.of("PATH", path), Program.GETDP));
  }

  @Test
  void aNamedProgramIsNotSilentlyReplacedByThatOnThePath() throws IOException {
    Path file = script("").executable();
    assertEquals(
        file,
        Program.find(Program.GMSH, Map.of("AFPM_GMSH", file.toString()))
            .orElseThrow()
            .executable());
    String advice =
        Program.advice(
                Map.of("PATH", file.getParent().toString(), "AFPM_GETDP", "/absent"), Program.GETDP)
            .orElseThrow();
    assertTrue(advice.startsWith("AFPM_GETDP is /absent, which is not a program."), advice);
  }

  @Test
  void argumentsArriveAsTheyAreAndTheFolderIsDeleted() throws IOException {
    Program program = script("mkdir inner; printf '%s\\n' \"$@\" > inner/seen");
    List<String> arguments = List.of("a b", "$HOME", "; exit 1", "*");
    Path used;
    try (Folder folder = Folder.create()) {
      used = folder.path();
      program.run(folder, arguments, Progress.NONE);
      assertEquals(arguments, folder.lines("inner/seen"));
    }
    assertFalse(Files.exists(used));
  }

  @Test
  void aFailureShowsTheProgramsOwnMessage() throws IOException {
    assertEquals(
        "GetDP failed with exit status 3:\nno licence", failure("echo no licence >&2; exit 3"));
    assertEquals(
        "GetDP failed:\nError   : bad mesh",
        failure(
            "echo 'Info    : reading'; printf '\\033[1m\\033[31mError   : bad mesh\\033[0m\\n'"));
    assertTrue(failure("printf '\\377'; exit 1").startsWith("GetDP failed with exit status 1:"));
    assertTrue(failure("exit 137").contains("memory"));
  }

  @Test
  void cancellingEndsTheProgramAndItsChildren() throws Exception {
    Program program = script("sleep 60 &\necho $$ $! > draft; mv draft pids; wait");
    List<ProcessHandle> started = new ArrayList<>();
    try (Folder folder = Folder.create()) {
      Progress progress =
          Progress.cancelledWhen(
              () -> {
                if (Files.exists(folder.path().resolve("pids"))) {
                  Stream.of(folder.lines("pids").get(0).split(" "))
                      .forEach(
                          pid -> started.add(ProcessHandle.of(Long.parseLong(pid)).orElseThrow()));
                }
                return !started.isEmpty();
              });
      assertThrows(CancellationException.class, () -> program.run(folder, List.of(), progress));
    }
    assertEquals(2, started.size());
    // An orphan may stay in the process table until it is reaped, but no longer has a command.
    for (ProcessHandle process : started) {
      for (int tries = 0; tries < 200 && process.info().command().isPresent(); tries++) {
        Thread.sleep(25);
      }
      assertEquals(Optional.empty(), process.info().command());
    }
  }
}

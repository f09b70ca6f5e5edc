package org.afpm.solver.getdp;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.afpm.io.UserFiles;
import org.afpm.solver.Progress;
import org.afpm.solver.SolverException;

/** An installed program, which is run without a shell. */
record Program(String title, Path executable) {
  static final String GMSH = "Gmsh";
  static final String GETDP = "GetDP";

  private static final String LOG = "log.txt";
  private static final int MESSAGE_LINES = 8;
  private static final int POLL_MILLISECONDS = 50;

  /**
   * Each process gets one core. Debian's builds start Open MPI, which for a lone process needs
   * neither its daemon nor a network. The user's own settings win.
   */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "OMP_NUM_THREADS",
          "1",
          "OPENBLAS_NUM_THREADS",
          "1",
          "OMPI_MCA_ess_singleton_isolated",
          "1",
          "OMPI_MCA_btl",
          "self",
          "OMPI_MCA_pml",
          "ob1");

  /**
   * The file that the environment's AFPM_GMSH or AFPM_GETDP names, or else the first on its PATH.
   */
  static Optional<Program> find(String title, Map<String, String> environment) {
    String command = title.toLowerCase(Locale.ROOT);
    String named = environment.getOrDefault(variable(title), "");
    Stream<File> candidates =
        !named.isEmpty()
            ? Stream.of(new File(named))
            : environment.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase("PATH"))
                .flatMap(entry -> Arrays.stream(entry.getValue().split(File.pathSeparator)))
                .filter(folder -> !folder.isEmpty())
                .flatMap(
                    folder ->
                        Stream.of(new File(folder, command), new File(folder, command + ".exe")));
    return candidates
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(file -> new Program(title, file.toPath().toAbsolutePath()));
  }

  /** Which of the programs are missing and how to install them, or nothing if all are there. */
  static Optional<String> advice(Map<String, String> environment, String... titles) {
    List<String> faults =
        Stream.of(titles)
            .filter(title -> find(title, environment).isEmpty())
            .map(
                title ->
                    environment.getOrDefault(variable(title), "").isEmpty()
                        ? title + " was not found on the PATH."
                        : variable(title)
                            + " is "
                            + environment.get(variable(title))
                            + ", which is not a program.")
            .toList();
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(" ", faults)
                + " On Debian or Ubuntu, install Gmsh and GetDP with 'sudo apt install gmsh getdp'. Elsewhere, download them from"
                + " https://gmsh.info and https://getdp.info, and put them on the PATH or name their files in AFPM_GMSH and AFPM_GETDP.");
  }

  private static String variable(String title) {
    return "AFPM_" + title.toUpperCase(Locale.ROOT);
  }

  /** Returns when the program has succeeded. Whatever happens, it does not outlive the call. */
  void run(Folder folder, List<String> arguments, Progress progress) {
    progress.checkCancelled();
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(executable.toString()), arguments.stream()).toList())
            .directory(folder.path().toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.path().resolve(LOG).toFile());
    DEFAULTS.forEach(builder.environment()::putIfAbsent);
    int status;
    try {
      status = await(Leftovers.start(builder), progress);
    } catch (IOException e) {
      throw new SolverException(
          title + " (" + executable + ") could not be started: " + UserFiles.reason(e), e);
    }
    List<String> log =
        folder.lines(LOG).stream()
            .map(line -> line.replaceAll("\\e\\[[0-9;]*m", "").strip())
            .filter(line -> !line.isEmpty())
            .toList();
    // Both programs can report an error and still exit with status 0.
    List<String> errors =
        log.stream()
            .filter(line -> line.matches("(Error|Fatal)\\s*:.*|.*PETSC ERROR.*"))
            .distinct()
            .limit(MESSAGE_LINES)
            .toList();
    if (status != 0 || !errors.isEmpty()) {
      List<String> message =
          errors.isEmpty()
              ? log.subList(Math.max(0, log.size() - MESSAGE_LINES), log.size())
              : errors;
      throw new SolverException(
          title
              + " failed"
              + (status == 0 ? "" : " with exit status " + status)
              + (message.isEmpty()
                  ? " and no message. It may have run out of memory; a lower getdp.refinement needs less."
                  : ":\n" + String.join("\n", message)));
    }
  }

  private static int await(Process process, Progress progress) throws IOException {

    try {
      process.getOutputStream().close();
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
      }
      Leftovers.checkRunning();
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      Leftovers.end(process);
    }
  }
}

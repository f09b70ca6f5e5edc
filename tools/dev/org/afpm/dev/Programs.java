package org.afpm.dev;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs other programs. One that fails ends this one with its status. */
final class Programs {
  private Programs() {}

  /** Runs this Java, with the options of AFPM_JAVA_OPTS. The words may begin with further ones. */
  static void java(List<Path> classPath, List<String> words) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-Djava.awt.headless=true", "-Dfile.encoding=UTF-8", "-Dafpm.root=" + Dev.ROOT));
    String options = System.getenv().getOrDefault("AFPM_JAVA_OPTS", "").strip();
    command.addAll(options.isEmpty() ? List.of() : List.of(options.split("\\s+")));
    command.addAll(List.of("-cp", joined(classPath)));
    command.addAll(words);
    run(new ProcessBuilder(command));
  }

  static String joined(List<Path> classPath) {
    return String.join(File.pathSeparator, classPath.stream().map(Path::toString).toList());
  }

  static void run(ProcessBuilder program) {
    await(start(program.inheritIO()));
  }

  /** The lines that git prints in this checkout. */
  static List<String> git(String... arguments) {
    Process git =
        start(
            new ProcessBuilder(Dev.concat(List.of("git"), List.of(arguments)))
                .directory(Dev.ROOT.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT));
    List<String> lines = git.inputReader(StandardCharsets.UTF_8).lines().toList();
    await(git);
    return lines;
  }

  private static Process start(ProcessBuilder program) {
    try {
      Process process = program.start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return process;
    } catch (IOException e) {
      throw new Failure(program.command().get(0) + " cannot be started: " + e.getMessage());
    }
  }

  private static void await(Process process) {
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new Failure("", status);
    }
  }
}

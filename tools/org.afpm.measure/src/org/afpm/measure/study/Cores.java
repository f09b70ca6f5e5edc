package org.afpm.measure.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Confines this process to some of its cores, with Linux's {@code taskset}. */
final class Cores {
  private static final Path STATUS = Path.of("/proc/self/status");

  private Cores() {}

  /** Does the work on the first so many cores, or unconfined on other systems. */
  static <T> T only(int count, Supplier<T> work) {
    if (!Files.exists(STATUS)) {
      return work.get();
    }
    try {
      String allowed =
          Files.readAllLines(STATUS).stream()
              .filter(line -> line.startsWith("Cpus_allowed_list:"))
              .findFirst()
              .orElseThrow()
              .split("\\s+")[1];
      confine(
          Stream.of(allowed.split(","))
              .map(range -> range.split("-"))
              .flatMapToInt(
                  ends ->
                      IntStream.rangeClosed(
                          Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])))
              .limit(count)
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(",")));
      try {
        return work.get();
      } finally {
        confine(allowed);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A thread that ends just then makes taskset fail, so it has a second try. */
  private static void confine(String cores) throws IOException {
    ProcessBuilder taskset =
        new ProcessBuilder(
                "taskset",
                "--all-tasks",
                "--pid",
                "--cpu-list",
                cores,
                Long.toString(ProcessHandle.current().pid()))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    if (taskset.start().onExit().join().exitValue() != 0
        && taskset.start().onExit().join().exitValue() != 0) {
      throw new IOException("taskset could not confine the process to the cores " + cores);
    }
  }
}

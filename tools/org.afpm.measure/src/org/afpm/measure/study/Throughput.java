package org.afpm.measure.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.afpm.measure.Timing;

/**
 * The designs that a study solves in a second on so many cores. Each count gets a Java of its own,
 * which sizes its collector and its pools for those cores. One that is confined after its start
 * would have threads for two cores fight over one, and so make the second core look better.
 */
public final class Throughput {
  private static final Path STATUS = Path.of("/proc/self/status");
  private static final double WARM_UP_SECONDS = 30;
  private static final int RUNS = 3;

  private Throughput() {}

  /** Prints the throughput for studies of the given number of designs. */
  public static void main(String[] arguments) {
    int designs = Integer.parseInt(arguments[0]);
    int threads = Runtime.getRuntime().availableProcessors();
    System.out.println(
        designs
            / Timing.median(
                WARM_UP_SECONDS, RUNS, () -> StudyBenchmark.solved(designs, threads, row -> {})));
  }

  static double on(int cores, int designs) {
    try {
      List<String> command = new ArrayList<>();
      if (Files.exists(STATUS)) {
        command.addAll(List.of("taskset", "--cpu-list", firstAllowed(cores)));
      }
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      command.addAll(
          List.of(
              "-XX:ActiveProcessorCount=" + cores,
              "-cp",
              System.getProperty("java.class.path"),
              Throughput.class.getName(),
              Integer.toString(designs)));
      Process java =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (java.onExit().join().exitValue() != 0) {
        throw new IOException("The study on %s cores failed".formatted(cores));
      }
      return Double.parseDouble(printed.strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The first so many of the cores that Linux lets this process use. */
  private static String firstAllowed(int count) throws IOException {
    String allowed =
        Files.readAllLines(STATUS).stream()
            .filter(line -> line.startsWith("Cpus_allowed_list:"))
            .findFirst()
            .orElseThrow()
            .split("\\s+")[1];
    return Stream.of(allowed.split(","))
        .map(range -> range.split("-"))
        .flatMapToInt(
            ends ->
                IntStream.rangeClosed(
                    Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])))
        .limit(count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(","));
  }
}

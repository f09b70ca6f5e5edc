package org.afpm.measure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Other programs for a benchmark, with what Linux tells of their use of the machine. */
public final class Processes {
  /** The clock of {@code /proc}, in Hz. */
  private static final double TICKS = 100;

  /** After the program's name in {@code stat}, where the times of its ended children stand. */
  private static final int CHILDREN = 13;

  private Processes() {}

  /** What a program printed, and its peak resident set in MB. */
  public record Ended(String output, double megabytes) {}

  public static Ended run(List<String> command) {
    try {
      Path output = Files.createTempFile("afpm-measure", ".txt");
      try {
        Process process =
            new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
          peak = Math.max(peak, peakMegabytes(process));
        }
        if (process.exitValue() != 0) {
          throw new IllegalStateException(command + " failed");
        }
        return new Ended(Files.readString(output), peak);
      } finally {
        Files.delete(output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static double peakMegabytes(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+) kB")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) * 1024 / 1e6 : 0;
    } catch (IOException ended) {
      return 0;
    }
  }

  /** The processor time so far of this program and of those that it has run, in s. */
  public static double processorTime() {
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"));
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ");
      return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3
          + (Long.parseLong(fields[CHILDREN]) + Long.parseLong(fields[CHILDREN + 1])) / TICKS;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

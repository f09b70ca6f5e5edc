package org.afpm.measure.field;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Timing;

/** The built command, from the start of its process to the end. */
public final class CommandBenchmark implements Benchmark {
  private static final int RUNS = 7;

  @Override
  public String name() {
    return "command";
  }

  @Override
  public String title() {
    return "The command";
  }

  @Override
  public String method() {
    return "`./afpm` from process start to exit, the median of 7. Memory is the process's peak resident set, on Linux.";
  }

  @Override
  public List<Figure> figures() {
    String he = Designs.examplePath("he").toString();
    return List.of(
        new Figure(
            "`afpm --help`", Timing.median(1, RUNS, () -> run("--help")), "s", "at most 1.5"),
        new Figure(
            "`afpm run` on He's machine",
            Timing.median(1, RUNS, () -> run("run", he)),
            "s",
            "at most 4"),
        new Figure("Its memory", run("run", he), "MB", "at most 500"));
  }

  /** Returns the peak memory in MB. */
  private static double run(String... arguments) {
    List<String> command =
        Stream.concat(Stream.of(Designs.ROOT.resolve("afpm").toString()), Stream.of(arguments))
            .toList();
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      double peak = 0;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakMegabytes(process));
      }
      if (process.exitValue() != 0) {
        throw new IllegalStateException(command + " failed");
      }
      return peak;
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
}

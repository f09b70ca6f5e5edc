package org.afpm.measure.field;

import java.util.List;
import java.util.stream.Stream;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;
import org.afpm.measure.Processes;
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
    return Processes.run(command).megabytes();
  }
}

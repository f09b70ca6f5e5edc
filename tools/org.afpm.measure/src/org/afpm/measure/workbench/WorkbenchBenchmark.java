package org.afpm.measure.workbench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.afpm.measure.Benchmark;
import org.afpm.measure.Designs;

/** The built product's window, watched from outside on a virtual screen. */
public final class WorkbenchBenchmark implements Benchmark {

  @Override
  public String name() {
    return "workbench";
  }

  @Override
  public String title() {
    return "The workbench";
  }

  @Override
  public String method() {
    return "`afpm he.afpm` on a 1920×1080 Xvfb screen, on Linux. A second program watches the pixels and presses the keys,"
        + " so every time includes painting, and that program's own load. An edit is one press of the up or down key in the"
        + " air gap's field. Starts are the median of 3, the first of them in a new workspace; edits are the median of 15.";
  }

  @Override
  public List<Figure> figures() {
    Map<String, Double> times = watch();
    return List.of(
        new Figure("Start to the window", times.get("window"), "s", "at most 8"),
        new Figure("Start to the first figures", times.get("started"), "s", ""),
        new Figure("Edit to the new drawing", 1e3 * times.get("drawing"), "ms", "at most 150"),
        new Figure("Edit to the first figures", 1e3 * times.get("estimate"), "ms", "at most 150"),
        new Figure("Edit to the figures of slice-fem", times.get("solved"), "s", ""));
  }

  private static Map<String, Double> watch() {
    String home =
        Objects.requireNonNull(System.getProperty("afpm.home"), "./measure sets afpm.home");
    try {
      Process watcher =
          new ProcessBuilder(
                  "xvfb-run",
                  "--auto-servernum",
                  "--server-args=-screen 0 1920x1080x24",
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:+UseSerialGC",
                  "-cp",
                  System.getProperty("java.class.path"),
                  WindowWatcher.class.getName(),
                  Path.of(home, "afpm").toString(),
                  Designs.examplePath("he").toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(watcher.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (watcher.waitFor() != 0) {
        throw new IllegalStateException("The window could not be timed:\n" + output);
      }
      return output
          .lines()
          .filter(line -> line.matches("\\w+=[\\d.E-]+"))
          .map(line -> line.split("="))
          .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1])));
    } catch (IOException e) {
      throw new UncheckedIOException("This benchmark needs xvfb-run.", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}

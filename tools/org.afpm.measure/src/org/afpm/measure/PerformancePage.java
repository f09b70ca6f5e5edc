package org.afpm.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.afpm.io.Decimals;

/** Keeps the measured sections of {@code docs/performance.md}. */
final class PerformancePage {
  private PerformancePage() {}

  /** Runs the benchmark, prints its section, and puts that in the place of the page's old one. */
  static void update(Benchmark benchmark) throws IOException {
    String heading = "\n## " + benchmark.title() + "\n";
    StringBuilder section = new StringBuilder(heading);
    section.append(
        "\n`./measure speed %s`. %s\n\n".formatted(benchmark.name(), benchmark.method().strip()));
    section.append("| What | Measured | Unit | Target |\n|---|--:|---|---|\n");
    for (Benchmark.Figure figure : benchmark.figures()) {
      section.append(
          "| %s | %s | %s | %s |\n"
              .formatted(
                  figure.subject(),
                  Decimals.format(figure.value(), 3),
                  figure.unit(),
                  figure.target()));
    }
    System.out.print(section);
    Path file = Designs.ROOT.resolve("docs/performance.md");
    String page = Files.readString(file);
    int start = page.contains(heading) ? page.indexOf(heading) : page.length();
    int end = page.indexOf("\n## ", start + 1);
    Files.writeString(
        file, page.substring(0, start) + section + (end < 0 ? "" : page.substring(end)));
  }
}

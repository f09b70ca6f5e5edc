package org.afpm.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.afpm.measure.fem3d.StoredRuns;
import org.afpm.measure.getdp.NoLoadValidation;
import org.afpm.measure.getdp.ReferenceTable;

/** The program behind {@code ./measure}. */
public final class Measure {
  private Measure() {}

  public static void main(String[] arguments) throws IOException {
    List<String> words = List.of(arguments);
    if (words.indexOf("validation") == 0) {
      ValidationPage.write(
          all(Validation.class), Pattern.compile(String.join("|", words.subList(1, words.size()))));
      return;
    }
    if (words.equals(List.of("reference"))) {
      for (Map.Entry<Path, String> page : ReferencePages.all().entrySet()) {
        Files.writeString(page.getKey(), page.getValue());
      }
      return;
    }
    if (words.size() == 2 && words.get(0).equals("record")) {
      Baseline.record(Path.of(words.get(1)));
      return;
    }
    if (words.size() > 1 && words.get(0).equals("compare")) {
      Pattern names = Pattern.compile(String.join("|", words.subList(2, words.size())));
      System.exit(Baseline.holds(Path.of(words.get(1)), names) ? 0 : 1);
    }

    if (words.equals(List.of("3d", "no-load"))) {
      NoLoadValidation.regenerate();
      return;
    }
    if (words.size() > 2 && words.get(0).equals("3d")) {
      ReferenceTable.regenerate(words.get(1), words.subList(2, words.size()));
      return;
    }
    if (words.size() == 2 && words.get(0).equals("fem3d")) {
      StoredRuns.valueOf(words.get(1).toUpperCase(Locale.ROOT)).complete();
      return;
    }
    speed(words);
  }

  private static void speed(List<String> words) throws IOException {
    List<Benchmark> benchmarks = all(Benchmark.class);
    List<String> names = benchmarks.stream().map(Benchmark::name).toList();
    List<String> wanted = words.size() > 1 ? words.subList(1, words.size()) : names;
    if (words.indexOf("speed") != 0 || !names.containsAll(wanted)) {
      System.err.println(
          "Usage: ./measure validation [PATTERN]...\n       ./measure reference\n       ./measure 3d no-load|ID REFINEMENT...\n       ./measure fem3d spread|further|cogging\n       ./measure record FILE\n       ./measure compare FILE [PATTERN]...\n       ./measure speed ["
              + String.join("|", names)
              + "]...");
      System.exit(2);
    }
    for (Benchmark benchmark : benchmarks) {
      if (wanted.contains(benchmark.name())) {
        PerformancePage.update(benchmark);
      }
    }
  }

  private static <T> List<T> all(Class<T> kind) {
    return ServiceLoader.load(kind).stream().map(ServiceLoader.Provider::get).toList();
  }
}

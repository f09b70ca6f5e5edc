package org.afpm.dev;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the plain JUnit tests of one bundle on a flat class path. */
final class Tests {
  private static final String SLOW = "--slow";

  private Tests() {}

  /** Takes the bundle's name, and then {@code --slow} or the names of test classes and methods. */
  static void run(Tree tree, Builder builder, List<String> words) {
    if (words.isEmpty()) {
      throw new Failure("name the bundle to test.");
    }
    Bundle bundle = tree.named(words.get(0));
    List<Path> classPath = builder.buildTests(bundle);
    List<String> names = words.stream().skip(1).filter(word -> !word.equals(SLOW)).toList();
    List<String> command =
        new ArrayList<>(
            List.of(
                "-ea",
                "-XX:+UseSerialGC",
                "-Djqwik.reporting.onlyfailures=true",
                "-Djqwik.database=",
                "org.junit.platform.console.ConsoleLauncher",
                "execute",
                "--disable-banner",
                "--disable-ansi-colors",
                "--details=summary",
                "--fail-if-no-tests"));
    if (names.isEmpty()) {
      command.add("--scan-classpath=" + bundle.testClasses());
      command.addAll(words.contains(SLOW) ? List.of() : List.of("--exclude-tag=slow"));
    }
    for (String name : names) {
      String[] parts = name.split("#", 2);
      command.add("--select-class=" + qualified(bundle, parts[0]));
      if (parts.length > 1) {
        command.add("--include-methodname=.*#" + parts[1] + ".*");
      }
    }
    Programs.java(classPath, command);
  }

  private static String qualified(Bundle bundle, String simpleName) {
    Path file =
        bundle.tests().stream()
            .filter(each -> each.endsWith(simpleName + ".java"))
            .findFirst()
            .orElseThrow(() -> new Failure(bundle.name() + " has no test " + simpleName + "."));
    return bundle.typeOf(file);
  }
}

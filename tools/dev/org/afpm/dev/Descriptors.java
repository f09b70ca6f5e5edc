package org.afpm.dev;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Mends or checks the files that follow from the code: manifests, service lists and features. */
final class Descriptors {
  private static final String CHECK = "--check";

  private Descriptors() {}

  static void run(Tree tree, Builder builder, List<String> words) {
    boolean check = words.equals(List.of(CHECK));
    if (!check && !words.isEmpty()) {
      throw new Failure("manifests takes only " + CHECK + ".");
    }
    builder.build(tree.all());
    Map<Path, String> files = new Wiring(tree).files();
    ClassLoader loader = Compiler.loader(builder.classPath(tree.all()));
    tree.all().forEach(bundle -> files.putAll(Services.files(bundle, loader)));
    files.entrySet().removeIf(file -> Disk.read(file.getKey()).equals(file.getValue()));
    files.forEach(
        (file, text) -> {
          System.out.println(Dev.ROOT.relativize(file));
          printSurplus("  + ", text, Disk.read(file));
          printSurplus("  - ", Disk.read(file), text);
        });
    if (!check) {
      files.forEach(Descriptors::replace);
    } else if (!files.isEmpty()) {
      throw new Failure("these files do not match the code. Run ./dev manifests to mend them.");
    }
  }

  private static void replace(Path file, String text) {
    if (text.isEmpty()) {
      file.toFile().delete();
    } else {
      Disk.write(file, text);
    }
  }

  private static void printSurplus(String mark, String text, String other) {
    Set<String> known = other.lines().map(Descriptors::entry).collect(Collectors.toSet());
    text.lines()
        .map(Descriptors::entry)
        .filter(entry -> !known.contains(entry))
        .forEach(entry -> System.out.println(mark + entry));
  }

  /** A line without what depends on its place in a list. */
  private static String entry(String line) {
    return line.replaceAll("^(\\w+-Package|Require-Bundle):|,$", "").strip();
  }
}

package org.afpm.dev;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The build's formatter and linter, on the files that differ from main. */
final class Style {
  /** The formatter parses with the JDK's own compiler. */
  private static final List<String> COMPILER_PACKAGES =
      List.of("api", "code", "comp", "file", "main", "parser", "tree", "util");

  private Style() {}

  static void mendAndCheck() {
    List<String> files =
        Stream.of(
                Programs.git("diff", "--name-only", "--merge-base", "main"),
                Programs.git("ls-files", "--others", "--exclude-standard"))
            .flatMap(List::stream)
            .filter(name -> name.endsWith(".java"))
            .map(Dev.ROOT::resolve)
            .filter(Files::exists)
            .map(Path::toString)
            .toList();
    if (files.isEmpty()) {
      return;
    }
    List<String> format = new ArrayList<>();
    COMPILER_PACKAGES.forEach(
        name ->
            format.add("--add-exports=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED"));
    format.addAll(
        List.of(
            "com.google.googlejavaformat.java.Main", "--replace", "--skip-reflowing-long-strings"));
    Programs.java(Libraries.formatter(), Dev.concat(format, files));
    Programs.java(
        Libraries.checkstyle(),
        Dev.concat(
            List.of(
                "com.puppycrawl.tools.checkstyle.Main",
                "-c",
                Dev.ROOT.resolve("releng/checkstyle.xml").toString()),
            files));
  }
}

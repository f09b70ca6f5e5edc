package org.afpm.dev;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The jars that the build pins, from the user's Maven repository. Maven is asked once for each set.
 */
final class Libraries {
  static final String TARGET = "target-platform/afpm.target";

  private static final Pattern COORDINATES =
      Pattern.compile(
          "<dependency>\\s*<groupId>([^<]+)</groupId><artifactId>([^<]+)</artifactId><version>([^<]+)</version>");

  /** The compiler of the Tycho that the build uses. */
  private static final String COMPILER = "org.eclipse.jdt:ecj:3.41.0";

  private Libraries() {}

  /** The target platform. The fragments of SWT all have the same API, so any serves to compile. */
  static List<Path> platform() {
    return resolve(declared(TARGET, ".*"), false);
  }

  static List<Path> compiler() {
    return resolve(List.of(COMPILER), false);
  }

  static List<Path> tests() {
    String jupiter = property("junit.version");
    // jqwik would bring a later platform than Jupiter has.
    String platform = "org.junit.platform:junit-platform-";
    return resolve(
        Dev.concat(
            List.of(
                "org.junit.jupiter:junit-jupiter:" + jupiter,
                platform + "console:1" + jupiter.substring(1),
                platform + "engine:1" + jupiter.substring(1),
                platform + "commons:1" + jupiter.substring(1)),
            declared("tests/pom.xml", "net\\.jqwik:.*")),
        true);
  }

  static List<Path> modelGenerator() {
    String pom = "bundles/org.afpm.model/pom.xml";
    return Dev.concat(
        resolve(declared(pom, "org\\.eclipse\\.emf:.*"), false),
        resolve(declared(pom, "org\\.eclipse\\.jdt:.*"), true));
  }

  static List<Path> formatter() {
    // The build's later value is for Java 21 and up.
    String version =
        Runtime.version().feature() < 21
            ? property("afpm.formatter")
            : properties("afpm.formatter").reduce((first, last) -> last).orElseThrow();
    return resolve(List.of("com.google.googlejavaformat:google-java-format:" + version), true);
  }

  static List<Path> checkstyle() {
    return resolve(declared("pom.xml", ".*:checkstyle:.*"), true);
  }

  private static String property(String name) {
    return properties(name).findFirst().orElseThrow();
  }

  private static Stream<String> properties(String name) {
    return Pattern.compile("<" + name + ">([^<]+)<")
        .matcher(Disk.read(Dev.ROOT.resolve("pom.xml")))
        .results()
        .map(found -> found.group(1));
  }

  private static List<String> declared(String file, String wanted) {
    Matcher matcher = COORDINATES.matcher(Disk.read(Dev.ROOT.resolve(file)));
    return matcher
        .results()
        .map(found -> found.group(1) + ":" + found.group(2) + ":" + found.group(3))
        .filter(coordinates -> coordinates.matches(wanted))
        .distinct()
        .toList();
  }

  private static List<Path> resolve(List<String> artifacts, boolean transitive) {
    // Outside the tree, so that Maven does not load Tycho, and all checkouts share the answer.
    Path cache =
        Path.of(
            System.getenv()
                .getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache"));
    Path folder = cache.resolve("afpm/libraries").resolve(Disk.digest(artifacts));
    Path list = folder.resolve("classpath");
    if (!Files.exists(list) || !read(list).stream().allMatch(Files::exists)) {
      Disk.write(folder.resolve("pom.xml"), pom(artifacts, transitive));
      Programs.run(
          new ProcessBuilder(
                  File.separatorChar == '/' ? "mvn" : "mvn.cmd",
                  "--batch-mode",
                  "--quiet",
                  "dependency:build-classpath",
                  "-Dmdep.outputFile=classpath")
              .directory(folder.toFile()));
    }
    return read(list);
  }

  private static List<Path> read(Path list) {
    return Stream.of(Disk.read(list).strip().split(File.pathSeparator)).map(Path::of).toList();
  }

  private static String pom(List<String> artifacts, boolean transitive) {
    String exclusions =
        "<exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>";
    return artifacts.stream()
        .map(coordinates -> coordinates.split(":"))
        .map(
            parts ->
                "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s</dependency>"
                    .formatted(parts[0], parts[1], parts[2], transitive ? "" : exclusions))
        .collect(
            Collectors.joining(
                "\n",
                "<project><modelVersion>4.0.0</modelVersion><groupId>org.afpm</groupId>"
                    + "<artifactId>libraries</artifactId><version>1</version><dependencies>\n",
                "\n</dependencies></project>\n"));
  }
}

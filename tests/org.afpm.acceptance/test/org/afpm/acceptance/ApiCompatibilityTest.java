package org.afpm.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.afpm.measure.Designs;
import org.afpm.solver.Context;
import org.junit.jupiter.api.Test;

/**
 * Keeps the exported API as it was released. {@code api.txt} has a line for each public element.
 * Within a major version no line may go. A new one comes with a higher minor version of its
 * package.
 */
class ApiCompatibilityTest {
  private static final List<String> BUNDLES =
      List.of("org.afpm.solver", "org.afpm.library", "org.afpm.testkit");

  /** The product makes these records, and a minor release may give them more components. */
  private static final Pattern READ_ONLY =
      Pattern.compile(
          "org\\.afpm\\.solver\\.(machine\\.(?!Current).*|material\\.(Steel|MagnetMaterial|Conductor)|SolveRequest|(Leakage|Evaluation)\\$Request|data\\.Findings)");

  private static final String TO_IMPLEMENT = "public abstract ";

  @Test
  void releasedApiStandsAndAdditionsAreRecorded() throws IOException, ClassNotFoundException {
    List<String> released;
    try (InputStream in = getClass().getResourceAsStream("api.txt")) {
      released = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    Set<String> now = new TreeSet<>();
    for (String bundle : BUNDLES) {
      Path sources = Designs.ROOT.resolve(Path.of("bundles", bundle, "src"));
      try (Stream<Path> files = Files.walk(sources)) {
        for (Path file :
            files
                .filter(each -> each.getFileName().toString().matches("[A-Z].*\\.java"))
                .toList()) {
          describe(
              Class.forName(
                  sources
                      .relativize(file)
                      .toString()
                      .replace(".java", "")
                      .replace(File.separatorChar, '.')),
              now);
        }
      }
    }
    Path current =
        Files.write(
            Files.createDirectories(Designs.ROOT.resolve("target")).resolve("api.txt"), now);
    assertEquals(
        List.of(),
        released.stream().filter(line -> !now.contains(line)).toList(),
        "These break plug-ins");
    assertEquals(
        List.of(),
        now.stream().filter(line -> !released.contains(line)).toList(),
        "These are new. Raise the minor version of their packages, and copy "
            + current
            + " over api.txt");
  }

  /** Only the product implements {@link Context}, so that may gain methods. */
  private static void describe(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    Stream.of(type.getDeclaredClasses()).forEach(inner -> describe(inner, lines));
    // One line holds all that an implementer has to write, so that a further abstract method breaks
    // it.
    List<String> duties =
        type.isSealed() || type == Context.class
            ? List.of()
            : Stream.of(type.getDeclaredMethods())
                .filter(method -> method.toString().startsWith(TO_IMPLEMENT))
                .map(Method::getName)
                .sorted()
                .toList();
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum()
                ? "enum"
                : type.isRecord()
                    ? "record"
                    : Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
    lines.add(type.getName() + " " + kind + (duties.isEmpty() ? "" : ", implement " + duties));
    Stream.concat(
            Stream.of(type.getGenericInterfaces()),
            Stream.ofNullable(type.getSuperclass())
                .filter(parent -> Throwable.class.isAssignableFrom(parent)))
        .forEach(parent -> lines.add(type.getName() + " is " + parent.getTypeName()));
    Stream.of(type.getFields())
        .filter(field -> field.getDeclaringClass() == type)
        .forEach(field -> lines.add(member(type, field.toGenericString())));
    List<Executable> members = new ArrayList<>(List.of(type.getDeclaredMethods()));
    if (!READ_ONLY.matcher(type.getName()).matches()) {
      members.addAll(List.of(type.getDeclaredConstructors()));
    }
    members.stream()
        .filter(each -> Modifier.isPublic(each.getModifiers()) && !each.isSynthetic())
        .filter(each -> !each.getName().matches("equals|hashCode|toString"))
        .forEach(each -> lines.add(member(type, each.toGenericString())));
  }

  private static String member(Class<?> type, String signature) {
    return type.getName()
        + ": "
        + signature
            .replace(type.getName() + ".", "")
            .replaceAll(
                "\\b(public|abstract|default|synchronized|final) |java\\.(lang|util)\\.", "");
  }
}

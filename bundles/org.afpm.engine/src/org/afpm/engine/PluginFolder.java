package org.afpm.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.afpm.io.Spelling;
import org.afpm.io.UserFiles;
import org.afpm.solver.InvalidInputException;

/** The folder whose jars extend the product. */
public record PluginFolder(Path path) {
  /** The folder that AFPM_PLUGINS names, or else the user's own. */
  public static PluginFolder standard() {
    String named = System.getenv("AFPM_PLUGINS");
    return new PluginFolder(
        named == null || named.isBlank()
            ? Path.of(System.getProperty("user.home"), ".afpm", "plugins")
            : Path.of(named).toAbsolutePath());
  }

  /** By name; none if there is no folder. */
  public List<Path> jars() {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(path)) {
      return entries.filter(PluginFolder::isJar).sorted().toList();
    } catch (IOException e) {
      throw new InvalidInputException(
          "The plug-in folder " + path + " cannot be read: " + UserFiles.reason(e) + ".", e);
    }
  }

  /**
   * Copies a plug-in in, in the place of any other version of it. One that does not work here is
   * refused, and the folder stays as it was.
   */
  public Plugin add(Path jar) {
    byte[] content = UserFiles.read(jar);
    String name = PluginJar.symbolicName(jar);
    List<Path> older = jars().stream().filter(each -> holds(each, name)).toList();
    Path copy = path.resolve(name + ".jar");
    Plugin tried = tryOut(jar, older);

    UserFiles.makeFolder(path);
    UserFiles.write(copy, content);
    older.stream().filter(each -> !each.equals(copy)).forEach(PluginFolder::delete);
    return new Plugin(copy, tried.contributions(), List.of());
  }

  private Plugin tryOut(Path jar, List<Path> replaced) {
    List<Path> trial = new ArrayList<>(jars());
    trial.removeAll(replaced);
    trial.add(jar);
    Plugin tried =
        Contributions.with(trial).plugins().stream()
            .filter(each -> each.jar().equals(jar))
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("Plug-ins are tried out only in OSGi"));
    if (!tried.problems().isEmpty()) {
      throw new InvalidInputException(String.join("\n", tried.problems()));
    }
    return tried;
  }

  /** Deletes the jar with this file name, which may leave out its extension. */
  public void remove(String name) {
    List<String> names = jars().stream().map(jar -> jar.getFileName().toString()).toList();
    String found =
        names.stream()
            .filter(each -> each.equals(name) || each.equals(name + ".jar"))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "There is no plug-in "
                            + Spelling.quote(name)
                            + " in "
                            + path
                            + "."
                            + Spelling.hint(name, names)));
    delete(path.resolve(found));
  }

  private static void delete(Path jar) {
    try {
      Files.delete(jar);
    } catch (IOException e) {
      throw new UncheckedIOException(jar + " was not deleted: " + UserFiles.reason(e) + ".", e);
    }
  }

  private static boolean holds(Path jar, String symbolicName) {
    try {
      return PluginJar.symbolicName(jar).equals(symbolicName);
    } catch (InvalidInputException damaged) {
      return false;
    }
  }

  /** Hidden files are drafts, or what macOS leaves beside a file on a shared drive. */
  private static boolean isJar(Path entry) {
    String name = entry.getFileName().toString();
    return name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith(".");
  }
}

package org.afpm.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.afpm.io.UserFiles;
import org.afpm.solver.InvalidInputException;

/** What a plug-in's manifest says of it. */
final class PluginJar {
  private PluginJar() {}

  /** Refuses a file that is no OSGi bundle. */
  static String symbolicName(Path file) {
    try (JarFile jar = new JarFile(file.toFile())) {
      Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
      String header =
          Objects.requireNonNullElse(
              manifest.getMainAttributes().getValue("Bundle-SymbolicName"), "");
      String name = header.replaceFirst(";.*", "").strip();
      if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
        throw new InvalidInputException(
            file
                + " is no OSGi bundle: its manifest has no valid Bundle-SymbolicName. 'afpm plugin new' writes a project that builds one.");
      }
      return name;
    } catch (IOException e) {
      throw new InvalidInputException(
          file + " is damaged, or no jar: " + UserFiles.reason(e) + ".", e);
    }
  }
}

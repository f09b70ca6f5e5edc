package org.afpm.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/** Builds plug-ins against the built product. */
final class PluginJars {
  private static final String COMPONENT =
      """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s">
        <implementation class="own.Own"/>
        <service><provide interface="org.afpm.solver.FieldSolver"/></service>
      </scr:component>
      """;

  private PluginJars() {}

  /**
   * Takes the source of the solver {@code own.Own}, and the versions of the API that it asks for.
   */
  static Path build(Path work, Path folder, String name, String java, String range)
      throws IOException {
    Path source = Files.writeString(work.resolve("Own.java"), java);
    try (DirectoryStream<Path> api =
        Files.newDirectoryStream(Installation.BUILT.resolve("plugins"), "org.afpm.solver_*")) {
      assertEquals(
          0,
          ToolProvider.getSystemJavaCompiler()
              .run(null, null, null, "-cp", api.iterator().next().toString(), source.toString()));
    }
    String manifest =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s\nService-Component: own.xml\nImport-Package: org.afpm.solver;version=\"%s\",\n org.afpm.solver.data,org.afpm.solver.field,org.afpm.solver.machine\n"
            .formatted(name, range);
    Path jar = folder.resolve(name + ".jar");
    try (JarOutputStream out =
        new JarOutputStream(
            Files.newOutputStream(jar),
            new Manifest(new ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))) {
      out.putNextEntry(new JarEntry("own/Own.class"));
      Files.copy(work.resolve("Own.class"), out);
      out.putNextEntry(new JarEntry("own.xml"));
      out.write(COMPONENT.formatted(name).getBytes(StandardCharsets.UTF_8));
    }
    return jar;
  }
}

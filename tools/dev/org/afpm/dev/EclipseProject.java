package org.afpm.dev;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Makes the checkout one plain Java project of the Eclipse IDE, on the class path of ./dev. */
final class EclipseProject {
  private static final String PROJECT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <projectDescription>
        <name>afpm</name>
        <buildSpec><buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand></buildSpec>
        <natures><nature>org.eclipse.jdt.core.javanature</nature></natures>
      </projectDescription>
      """;

  private static final String COMPILER =
      """
      eclipse.preferences.version=1
      org.eclipse.jdt.core.compiler.codegen.targetPlatform=17
      org.eclipse.jdt.core.compiler.compliance=17
      org.eclipse.jdt.core.compiler.source=17
      """;

  private static final String OUTPUT = "target/eclipse/";

  private EclipseProject() {}

  /** Takes a tree whose model has been generated. */
  static void write(Tree tree) {
    StringBuilder entries = new StringBuilder();
    for (Bundle bundle : tree.all()) {
      for (String sources : List.of("src", "src-gen", "test")) {
        entries.append(source(bundle, bundle.folder().resolve(sources), ""));
      }
      // Each bundle has an output folder of its own, since their service lists have equal names.
      entries.append(
          source(
              bundle,
              bundle.folder(),
              " including=\"META-INF/services/*\" excluding=\"src/|src-gen/|test/\""));
    }
    Dev.concat(Libraries.tests(), Libraries.platform()).stream()
        .distinct()
        .forEach(jar -> entries.append(entry("lib", jar.toString(), "")));
    entries.append(entry("con", "org.eclipse.jdt.launching.JRE_CONTAINER", ""));
    entries.append(entry("output", OUTPUT + "default", ""));
    Disk.write(Dev.ROOT.resolve(".project"), PROJECT);
    Disk.write(Dev.ROOT.resolve(".classpath"), "<classpath>\n" + entries + "</classpath>\n");
    Disk.write(Dev.ROOT.resolve(".settings/org.eclipse.jdt.core.prefs"), COMPILER);
    Disk.write(
        Dev.ROOT.resolve(".settings/org.eclipse.core.resources.prefs"),
        "eclipse.preferences.version=1\nencoding/<project>=UTF-8\n");
    System.out.println(
        "Import " + Dev.ROOT + " with File > Import > Existing Projects into Workspace.");
  }

  private static String source(Bundle bundle, Path folder, String filter) {
    return Files.isDirectory(folder)
        ? entry(
            "src",
            Dev.ROOT.relativize(folder).toString(),
            " output=\"" + OUTPUT + bundle.name() + "\"" + filter)
        : "";
  }

  private static String entry(String kind, String path, String attributes) {
    return "  <classpathentry kind=\"%s\" path=\"%s\"%s/>\n"
        .formatted(kind, path.replace('\\', '/').replace("&", "&amp;"), attributes);
  }
}

package org.afpm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afpm.engine.Json;
import org.afpm.engine.Plugin;
import org.afpm.engine.PluginFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Manages the plug-in folder, and starts new plug-ins. */
@Command(
    name = "plugin",
    header = "Add, list and write plug-ins.",
    description =
        "Plug-ins are jars in the folder that AFPM_PLUGINS names, or else in ~/.afpm/plugins.",
    footer = {
      "",
      "Example:",
      "  afpm plugin new my-solver",
      "  mvn -f my-solver package",
      "  afpm plugin add my-solver/target/my-solver-1.0.0.jar",
      "  afpm run hub.afpm --solver my-solver"
    })
final class PluginCommand {
  @ParentCommand private Afpm afpm;

  @Command(name = "list", header = "List the jars of the plug-in folder, with what each adds.")
  void list(@Mixin Output output) {
    List<Plugin> plugins = afpm.engine().contributions().plugins();
    if (output.json()) {
      afpm.console().json(Json.array(plugins, PluginCommand::json));
      return;
    }
    afpm.console()
        .out()
        .println(
            (plugins.isEmpty() ? "No plug-ins in " : "Plug-ins in ")
                + PluginFolder.standard().path());
    Table table = new Table("ll");
    plugins.forEach(
        plugin ->
            table.row(
                plugin.jar().getFileName().toString(),
                plugin.contributions().isEmpty() && !plugin.problems().isEmpty()
                    ? "not used"
                    : String.join(", ", plugin.contributions())));
    table.print(afpm.console().out());
    Output.printWarnings(afpm.console(), afpm.engine().contributions().problems());
  }

  @Command(
      name = "add",
      header = "Copy a jar into the plug-in folder, in the place of any other version of it.")
  void add(@Parameters(paramLabel = "JAR", description = "The plug-in.") Path jar) {
    Plugin added = PluginFolder.standard().add(jar);
    afpm.console()
        .out()
        .println(
            "Added "
                + added.jar()
                + (added.contributions().isEmpty()
                    ? ""
                    : ": " + String.join(", ", added.contributions())));
  }

  @Command(
      name = "remove",
      header = "Delete a jar from the plug-in folder. Designs keep its settings.")
  void remove(
      @Parameters(paramLabel = "NAME", description = "The jar's name, as listed.") String name) {
    PluginFolder.standard().remove(name);
  }

  @Command(
      name = "new",
      header = "Write a Maven project with a working plug-in and its contract test.")
  void create(
      @Parameters(paramLabel = "FOLDER", description = "A new or empty folder.") Path folder,
      @Option(
              names = "--id",
              paramLabel = "ID",
              description = "Its id; by default the folder's name.")
          Optional<String> id,
      @Option(
              names = "--kind",
              paramLabel = "KIND",
              defaultValue = "solver",
              description =
                  "solver, leakage, slotting, saturation, loss, importer, evaluation, analysis, exporter, view or page. Default: ${DEFAULT-VALUE}.")
          String kind,
      @Option(
              names = "--package",
              paramLabel = "NAME",
              defaultValue = "com.example.solver",
              description = "The Java package; by default ${DEFAULT-VALUE}.")
          String javaPackage) {
    String own =
        id.orElseGet(
            () ->
                String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", "-"));
    new StarterProject(Starter.named(kind), own, javaPackage).write(folder);
    afpm.console()
        .out()
        .println(
            "Wrote the "
                + kind
                + " "
                + own
                + ". "
                + folder.resolve("README.md")
                + " says how to go on.");
  }

  @Command(
      name = "repository",
      header = "Write the API, the test kit and the Java library as a Maven repository.")
  void repository(
      @Parameters(paramLabel = "FOLDER", description = "Where the repository goes.") Path folder) {
    MavenRepository.write(folder);
  }

  private static Json json(Plugin plugin) {
    return new Json()
        .put("file", plugin.jar().toString())
        .put("contributions", plugin.contributions())
        .put("problems", plugin.problems());
  }
}

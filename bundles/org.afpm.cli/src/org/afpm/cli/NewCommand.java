package org.afpm.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.afpm.engine.Engine;
import org.afpm.io.UserFiles;
import org.afpm.model.design.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a new design. */
@Command(
    name = "new",
    header = "Write a new design file.",
    description =
        "All settings apply together. Whatever they leave open is proportioned to suit them.",
    footer = {
      "",
      "Example:",
      "  afpm new hub.afpm --topology yasa --set outerDiameter=240 --set poles=20"
    })
final class NewCommand implements Runnable {
  @ParentCommand private Afpm afpm;

  @Parameters(paramLabel = "FILE", description = "The design file to write, usually NAME.afpm.")
  private Path file;

  @Option(
      names = "--topology",
      paramLabel = "T",
      description =
          "single-sided (the default), double-stator, yasa, torus-nn, torus-ns or coreless.")
  private Optional<String> topology = Optional.empty();

  @Mixin private Settings settings;

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  @Override
  public void run() {
    UserFiles.checkWritable(file);
    Map<String, String> all = settings.asMap();
    topology.ifPresent(word -> Settings.merge(all, "--topology", "topology", word));
    all.putIfAbsent("name", file.getFileName().toString().replaceFirst("\\.afpm$", ""));
    Engine engine = afpm.engine(file);
    Design design = engine.create(all);
    new NewDesignFile(file, force).write(design, engine);
    Engine.idleSettings(design, all.keySet()).forEach(afpm.console()::note);
  }
}

package org.afpm.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.afpm.engine.Snapshot;
import org.afpm.io.WriteLock;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Changes a design file. */
@Command(
    name = "set",
    header = "Change parameters in a design file.",
    description = "All settings apply together. The file changes only if the result is valid.",
    footer = {"", "Example:", "  afpm set hub.afpm airGap=1.2 magnet.thickness=5"})
final class SetCommand implements Runnable {
  @ParentCommand private Afpm afpm;

  @Parameters(index = "0", paramLabel = "FILE", description = "The design file.")
  private Path file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "KEY=VALUE",
      description = "The new values.")
  private List<String> pairs;

  @Override
  public void run() {
    Map<String, String> settings = Settings.parse(pairs);
    // A missing or damaged file is refused as such, and the slow start is over before the turn.
    ModelFormat.DESIGN.read(file);
    afpm.engine(file);
    WriteLock.during(
        file,
        () -> {
          Design design = Settings.apply(file, settings, afpm);
          Settings.naming(file, () -> Snapshot.of(design).orRefuse());
          ModelFormat.DESIGN.write(file, design);
        });
  }
}

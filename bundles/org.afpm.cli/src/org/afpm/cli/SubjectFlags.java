package org.afpm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.afpm.engine.Json;
import org.afpm.engine.Snapshot;
import org.afpm.engine.Subject;
import org.afpm.exchange.Export;
import org.afpm.io.UserFiles;
import org.afpm.model.design.Design;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The design, solver and load that a report or an export is made from. */
final class SubjectFlags {
  @Mixin private DesignFlags source;

  @Option(names = "--no-load", description = "Leave out the working current.")
  private boolean noLoad;

  /** Refuses an impossible design, and an output that would replace the design's own file. */
  Subject read(Afpm afpm, Path out) {
    Path file = source.file();
    Design design = source.read(afpm);
    Settings.naming(file, () -> Snapshot.of(design).orRefuse());
    try {
      if (Files.exists(out) && Files.isSameFile(out, file)) {
        throw new InvalidInputException(
            "--out is the design file " + file + " itself; name another file.");
      }
    } catch (IOException e) {
      throw new InvalidInputException(out + " cannot be used: " + UserFiles.reason(e) + ".", e);
    }
    return new Subject(
        afpm.engine(), design, source.solver(design), file.getFileName().toString(), noLoad);
  }

  /** Prints the files that were written. */
  static void print(Console console, Output output, Export export) {
    List<Path> files = export.files();
    List<String> warnings = export.notices();
    if (output.json()) {
      List<String> names = files.stream().map(Path::toString).toList();
      console.json(new Json().put("files", names).put("warnings", warnings));
    } else {
      files.forEach(each -> console.out().println("Wrote " + each));
      Output.printWarnings(console, warnings);
    }
  }
}

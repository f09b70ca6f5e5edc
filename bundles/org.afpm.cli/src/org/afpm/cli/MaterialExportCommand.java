package org.afpm.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.afpm.io.Spelling;
import org.afpm.io.StoredFile;
import org.afpm.io.TextDecoding;
import org.afpm.io.UserFiles;
import org.afpm.materials.exchange.MaterialExport;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a material for another program. */
@Command(
    name = "export",
    header = "Write a material as CSV or for FEMM.",
    description =
        "The CSV holds all of the material, and imports as the same. The FEMM block goes into matlib.dat.",
    footer = {"", "Example:", "  afpm material export M270-35A --out m270.csv"})
final class MaterialExportCommand implements Runnable {
  @ParentCommand private MaterialCommand parent;

  @Parameters(paramLabel = "NAME", description = "The material.")
  private String name;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write; standard output by default.")
  private Optional<Path> out = Optional.empty();

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "csv or femm. By default femm for a file that ends in .dat, else csv.")
  private Optional<String> format = Optional.empty();

  @Option(names = "--force", description = "Replace a library or design that --out names.")
  private boolean force;

  @Mixin private Output output;

  @Override
  public void run() {
    Console console = parent.afpm().console();
    Material material = parent.afpm().libraries().get(name);
    MaterialExport export =
        format
            .map(MaterialExportCommand::named)
            .or(() -> out.map(MaterialExport::suiting))
            .orElse(MaterialExport.CSV);
    String text = export.text(material);
    out.ifPresent(file -> write(file, text));
    if (output.json()) {
      console.json(
          MaterialJson.of(
              MaterialJson.whole(material, material.getOrigin()),
              export.omission(material).stream().toList()));
      return;
    }
    export.omission(material).ifPresent(console::note);
    if (out.isEmpty()) {
      console.out().print(text);
    }
  }

  /** One material in the place of a whole library would lose the others. */
  private void write(Path file, String text) {
    StoredFile.checkReplaceable(file, StoredFile.LIBRARY, StoredFile.DESIGN);
    String held =
        Files.isRegularFile(file) && !force ? TextDecoding.decode(UserFiles.read(file)) : "";
    if (held.contains("urn:afpm:")
        || held.indexOf("<BeginBlock>") != held.lastIndexOf("<BeginBlock>")) {
      throw new InvalidInputException(
          file
              + " is a library or a design, which the export would replace. Name another file, or give --force.");
    }
    UserFiles.write(file, text);
  }

  private static MaterialExport named(String word) {
    return Spelling.choice("--format", word, MaterialExport.values());
  }
}

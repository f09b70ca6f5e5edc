package org.afpm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.afpm.engine.ContributionKind;
import org.afpm.engine.Engine;
import org.afpm.engine.Json;
import org.afpm.engine.OptionValues;
import org.afpm.io.UserFiles;
import org.afpm.materials.BuiltInMaterials;
import org.afpm.materials.LibraryDraft;
import org.afpm.materials.MaterialKind;
import org.afpm.materials.MaterialSummary;
import org.afpm.materials.exchange.ImportedMaterial;
import org.afpm.materials.exchange.MaterialImport;
import org.afpm.model.Problem;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Reads materials from a file. */
@Command(
    name = "import",
    header = "Read materials from a file, and save them in a library.",
    sortOptions = false,
    description = {
      "Without --library it shows what it reads, and saves nothing.",
      "",
      "The format is detected from the content: tables in CSV, TSV, text or xlsx, Ansys .tab and thyssenkrupp text (table); FEMM matlib.dat (femm); Ansys .amat (ansys); Motor-CAD .mdb (motor-cad); Pyleecan JSON (pyleecan); an .afpmlib or .afpm file. Where a table is unclear, the message names the option that settles it.",
      "",
      "A material that the library has already is completed with what it lacks, so a B-H curve and its losses may come from several files under one --name."
    },
    footer = {
      "",
      "Examples:",
      "  afpm material import bh.csv --name M250-35A --h-unit Oe --b-unit kG --library user",
      "  afpm material import matlib.dat --only 'M-19 Steel' --library team.afpmlib"
    })
final class MaterialImportCommand implements Runnable {
  @ParentCommand private MaterialCommand parent;

  @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
  private Path file;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The name for the one material that is read.")
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "Read only this material of the file; repeat it for more.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--replace",
      description = "Overwrite what a material of the same name has already.")
  private boolean replace;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Give a figure, such as sheetThickness=0.35. 'afpm material set --help' lists the keys.")
  private List<String> pairs = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "ID",
      description = "The importer to use; 'afpm solvers' lists them.")
  private Optional<String> format = Optional.empty();

  @Mixin private ImportFlags flags;
  @Mixin private Output output;

  @Override
  public void run() {
    Afpm afpm = parent.afpm();
    Engine engine = Engine.standard();
    engine.contributions().problems().forEach(afpm.console()::note);
    boolean piped = file.toString().equals("-");
    String label = piped ? "standard input" : file.toString();
    MaterialImport read =
        MaterialImport.read(
            engine.contributions().of(ContributionKind.IMPORTER),
            new MaterialImport.Input(
                label,
                piped ? UserFiles.read(System.in, label) : UserFiles.read(file),
                format,
                importer -> OptionValues.of(importer, flags.texts()),
                only,
                Settings.parse(pairs)));
    List<Material> entries = read.materials().stream().map(ImportedMaterial::entry).toList();
    name.ifPresent(wanted -> rename(entries, wanted));
    List<String> warnings = new ArrayList<>(read.warnings());
    List<String> outcomes = Collections.nCopies(entries.size(), "read");
    String library = "";
    if (!afpm.namedLibraries().isEmpty()) {
      library = parent.target().name();
      List<Material> stored = new ArrayList<>();
      outcomes =
          parent
              .target()
              .change(
                  draft ->
                      entries.stream()
                          .map(
                              entry -> {
                                String outcome =
                                    draft.merge(entry, replace).name().toLowerCase(Locale.ROOT);
                                stored.add(draft.get(entry.getName()));
                                return outcome;
                              })
                          .toList());
      read = read.as(stored);
      warnings = new ArrayList<>(read.warnings());
      List<String> hiding =
          entries.stream()
              .map(Material::getName)
              .filter(BuiltInMaterials.INSTANCE.library()::has)
              .toList();
      if (!hiding.isEmpty()) {
        warnings.add(
            "Where this library is in use, it hides the built-in "
                + String.join(", ", hiding)
                + ".");
      }
    }
    print(read, outcomes, library, warnings);
  }

  private void rename(List<Material> entries, String wanted) {
    if (entries.size() != 1) {
      throw new InvalidInputException(
          "--name needs one material, but %s has %s. Pick one with --only."
              .formatted(file, entries.size()));
    }
    Problem.refuse(LibraryDraft.nameFault(wanted));
    entries.get(0).setName(wanted.strip());
  }

  private void print(
      MaterialImport read, List<String> outcomes, String library, List<String> warnings) {
    Console console = parent.afpm().console();
    List<Json> list = new ArrayList<>();
    Table table = new Table("llll").row("NAME", "KIND", "STATUS", "DATA");
    for (int i = 0; i < outcomes.size(); i++) {
      Material entry = read.materials().get(i).entry();
      table.row(
          entry.getName(),
          MaterialKind.of(entry).word(),
          outcomes.get(i),
          MaterialSummary.of(entry));
      if (output.json()) {
        list.add(MaterialJson.whole(entry, library).put("status", outcomes.get(i)));
      }
    }
    if (output.json()) {
      console.json(MaterialJson.of(list, warnings));
      return;
    }
    if (outcomes.size() == 1 && library.isEmpty()) {
      MaterialText.print(console.out(), read.materials().get(0).entry());
    } else {
      table.print(console.out());
    }
    Output.printWarnings(console, warnings);
    console
        .out()
        .println(
            library.isEmpty()
                ? "\nNothing was saved. To keep it, add --library FILE.afpmlib, or --library user."
                : "\nSaved in " + parent.target().path() + ".");
  }
}

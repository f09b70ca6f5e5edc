package org.afpm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.afpm.engine.Json;
import org.afpm.materials.Library;
import org.afpm.materials.MaterialKind;
import org.afpm.materials.MaterialSummary;
import org.afpm.model.material.Material;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lists and searches the materials. */
@Command(
    name = "list",
    header = "List or search the materials.",
    description = "With --library it lists only that library; add --library built-in to see both.",
    footer = {"", "Example:", "  afpm material list ndfeb sh --kind magnet"})
final class MaterialListCommand implements Runnable {
  @ParentCommand private MaterialCommand parent;

  @Parameters(paramLabel = "WORD", description = "Words that the name, source or notes must hold.")
  private List<String> words = new ArrayList<>();

  @Option(names = "--kind", paramLabel = "KIND", description = "steel, magnet or conductor.")
  private Optional<String> kind = Optional.empty();

  @Mixin private Output output;

  @Override
  public void run() {
    Afpm afpm = parent.afpm();
    Optional<MaterialKind> wanted = kind.map(MaterialKind::named);
    List<Library> libraries =
        afpm.namedLibraries().isEmpty() ? afpm.libraries().all() : afpm.libraries().named();
    List<Json> list = new ArrayList<>();
    Table table = new Table("llll").row("NAME", "KIND", "LIBRARY", "DATA");
    for (int i = 0; i < libraries.size(); i++) {
      Library library = libraries.get(i);
      for (Material material : library.search(String.join(" ", words))) {
        if (wanted.orElse(MaterialKind.of(material)) == MaterialKind.of(material)) {
          boolean hidden =
              libraries.subList(0, i).stream().anyMatch(earlier -> earlier.has(material.getName()));
          list.add(MaterialJson.brief(material, library.name()).put("hidden", hidden));
          table.row(
              material.getName(),
              MaterialKind.of(material).word(),
              library.name() + (hidden ? " (hidden)" : ""),
              MaterialSummary.of(material));
        }
      }
    }
    if (output.json()) {
      afpm.console().json(MaterialJson.of(list, List.of()));
    } else if (list.isEmpty()) {
      afpm.console().out().println("No material was found.");
    } else {
      table.print(afpm.console().out());
    }
  }
}

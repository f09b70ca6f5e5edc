package org.afpm.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.afpm.engine.Json;
import org.afpm.engine.MaterialOverride;
import org.afpm.engine.MaterialUpdate;
import org.afpm.io.Spelling;
import org.afpm.io.WriteLock;
import org.afpm.materials.MaterialChange;
import org.afpm.model.ModelFormat;
import org.afpm.model.design.Design;
import org.afpm.model.material.Material;
import org.afpm.solver.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Brings a design's copies of its materials up to date. */
@Command(
    name = "update",
    header = "Update a design's copies of its materials from their libraries.",
    description = {
      "A design keeps its own copy of each material, so a changed library never changes it by itself. This prints the differences and takes them over. Each copy is compared with the library that it came from, or with one that --library names."
    },
    footer = {
      "",
      "Examples:",
      "  afpm material update hub.afpm --dry-run",
      "  afpm material update hub.afpm M270-35A --library team.afpmlib"
    })
final class MaterialUpdateCommand implements Runnable {
  @ParentCommand private MaterialCommand parent;

  @Parameters(index = "0", paramLabel = "FILE", description = "The design file.")
  private Path file;

  @Parameters(index = "1..*", paramLabel = "NAME", description = "Update only these materials.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--dry-run", description = "Show the differences, and leave the file as it is.")
  private boolean dryRun;

  @Mixin private Output output;

  @Override
  public void run() {
    List<MaterialUpdate> found = updates(ModelFormat.DESIGN.read(file));
    List<MaterialUpdate> updates =
        dryRun || changed(found).isEmpty() ? found : WriteLock.holding(file, this::apply);
    Console console = parent.afpm().console();
    if (output.json()) {
      console.json(MaterialJson.of(updates.stream().map(this::json).toList(), List.of()));
    } else {
      updates.forEach(update -> print(console.out(), update));
    }
  }

  /** Reads the design again, now that no other writer can come between. */
  private List<MaterialUpdate> apply() {
    Design design = ModelFormat.DESIGN.read(file);
    List<MaterialUpdate> updates = updates(design);
    List<MaterialUpdate> changed = changed(updates);
    changed.forEach(update -> update.applyTo(design));
    ModelFormat.DESIGN.write(file, parent.afpm().engine().pinned(design));
    MaterialOverride.of(design).stream()
        .filter(
            each ->
                changed.stream()
                    .anyMatch(
                        update -> update.current().orElseThrow().getName().equals(each.material())))
        .map(MaterialOverride::advice)
        .distinct()
        .forEach(parent.afpm().console()::note);
    return updates;
  }

  private static List<MaterialUpdate> changed(List<MaterialUpdate> updates) {
    return updates.stream().filter(update -> !update.changes().isEmpty()).toList();
  }

  private List<MaterialUpdate> updates(Design design) {
    List<String> held = design.getMaterials().stream().map(Material::getName).toList();
    for (String name : names) {
      if (held.stream().noneMatch(name::equalsIgnoreCase)) {
        throw new InvalidInputException(
            "%s holds no material %s. It holds %s."
                .formatted(file, Spelling.quote(name), String.join(", ", held)));
      }
    }
    return MaterialUpdate.of(design, parent.afpm().libraries(file)).stream()
        .filter(
            update ->
                names.isEmpty()
                    || names.stream().anyMatch(update.copy().getName()::equalsIgnoreCase))
        .toList();
  }

  private String status(MaterialUpdate update) {
    return update.current().isEmpty()
        ? "not found"
        : update.changes().isEmpty() ? "up to date" : dryRun ? "differs" : "updated";
  }

  private static String library(MaterialUpdate update) {
    return update.current().orElse(update.copy()).getOrigin();
  }

  private Json json(MaterialUpdate update) {
    return new Json()
        .put("name", update.copy().getName())
        .put("library", library(update))
        .put("status", status(update))
        .put("changes", update.changes(), MaterialUpdateCommand::json);
  }

  private static Json json(MaterialChange change) {
    return new Json()
        .put("what", change.what())
        .put("design", change.before())
        .put("library", change.after());
  }

  private void print(PrintWriter out, MaterialUpdate update) {
    new Table("l")
        .row(
            "%s (%s): %s%s"
                .formatted(
                    update.copy().getName(),
                    library(update),
                    status(update),
                    update.current().isEmpty() ? "; name its library with --library" : ""))
        .print(out);
    if (!update.changes().isEmpty()) {
      Table table = new Table("llll").row("", "", "DESIGN", "LIBRARY");
      update
          .changes()
          .forEach(
              change ->
                  table.row("", change.what(), brief(change.before()), brief(change.after())));
      table.print(out);
    }
  }

  private static String brief(String text) {
    return text.length() > 48 ? text.substring(0, 47) + "…" : text;
  }
}

package org.afpm.study;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.afpm.io.TextDecoding;
import org.afpm.model.ModelFormat;
import org.afpm.model.Parameter;
import org.afpm.model.design.Design;
import org.afpm.model.study.Study;
import org.afpm.model.study.StudyMethod;
import org.afpm.solver.InvalidInputException;
import org.eclipse.emf.ecore.EObject;

/**
 * All that decides the rows of a study. It travels to other machines, and is stored beside the
 * results.
 *
 * @param study the text of a study file, whose settings are already applied
 * @param design the text of the base design, with every material that a row needs
 * @param versions of the product, its physics and the contributions
 * @param selection for a verification, the rows that it solves again
 */
public record StudyInput(String study, String design, List<String> versions, List<Long> selection)
    implements Serializable {
  private static final int FORMAT_VERSION = 1;

  /** What leaves the rows so far valid. */
  private static final Set<String> INERT =
      Set.of("name", "notes", "design", "verifySolver", "verifyCount", "timeLimit");

  public StudyInput {
    Objects.requireNonNull(study);
    Objects.requireNonNull(design);
    versions = List.copyOf(versions);
    selection = List.copyOf(selection);
  }

  static StudyInput of(Study study, Design design, List<String> versions, List<Long> selection) {
    return new StudyInput(
        text(Studies.FORMAT, study), text(ModelFormat.DESIGN, design), versions, selection);
  }

  /** Whether the rows of the earlier input are the first rows of this one. */
  public boolean continues(StudyInput earlier) {
    Study now = readStudy();
    Study then = earlier.readStudy();
    if (now.getMethod() != then.getMethod()) {
      return false;
    }
    // These methods only add rows when they are given more.
    if (Studies.optimizes(now) || now.getMethod() == StudyMethod.MONTE_CARLO) {
      Parameter budget = Studies.PARAMETERS.get(Studies.optimizes(now) ? "generations" : "samples");
      if (budget.check(then).isEmpty() && budget.si(then) <= budget.si(now)) {
        budget.set(then, budget.text(now));
      }
    }
    return versions.equals(earlier.versions)
        && selection.equals(earlier.selection)
        && essence(now).equals(essence(then))
        && essence(readDesign()).equals(essence(earlier.readDesign()));
  }

  /** Whether a row may need the contribution with this id. */
  public boolean uses(String id) {
    return versions.stream().anyMatch(each -> each.startsWith(id + " "));
  }

  Study readStudy() {
    return Studies.FORMAT.read(study.getBytes(StandardCharsets.UTF_8), "The stored study");
  }

  Design readDesign() {
    return ModelFormat.DESIGN.read(design.getBytes(StandardCharsets.UTF_8), "The stored design");
  }

  byte[] toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("formatVersion", FORMAT_VERSION);
    JsonArray names = new JsonArray();
    versions.forEach(names::add);
    json.add("versions", names);
    JsonArray rows = new JsonArray();
    selection.forEach(rows::add);
    json.add("selection", rows);
    json.addProperty("study", study);
    json.addProperty("design", design);
    return (json + "\n").getBytes(StandardCharsets.UTF_8);
  }

  static StudyInput fromJson(byte[] content, Path file) {
    try {
      JsonObject json = JsonParser.parseString(TextDecoding.decode(content)).getAsJsonObject();
      if (member(json, "formatVersion").getAsInt() > FORMAT_VERSION) {
        throw new InvalidInputException(
            file + " was saved by a later release. Update AFPM Workbench to read it.");
      }
      return new StudyInput(
          member(json, "study").getAsString(),
          member(json, "design").getAsString(),
          member(json, "versions").getAsJsonArray().asList().stream()
              .map(JsonElement::getAsString)
              .toList(),
          member(json, "selection").getAsJsonArray().asList().stream()
              .map(JsonElement::getAsLong)
              .toList());
    } catch (JsonParseException
        | IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException e) {
      throw new InvalidInputException(file + " is damaged.", e);
    }
  }

  private static JsonElement member(JsonObject json, String name) {
    if (!json.has(name)) {
      throw new JsonParseException(name + " is missing");
    }
    return json.get(name);
  }

  private static String essence(Study study) {
    Studies.PARAMETERS.all().stream()
        .filter(each -> INERT.contains(each.key()) || !Studies.PARAMETERS.applies(each, study))
        .forEach(each -> each.set(study, each.defaultText()));
    return text(Studies.FORMAT, study);
  }

  private String essence(Design design) {
    design
        .getSolver()
        .getOptions()
        .removeIf(option -> !uses(option.getKey().replaceFirst("\\..*", "")));
    design.setName("");
    design.setNotes("");
    return text(ModelFormat.DESIGN, design);
  }

  private static <T extends EObject> String text(ModelFormat<T> format, T model) {
    return new String(format.toBytes(model), StandardCharsets.UTF_8);
  }
}

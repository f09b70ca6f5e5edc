package org.afpm.importers;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.afpm.io.Spelling;
import org.afpm.solver.InvalidInputException;
import org.afpm.solver.MaterialImporter;
import org.afpm.solver.data.Samples;
import org.afpm.solver.material.MaterialData;
import org.afpm.solver.material.MaterialData.Figure;

/** One object of the class Material in a Pyleecan file. */
record PyleecanMaterial(JsonObject json, String place) {
  private static final int MOST_VALUES = 1_000_000;

  static List<MaterialData> all(MaterialImporter.Request request) {
    Numerals.limit(
        request.text().chars().filter(c -> c == ',').count(),
        MOST_VALUES,
        request.name(),
        "values");
    List<JsonObject> found = new ArrayList<>();
    try {
      collect(JsonParser.parseString(request.text()), found);
    } catch (JsonParseException e) {
      Matcher line = Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
      throw new InvalidInputException(
          request.name()
              + (line.find() ? ", line " + line.group(1) : "")
              + ": the JSON is damaged or cut short.",
          e);
    }
    return found.stream()
        .map(json -> new PyleecanMaterial(json, request.name()).material())
        .toList();
  }

  private static void collect(JsonElement element, List<JsonObject> found) {
    if (element instanceof JsonObject object) {
      if (text(object, "__class__").equals("Material")) {
        found.add(object);
      } else {
        object.asMap().values().forEach(child -> collect(child, found));
      }
    } else if (element instanceof JsonArray array) {
      array.forEach(child -> collect(child, found));
    }
  }

  private MaterialData material() {
    String name = text(json, "name");
    MaterialData material =
        new MaterialData(name.isBlank() ? Numerals.stem(place) : name)
            .describe("", text(json, "desc"));
    set(material, Figure.DENSITY, "struct", "rho");
    set(material, Figure.RESISTIVITY, "elec", "rho");
    set(material, Figure.SHEET_THICKNESS, "mag", "Wlam");
    set(material, Figure.PERMEABILITY, "mag", "mur_lin");
    set(material, Figure.REMANENCE, "mag", "Brm20");
    set(material, Figure.REMANENCE_COEFFICIENT, "mag", "alpha_Br");
    // Pyleecan leaves a 1 in these two where the value is not known.
    if (number("elec", "alpha") != 1) {
      set(material, Figure.RESISTIVITY_COEFFICIENT, "elec", "alpha");
    }
    if (number("HT", "lambda_x") != 1) {
      set(material, Figure.THERMAL_CONDUCTIVITY, "HT", "lambda_x");
    }
    if (number("mag", "Brm20") == 0) {
      table(material, "BH_curve", 2)
          .ifPresent(
              columns ->
                  material.add(
                      new MaterialData.Curve(
                          OptionalDouble.empty(), columns.get(0), columns.get(1))));
      table(material, "LossData", 3)
          .ifPresent(
              columns ->
                  IntStream.range(0, columns.get(0).size())
                      .forEach(
                          i ->
                              material.add(
                                  new MaterialData.Loss(
                                      columns.get(0).get(i),
                                      Samples.of(columns.get(1).get(i)),
                                      Samples.of(columns.get(2).get(i))))));
    }
    return material;
  }

  private void set(MaterialData material, Figure figure, String part, String key) {
    if (number(part, key) != 0) {
      material.set(figure, number(part, key));
    }
  }

  private double number(String part, String key) {
    String text = text(child(json, part), key);
    return text.isEmpty() ? 0 : Numerals.parse(text, place + ", " + part + "." + key);
  }

  /** The columns of a table, which the file holds by rows or by columns. */
  private Optional<List<Samples>> table(MaterialData material, String key, int width) {
    JsonObject table = child(child(json, "mag"), key);
    String where = place + ", mag." + key;
    if (!text(table, "file_path").isEmpty()) {
      if (width == 2) {
        throw new InvalidInputException(
            where
                + " is only a link to "
                + Spelling.quote(text(table, "file_path"))
                + ". Import that file.");
      }
      material.assume(
          "Its loss data are only a link to "
              + Spelling.quote(text(table, "file_path"))
              + ", which is not followed.");
    }
    if (!(table.get("value") instanceof JsonArray value) || value.isEmpty()) {
      return Optional.empty();
    }
    List<Samples> rows = value.asList().stream().map(row -> row(row, where)).toList();
    int length = rows.get(0).size();
    if (rows.stream().anyMatch(row -> row.size() != length)
        || length != width && rows.size() != width) {
      throw new InvalidInputException(where + " is not a table of " + width + " quantities.");
    }
    Numerals.limit(Math.max(length, rows.size()), Numerals.MOST_ROWS, where, "points");
    // A square table follows Pyleecan's own order: B-H by rows, losses by columns.
    boolean byColumns =
        rows.size() == length
            ? width == 3 != text(table, "is_transpose").equals("true")
            : rows.size() == width;
    return Optional.of(
        byColumns
            ? rows
            : IntStream.range(0, width)
                .mapToObj(column -> Samples.of(rows.size(), i -> rows.get(i).get(column)))
                .toList());
  }

  private static Samples row(JsonElement row, String where) {
    List<JsonElement> cells = row instanceof JsonArray array ? array.asList() : List.of(row);
    return Samples.of(cells.size(), i -> Numerals.parse(cells.get(i).toString(), where));
  }

  private static JsonObject child(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonObject child ? child : new JsonObject();
  }

  private static String text(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonPrimitive value ? value.getAsString() : "";
  }
}

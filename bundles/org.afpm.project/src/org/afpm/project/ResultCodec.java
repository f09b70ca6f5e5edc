package org.afpm.project;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.data.Series;

/** A whole result as JSON and back, to the last bit. Each array of numbers takes one line. */
final class ResultCodec {
  private ResultCodec() {}

  static JsonObject write(Result result) {
    JsonObject json = new JsonObject();
    json.add("checks", array(result.checks(), ResultCodec::write));
    json.add("warnings", array(result.warnings()));
    json.add("scalars", object(result.scalars(), ResultCodec::write));
    json.add("series", object(result.series(), ResultCodec::write));
    json.add("maps", object(result.maps(), ResultCodec::write));
    return json;
  }

  static Result read(JsonObject json) {
    return new Result(
        entries(json, "scalars", each -> scalar(each.getAsJsonObject())),
        entries(json, "series", each -> series(each.getAsJsonObject())),
        entries(json, "maps", each -> map(each.getAsJsonObject())),
        lines(json, "warnings"),
        objects(json, "checks", ResultCodec::check));
  }

  static <T> JsonObject object(Map<String, T> entries, Function<T, JsonElement> writer) {
    JsonObject json = new JsonObject();
    entries.forEach((key, value) -> json.add(key, writer.apply(value)));
    return json;
  }

  static JsonArray array(List<String> lines) {
    return array(lines, JsonPrimitive::new);
  }

  static <T> JsonArray array(List<T> items, Function<T, JsonElement> writer) {
    JsonArray json = new JsonArray();
    items.stream().map(writer).forEach(json::add);
    return json;
  }

  static <T> List<T> objects(JsonObject json, String name, Function<JsonObject, T> reader) {
    return member(json, name).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(reader)
        .toList();
  }

  static JsonElement member(JsonObject json, String name) {
    if (!json.has(name)) {
      throw new JsonParseException(name + " is missing");
    }
    return json.get(name);
  }

  static String text(JsonObject json, String name) {
    return member(json, name).getAsString();
  }

  static List<String> lines(JsonObject json, String name) {
    return member(json, name).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  static <T> Map<String, T> entries(JsonObject json, String name, Function<JsonElement, T> reader) {
    Map<String, T> entries = new LinkedHashMap<>();
    member(json, name)
        .getAsJsonObject()
        .asMap()
        .forEach((key, value) -> entries.put(key, reader.apply(value)));
    return entries;
  }

  static JsonObject quantity(String label, String unit) {
    JsonObject json = new JsonObject();
    json.addProperty("label", label);
    json.addProperty("unit", unit);
    return json;
  }

  private static JsonObject write(Scalar scalar) {
    JsonObject json = quantity(scalar.label(), scalar.unit());
    json.addProperty("value", scalar.value());
    scalar.uncertainty().ifPresent(margin -> json.addProperty("uncertainty", margin));
    if (scalar.incomplete()) {
      json.addProperty("incomplete", true);
    }
    return json;
  }

  private static JsonObject write(Check check) {
    JsonObject json = new JsonObject();
    json.addProperty("id", check.id());
    json.addProperty("label", check.label());
    json.addProperty("status", check.status().word());
    json.addProperty("message", check.message());
    return json;
  }

  private static JsonObject write(Axis axis) {
    JsonObject json = quantity(axis.label(), axis.unit());
    json.addProperty("values", axis.values().toString());
    return json;
  }

  static JsonObject write(Series series) {
    JsonObject json = new JsonObject();
    json.addProperty("label", series.label());
    json.addProperty("style", series.style().name().toLowerCase(Locale.ROOT));
    json.add("x", write(series.x()));
    json.add("y", write(series.y()));
    return json;
  }

  static JsonObject write(FieldMap map) {
    JsonObject json = quantity(map.label(), map.unit());
    json.add("x", write(map.x()));
    json.add("y", write(map.y()));
    json.addProperty("values", map.values().toString());
    map.contours().ifPresent(contours -> json.addProperty("contours", contours.toString()));
    return json;
  }

  private static Scalar scalar(JsonObject json) {
    return new Scalar(
        text(json, "label"),
        member(json, "value").getAsDouble(),
        text(json, "unit"),
        json.has("uncertainty")
            ? OptionalDouble.of(json.get("uncertainty").getAsDouble())
            : OptionalDouble.empty(),
        json.has("incomplete") && json.get("incomplete").getAsBoolean());
  }

  private static Check check(JsonObject json) {
    return new Check(
        text(json, "id"),
        text(json, "label"),
        Check.Status.valueOf(text(json, "status").toUpperCase(Locale.ROOT)),
        text(json, "message"));
  }

  private static Axis axis(JsonObject parent, String name) {
    JsonObject json = member(parent, name).getAsJsonObject();
    return new Axis(text(json, "label"), text(json, "unit"), Samples.valueOf(text(json, "values")));
  }

  static Series series(JsonObject json) {
    return new Series(
        text(json, "label"),
        Series.Style.valueOf(text(json, "style").toUpperCase(Locale.ROOT)),
        axis(json, "x"),
        axis(json, "y"));
  }

  static FieldMap map(JsonObject json) {
    return new FieldMap(
        text(json, "label"),
        text(json, "unit"),
        axis(json, "x"),
        axis(json, "y"),
        Samples.valueOf(text(json, "values")),
        Optional.ofNullable(json.get("contours"))
            .map(contours -> Samples.valueOf(contours.getAsString())));
  }
}

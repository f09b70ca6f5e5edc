package org.afpm.project;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.afpm.engine.Json;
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

  static Json write(Result result) {
    return new Json()
        .put("checks", result.checks(), ResultCodec::write)
        .put("warnings", result.warnings())
        .put("scalars", result.scalars(), ResultCodec::write)
        .put("series", result.series(), ResultCodec::write)
        .put("maps", result.maps(), ResultCodec::write);
  }

  static Result read(JsonObject json) {
    return new Result(
        entries(json, "scalars", each -> scalar(each.getAsJsonObject())),
        entries(json, "series", each -> series(each.getAsJsonObject())),
        entries(json, "maps", each -> map(each.getAsJsonObject())),
        lines(json, "warnings"),
        objects(json, "checks", ResultCodec::check));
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

  static Json quantity(String label, String unit) {
    return new Json().put("label", label).put("unit", unit);
  }

  private static Json write(Scalar scalar) {
    return quantity(scalar.label(), scalar.unit())
        .put("value", scalar.value())
        .put("uncertainty", scalar.uncertainty())
        .mark("incomplete", scalar.incomplete());
  }

  private static Json write(Check check) {
    return new Json()
        .put("id", check.id())
        .put("label", check.label())
        .put("status", check.status().word())
        .put("message", check.message());
  }

  private static Json write(Axis axis) {
    return quantity(axis.label(), axis.unit()).put("values", axis.values().toString());
  }

  static Json write(Series series) {
    return new Json()
        .put("label", series.label())
        .put("style", series.style().name().toLowerCase(Locale.ROOT))
        .put("x", write(series.x()))
        .put("y", write(series.y()));
  }

  static Json write(FieldMap map) {
    Json json =
        quantity(map.label(), map.unit())
            .put("x", write(map.x()))
            .put("y", write(map.y()))
            .put("values", map.values().toString());
    map.contours().ifPresent(contours -> json.put("contours", contours.toString()));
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

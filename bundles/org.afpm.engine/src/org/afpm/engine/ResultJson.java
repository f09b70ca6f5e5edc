package org.afpm.engine;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.afpm.physics.Run;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Scalar;
import org.afpm.solver.data.Series;

/** The JSON shape in which every command prints a result. */
public final class ResultJson {
  private ResultJson() {}

  public static JsonObject of(Run run) {
    JsonObject json = new JsonObject();
    json.addProperty("solver", run.solver());
    json.addProperty("seconds", run.seconds());
    JsonArray checks = new JsonArray();
    run.result().checks().forEach(check -> checks.add(check(check)));
    json.add("checks", checks);
    JsonArray warnings = new JsonArray();
    run.result().warnings().forEach(warnings::add);
    json.add("warnings", warnings);
    JsonObject scalars = new JsonObject();
    run.result().scalars().forEach((key, scalar) -> scalars.add(key, scalar(scalar)));
    json.add("scalars", scalars);
    JsonObject series = new JsonObject();
    run.result().series().forEach((key, each) -> series.add(key, series(each)));
    json.add("series", series);
    return json;
  }

  /** An analysis in the same shape, with its maps, its words and its summary. */
  public static JsonObject of(AnalysisRun analysed) {
    JsonObject json = of(analysed.run());
    json.addProperty("analysis", analysed.task().contribution().id());
    JsonObject maps = new JsonObject();
    analysed.run().result().maps().forEach((key, map) -> maps.add(key, map(map)));
    json.add("maps", maps);
    json.addProperty("summary", analysed.findings().summary());
    analysed
        .findings()
        .words()
        .forEach((key, word) -> json.asMap().putIfAbsent(key, new JsonPrimitive(word)));
    return json;
  }

  /** The numbers as an array, with null for one that is not finite. */
  private static JsonArray array(Samples values) {
    JsonArray array = new JsonArray(values.size());
    values.stream()
        .forEach(value -> array.add(Double.isFinite(value) ? Double.valueOf(value) : null));
    return array;
  }

  private static JsonObject scalar(Scalar scalar) {
    JsonObject json = new JsonObject();
    json.addProperty("value", scalar.value());
    json.addProperty("unit", scalar.unit());
    scalar.uncertainty().ifPresent(margin -> json.addProperty("uncertainty", margin));
    if (scalar.incomplete()) {
      json.addProperty("incomplete", true);
    }
    return json;
  }

  private static JsonObject check(Check check) {
    JsonObject json = new JsonObject();
    json.addProperty("id", check.id());
    json.addProperty("status", check.status().word());
    json.addProperty("message", check.message());
    return json;
  }

  private static JsonObject series(Series series) {
    JsonObject json = new JsonObject();
    json.add("x", axis(series.x()));
    json.add("y", axis(series.y()));
    return json;
  }

  /** The values run row after row, with x changing fastest. */
  private static JsonObject map(FieldMap map) {
    JsonObject json = values(map.unit(), map.values());
    json.add("x", axis(map.x()));
    json.add("y", axis(map.y()));
    return json;
  }

  private static JsonObject axis(Axis axis) {
    return values(axis.unit(), axis.values());
  }

  private static JsonObject values(String unit, Samples values) {
    JsonObject json = new JsonObject();
    json.addProperty("unit", unit);
    json.add("values", array(values));
    return json;
  }
}

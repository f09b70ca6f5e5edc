package org.afpm.engine;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.afpm.physics.Run;
import org.afpm.solver.data.Axis;
import org.afpm.solver.data.Check;
import org.afpm.solver.data.FieldMap;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Scalar;

/** The JSON shape in which every command prints a result. */
public final class ResultJson {
  private ResultJson() {}

  public static JsonObject of(Run run) {
    Result result = run.result();
    return new Json()
        .put("solver", run.solver())
        .put("seconds", run.seconds())
        .put("checks", result.checks(), ResultJson::check)
        .put("warnings", result.warnings())
        .put("scalars", result.scalars(), ResultJson::scalar)
        .put("series", result.series(), each -> withAxes(new Json(), each.x(), each.y()))
        .object();
  }

  /** An analysis in the same shape, with its maps, its words and its summary. */
  public static JsonObject of(AnalysisRun analysed) {
    JsonObject json =
        new Json(of(analysed.run()))
            .put("analysis", analysed.task().contribution().id())
            .put("maps", analysed.run().result().maps(), ResultJson::map)
            .put("summary", analysed.findings().summary())
            .object();
    analysed
        .findings()
        .words()
        .forEach((key, word) -> json.asMap().putIfAbsent(key, new JsonPrimitive(word)));
    return json;
  }

  private static Json scalar(Scalar scalar) {
    return new Json()
        .put("value", scalar.value())
        .put("unit", scalar.unit())
        .put("uncertainty", scalar.uncertainty())
        .mark("incomplete", scalar.incomplete());
  }

  private static Json check(Check check) {
    return new Json()
        .put("id", check.id())
        .put("status", check.status().word())
        .put("message", check.message());
  }

  /** The values run row after row, with x changing fastest. */
  private static Json map(FieldMap map) {
    return withAxes(values(map.unit(), map.values()), map.x(), map.y());
  }

  private static Json withAxes(Json json, Axis x, Axis y) {
    return json.put("x", values(x.unit(), x.values())).put("y", values(y.unit(), y.values()));
  }

  /** A number that is not finite becomes null. */
  private static Json values(String unit, Samples values) {
    JsonArray array = new JsonArray(values.size());
    values.stream()
        .forEach(value -> array.add(Double.isFinite(value) ? Double.valueOf(value) : null));
    return new Json().put("unit", unit).put("values", array);
  }
}

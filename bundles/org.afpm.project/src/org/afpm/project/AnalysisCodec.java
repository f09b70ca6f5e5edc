package org.afpm.project;

import static org.afpm.project.ResultCodec.array;
import static org.afpm.project.ResultCodec.entries;
import static org.afpm.project.ResultCodec.object;
import static org.afpm.project.ResultCodec.objects;
import static org.afpm.project.ResultCodec.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Plot;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Table;

/** What an analysis stores beside its result, as JSON and back. */
final class AnalysisCodec {
  private AnalysisCodec() {}

  static JsonObject write(StoredAnalysis analysis) {
    JsonObject json = new JsonObject();
    json.addProperty("id", analysis.id());
    json.addProperty("name", analysis.name());
    json.add("options", object(analysis.options(), JsonPrimitive::new));
    json.add("digests", object(analysis.digests(), JsonPrimitive::new));
    json.add("runs", array(analysis.runs()));
    Findings findings = analysis.findings();
    json.addProperty("summary", findings.summary());
    json.add("words", object(findings.words(), JsonPrimitive::new));
    json.add("tables", object(findings.tables(), AnalysisCodec::write));
    json.add("plots", array(findings.plots(), AnalysisCodec::write));
    return json;
  }

  static StoredAnalysis read(JsonObject json, Result result) {
    return new StoredAnalysis(
        text(json, "id"),
        text(json, "name"),
        entries(json, "options", JsonElement::getAsString),
        entries(json, "digests", JsonElement::getAsString),
        ResultCodec.lines(json, "runs"),
        new Findings(
            result,
            text(json, "summary"),
            entries(json, "words", JsonElement::getAsString),
            entries(json, "tables", each -> table(each.getAsJsonObject())),
            objects(json, "plots", AnalysisCodec::plot)));
  }

  private static JsonObject write(Table table) {
    JsonObject json = new JsonObject();
    json.addProperty("label", table.label());
    json.add("columns", array(table.columns(), AnalysisCodec::write));
    return json;
  }

  private static JsonObject write(Table.Column column) {
    JsonObject json = ResultCodec.quantity(column.name(), column.unit());
    json.addProperty("values", column.values().toString());
    return json;
  }

  private static JsonObject write(Plot plot) {
    JsonObject json = new JsonObject();
    json.addProperty("title", plot.title());
    plot.map().ifPresent(map -> json.add("map", ResultCodec.write(map)));
    json.add("curves", array(plot.curves(), ResultCodec::write));
    return json;
  }

  private static Table table(JsonObject json) {
    return new Table(
        text(json, "label"),
        objects(
            json,
            "columns",
            column ->
                new Table.Column(
                    text(column, "label"),
                    text(column, "unit"),
                    Samples.valueOf(text(column, "values")))));
  }

  private static Plot plot(JsonObject json) {
    return new Plot(
        text(json, "title"),
        Optional.ofNullable(json.get("map")).map(map -> ResultCodec.map(map.getAsJsonObject())),
        objects(json, "curves", ResultCodec::series));
  }
}

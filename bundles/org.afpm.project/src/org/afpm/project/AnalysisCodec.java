package org.afpm.project;

import static org.afpm.project.ResultCodec.entries;
import static org.afpm.project.ResultCodec.objects;
import static org.afpm.project.ResultCodec.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Optional;
import org.afpm.engine.Json;
import org.afpm.solver.data.Findings;
import org.afpm.solver.data.Plot;
import org.afpm.solver.data.Result;
import org.afpm.solver.data.Samples;
import org.afpm.solver.data.Table;

/** What an analysis stores beside its result, as JSON and back. */
final class AnalysisCodec {
  private AnalysisCodec() {}

  static Json write(StoredAnalysis analysis) {
    Findings findings = analysis.findings();
    return new Json()
        .put("id", analysis.id())
        .put("name", analysis.name())
        .put("options", analysis.options())
        .put("digests", analysis.digests())
        .put("runs", analysis.runs())
        .put("summary", findings.summary())
        .put("words", findings.words())
        .put("tables", findings.tables(), AnalysisCodec::write)
        .put("plots", findings.plots(), AnalysisCodec::write);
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

  private static Json write(Table table) {
    return new Json()
        .put("label", table.label())
        .put("columns", table.columns(), AnalysisCodec::write);
  }

  private static Json write(Table.Column column) {
    return ResultCodec.quantity(column.name(), column.unit())
        .put("values", column.values().toString());
  }

  private static Json write(Plot plot) {
    Json json = new Json().put("title", plot.title());
    plot.map().ifPresent(map -> json.put("map", ResultCodec.write(map)));
    return json.put("curves", plot.curves(), ResultCodec::write);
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

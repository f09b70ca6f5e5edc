package org.afpm.cli;

import com.google.gson.JsonArray;
import java.util.List;
import org.afpm.analysis.Run;
import org.afpm.engine.ResultJson;
import org.afpm.io.Decimals;
import org.afpm.solver.data.Scalar;
import picocli.CommandLine.Option;

/** The choice between a table for people and JSON for scripts. */
final class Output {
  @Option(names = "--json", description = "Print one JSON value instead of a table.")
  private boolean json;

  boolean json() {
    return json;
  }

  /** Prints a result in the shape that all commands share. */
  void print(Console console, String title, Run run) {
    if (json) {
      console.json(ResultJson.of(run));
      return;
    }
    console.out().println(title.replaceAll("\\p{Cntrl}", " "));
    console.out().println();
    Table table = new Table("lrll");
    run.result()
        .scalars()
        .forEach(
            (key, scalar) -> table.row(scalar.label(), number(scalar.value()), unit(scalar), key));
    table.print(console.out());
    printWarnings(console, run.result().warnings());
  }

  static void printWarnings(Console console, List<String> warnings) {
    if (!warnings.isEmpty()) {
      console.out().println();
    }
    warnings.forEach(warning -> console.out().println("Warning: " + warning));
  }

  static String number(double value) {
    return Decimals.format(value, 5);
  }

  static String unit(Scalar scalar) {
    return scalar.unit().equals("1") ? "" : scalar.unit();
  }

  static JsonArray strings(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}

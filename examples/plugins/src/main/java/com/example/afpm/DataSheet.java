package com.example.afpm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.afpm.solver.Context;
import org.afpm.solver.Exporter;
import org.afpm.solver.Option;
import org.afpm.solver.Progress;
import org.afpm.solver.data.Result;
import org.osgi.service.component.annotations.Component;

/** A run's figures as a table in Markdown. */
@Component
public final class DataSheet implements Exporter {
  private static final Option.Text TITLE =
      new Option.Text("title", "Title", "If it is left out, the design's name.", "");

  @Override
  public String id() {
    return "sheet";
  }

  @Override
  public String name() {
    return "A data sheet in Markdown";
  }

  @Override
  public String version() {
    return "1.0.0";
  }

  @Override
  public List<Option> options() {
    return List.of(TITLE);
  }

  @Override
  public List<String> extensions() {
    return List.of("md");
  }

  @Override
  public Output export(Context context, String extension, Progress progress) {
    String title = context.options().get(TITLE);
    StringBuilder sheet =
        new StringBuilder("# " + (title.isEmpty() ? context.machine().name() : title));
    sheet.append("\n\n| Figure | Value | Unit |\n|---|--:|---|\n");
    Result run = context.solve(progress);
    run.scalars()
        .values()
        .forEach(
            each ->
                sheet.append(
                    String.format(
                        Locale.ROOT,
                        "| %s | %.4g | %s |\n",
                        each.label(),
                        each.value(),
                        each.unit())));
    return Output.ofTexts(Map.of("", sheet.toString()), run.warnings());
  }
}
